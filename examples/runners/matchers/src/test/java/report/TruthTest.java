package report;

import static com.google.common.truth.Truth.assertThat;
import static report.Report.dailySales;
import static report.Report.show;

import org.junit.jupiter.api.Test;

class TruthTest {
  @Test
  void isEqualTo() {
    String actual = show("name;aisle", "tea;12", "basmati rice;2");
    String expected =
        """
        +----+-----+
        |name|aisle|
        +----+-----+
        | tea|   12|
        |rice|    2|
        +----+-----+
        """;
    assertThat(actual).isEqualTo(expected);
  }

  @Test
  void contains() {
    String actual = show("item;units", "apple;23", "pear;5");
    String expected =
        """
        +-----+-----+
        | item|units|
        +-----+-----+
        |apple|   13|
        | pear|    5|
        +-----+-----+
        """;
    assertThat("connected\n" + actual).contains(expected);
  }

  @Test
  void longTable() {
    String actual = dailySales();
    String expected =
        """
        +---+-----+
        |day|sales|
        +---+-----+
        |  1|   10|
        |  2|   20|
        |  3|   30|
        |  4|   40|
        |  5|   50|
        |  6|   60|
        |  7|   70|
        |  8|   80|
        |  9|   90|
        | 10|  100|
        | 11|  110|
        | 12|  120|
        | 13|  130|
        | 14|  140|
        +---+-----+
        """;
    assertThat(actual).isEqualTo(expected);
  }
}
