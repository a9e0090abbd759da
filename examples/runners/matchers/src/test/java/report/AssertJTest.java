package report;

import static org.assertj.core.api.Assertions.assertThat;
import static report.Report.dailySales;
import static report.Report.show;

import org.junit.jupiter.api.Test;

class AssertJTest {
  @Test
  void isEqualTo() {
    String actual = show("city;shops", "Lima;6", "Oslo;4", "Pune;7");
    String expected =
        """
        +----+-----+
        |city|shops|
        +----+-----+
        |Lima|    6|
        |Pune|    7|
        +----+-----+
        """;
    assertThat(actual).isEqualTo(expected);
  }

  @Test
  void quoteInCell() {
    String actual = show("product;size", "pizza;7\"", "O'Hara pie;a\\b");
    String expected =
        """
        +-------+----+
        |product|size|
        +-------+----+
        |  pizza|   7|
        +-------+----+
        """;
    assertThat(actual).as("sizes").isEqualTo(expected);
  }

  @Test
  void contains() {
    String actual = show("city;shops", "Lima;8", "Pune;7");
    String expected =
        """
        +----+-----+
        |city|shops|
        +----+-----+
        |Lima|    8|
        |Oslo|    4|
        |Pune|    7|
        +----+-----+
        """;
    assertThat("connected\n" + actual).contains(expected);
  }

  @Test
  void ignoringSpaces() {
    String actual = show("name;aisle", "tea;9", "basmati rice;2");
    String expected =
        """
        +----+-----+
        |name|aisle|
        +----+-----+
        | tea|    9|
        |rice|    2|
        +----+-----+
        """;
    assertThat(actual).isEqualToIgnoringWhitespace(expected);
  }

  @Test
  void lines() {
    String actual = show("item;units", "apple;20", "pear;5");
    String expected =
        """
        +-----+-----+
        | item|units|
        +-----+-----+
        |apple|   10|
        | pear|    5|
        +-----+-----+
        """;
    assertThat(actual.lines().toList()).isEqualTo(expected.lines().toList());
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
