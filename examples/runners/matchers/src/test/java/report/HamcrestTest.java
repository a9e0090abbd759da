package report;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.is;
import static report.Report.dailySales;
import static report.Report.show;

import org.junit.jupiter.api.Test;

class HamcrestTest {
  @Test
  void isText() {
    String actual = show("item;units", "apple;11", "pear;5");
    String expected =
        """
        +-----+-----+
        | item|units|
        +-----+-----+
        |apple|    1|
        | pear|    5|
        +-----+-----+
        """;
    assertThat(actual, is(expected));
  }

  @Test
  void quoteInCell() {
    String actual = show("product;size", "pizza;2\"", "O'Hara pie;a\\b");
    String expected =
        """
        +-------+----+
        |product|size|
        +-------+----+
        |  pizza|   2|
        +-------+----+
        """;
    assertThat("sizes", actual, equalTo(expected));
  }

  @Test
  void contains() {
    String actual = show("name;aisle", "tea;3", "basmati rice;2");
    String expected =
        """
        +----+-----+
        |name|aisle|
        +----+-----+
        | tea|    3|
        |rice|    2|
        +----+-----+
        """;
    assertThat("connected\n" + actual + "2 rows\n", containsString(expected));
  }

  @Test
  void containsQuote() {
    String actual = show("product;size", "pizza;4\"", "O'Hara pie;a\\b");
    String expected =
        """
        +-------+----+
        |product|size|
        +-------+----+
        |  pizza|   4|
        +-------+----+
        """;
    assertThat("connected\n" + actual, endsWith(expected));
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
    assertThat(actual, is(expected));
  }
}
