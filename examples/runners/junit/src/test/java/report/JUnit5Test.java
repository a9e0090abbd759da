package report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static report.Report.dailySales;
import static report.Report.show;

import org.junit.jupiter.api.Test;

class JUnit5Test {
  @Test
  void rowAdded() {
    String expected =
        """
        +-----+-----+
        | item|units|
        +-----+-----+
        |apple|    3|
        | pear|    5|
        +-----+-----+
        """;
    assertEquals(expected, show("item;units", "apple;3", "fig;8", "pear;5"));
  }

  @Test
  void rowRemoved() {
    String expected =
        "+----+-----+\n" +
        "|city|shops|\n" +
        "+----+-----+\n" +
        "|Lima|    2|\n" +
        "|Oslo|    4|\n" +
        "|Pune|    7|\n" +
        "+----+-----+\n";
    assertEquals(expected, show("city;shops", "Lima;2", "Pune;7"), "shops by city");
  }

  @Test
  void columnWidened() {
    String expected =
        "+----+-----+\n" +
        "|name|aisle|\n" +
        "+----+-----+\n" +
        "| tea|    1|\n" +
        "|rice|    2|\n" +
        "+----+-----+\n";
    assertEquals(expected, show("name;aisle", "tea;1", "basmati rice;2"));
  }

  @Test
  void quoteInCell() {
    String expected =
        """
        +----------+-------+
        |   product|   size|
        +----------+-------+
        |     pizza|12 inch|
        |O'Hara pie|  small|
        +----------+-------+
        """;
    assertEquals(expected, show("product;size", "pizza;12\"", "O'Hara pie;a\\b"));
  }

  @Test
  void bracketsInData() {
    String expected =
        """
        +-----+------+
        |order| lines|
        +-----+------+
        |    a|[1, 2]|
        |    b|   [3]|
        +-----+------+
        """;
    assertEquals(expected, show("order;lines", "a;[1, 4]", "b;[3]"));
  }

  @Test
  void oneCellOfMany() {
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
    assertEquals(expected, dailySales());
  }

  @Test
  void twinThatPasses() {
    String expected =
        """
        +---+----+
        |tax|rate|
        +---+----+
        |vat|  20|
        +---+----+
        """;
    assertEquals(expected, show("tax;rate", "vat;20"));
  }

  @Test
  void twinThatFails() {
    String expected =
        """
        +---+----+
        |tax|rate|
        +---+----+
        |vat|  20|
        +---+----+
        """;
    assertEquals(expected, show("tax;rate", "vat;21"));
  }

  @Test
  void swappedOrder() {
    String expected =
        """
        +----+-----+
        |coin|count|
        +----+-----+
        |euro|    6|
        +----+-----+
        """;
    assertEquals(show("coin;count", "euro;9"), expected);
  }
}
