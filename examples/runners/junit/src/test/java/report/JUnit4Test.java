package report;

import static org.junit.Assert.assertEquals;
import static report.Report.dailySales;
import static report.Report.show;

import org.junit.Test;

public class JUnit4Test {
  @Test
  public void rowAdded() {
    String expected =
        "+-----+-----+\n"
            + "| item|units|\n"
            + "+-----+-----+\n"
            + "|apple|    3|\n"
            + "| pear|    5|\n"
            + "+-----+-----+\n";
    assertEquals(expected, show("item;units", "apple;3", "fig;8", "pear;5"));
  }

  @Test
  public void rowRemoved() {
    String expected =
        """
        +----+-----+
        |city|shops|
        +----+-----+
        |Lima|    2|
        |Oslo|    4|
        |Pune|    7|
        +----+-----+
        """;
    assertEquals("shops by city", expected, show("city;shops", "Lima;2", "Pune;7"));
  }

  @Test
  public void columnWidened() {
    String expected =
        """
        +----+-----+
        |name|aisle|
        +----+-----+
        | tea|    1|
        |rice|    2|
        +----+-----+
        """;
    assertEquals(expected, show("name;aisle", "tea;1", "basmati rice;2"));
  }

  @Test
  public void quoteInCell() {
    String expected =
        "+----------+-------+\n"
            + "|   product|   size|\n"
            + "+----------+-------+\n"
            + "|     pizza|12 inch|\n"
            + "|O'Hara pie|  small|\n"
            + "+----------+-------+\n";
    assertEquals(expected, show("product;size", "pizza;12\"", "O'Hara pie;a\\b"));
  }

  @Test
  public void bracketsInData() {
    String expected =
        "+-----+------+\n"
            + "|order| lines|\n"
            + "+-----+------+\n"
            + "|    a|[1, 2]|\n"
            + "|    b|   [3]|\n"
            + "+-----+------+\n";
    assertEquals(expected, show("order;lines", "a;[1, 4]", "b;[3]"));
  }

  @Test
  public void oneCellOfMany() {
    String expected =
        "+---+-----+\n"
            + "|day|sales|\n"
            + "+---+-----+\n"
            + "|  1|   10|\n"
            + "|  2|   20|\n"
            + "|  3|   30|\n"
            + "|  4|   40|\n"
            + "|  5|   50|\n"
            + "|  6|   60|\n"
            + "|  7|   70|\n"
            + "|  8|   80|\n"
            + "|  9|   90|\n"
            + "| 10|  100|\n"
            + "| 11|  110|\n"
            + "| 12|  120|\n"
            + "| 13|  130|\n"
            + "| 14|  140|\n"
            + "+---+-----+\n";
    assertEquals(expected, dailySales());
  }

  @Test
  public void twinThatPasses() {
    String expected =
        "+---+----+\n"
            + "|tax|rate|\n"
            + "+---+----+\n"
            + "|vat|  20|\n"
            + "+---+----+\n";
    assertEquals(expected, show("tax;rate", "vat;20"));
  }

  @Test
  public void twinThatFails() {
    String expected =
        "+---+----+\n"
            + "|tax|rate|\n"
            + "+---+----+\n"
            + "|vat|  20|\n"
            + "+---+----+\n";
    assertEquals(expected, show("tax;rate", "vat;21"));
  }

  @Test
  public void swappedOrder() {
    String expected =
        "+----+-----+\n"
            + "|coin|count|\n"
            + "+----+-----+\n"
            + "|euro|    6|\n"
            + "+----+-----+\n";
    assertEquals(show("coin;count", "euro;9"), expected);
  }
}
