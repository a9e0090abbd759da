package report

import org.scalatest.funsuite.AnyFunSuite
import org.scalatest.matchers.should.Matchers
import report.Report.{dailySales, show}

class ReportSuite extends AnyFunSuite with Matchers {
  test("row added") {
    val actual = show("item;units", "apple;3", "fig;8", "pear;5")
    val expected =
      """+-----+-----+
        || item|units|
        |+-----+-----+
        ||apple|    3|
        || pear|    5|
        |+-----+-----+
        |""".stripMargin
    assert(actual == expected)
  }

  test("row removed") {
    val actual = show("city;shops", "Lima;2", "Pune;7")
    val expected =
      """
        |+----+-----+
        ||city|shops|
        |+----+-----+
        ||Lima|    2|
        ||Oslo|    4|
        ||Pune|    7|
        |+----+-----+
        |""".stripMargin.drop(1)
    actual shouldBe expected
  }

  test("column widened") {
    val actual = show("name;aisle", "tea;1", "basmati rice;2")
    val expected =
      """+----+-----+
        ||name|aisle|
        |+----+-----+
        || tea|    1|
        ||rice|    2|
        |+----+-----+
        |""".stripMargin
    assertResult(expected)(actual)
  }

  test("quote in cell") {
    val actual = show("product;size", "pizza;12\"", "O'Hara pie;a\\b")
    val expected =
      """
        |+----------+-------+
        ||   product|   size|
        |+----------+-------+
        ||     pizza|12 inch|
        ||O'Hara pie|  small|
        |+----------+-------+
        |""".stripMargin.drop(1)
    actual should equal(expected)
  }

  test("brackets in data") {
    val actual = show("order;lines", "a;[1, 4]", "b;[3]")
    val expected =
      """+-----+------+
        ||order| lines|
        |+-----+------+
        ||    a|[1, 2]|
        ||    b|   [3]|
        |+-----+------+
        |""".stripMargin
    assert(actual === expected)
  }

  test("one cell of many") {
    val actual = dailySales()
    val expected =
      """+---+-----+
        ||day|sales|
        |+---+-----+
        ||  1|   10|
        ||  2|   20|
        ||  3|   30|
        ||  4|   40|
        ||  5|   50|
        ||  6|   60|
        ||  7|   70|
        ||  8|   80|
        ||  9|   90|
        || 10|  100|
        || 11|  110|
        || 12|  120|
        || 13|  130|
        || 14|  140|
        |+---+-----+
        |""".stripMargin
    assert(actual == expected)
  }

  test("twin that passes") {
    val actual = show("tax;rate", "vat;20")
    val expected =
      """+---+----+
        ||tax|rate|
        |+---+----+
        ||vat|  20|
        |+---+----+
        |""".stripMargin
    assert(actual == expected)
  }

  test("twin that fails") {
    val actual = show("tax;rate", "vat;21")
    val expected =
      """+---+----+
        ||tax|rate|
        |+---+----+
        ||vat|  20|
        |+---+----+
        |""".stripMargin
    assert(actual == expected)
  }

  test("swapped order") {
    val actual = show("coin;count", "euro;9")
    val expected =
      """+----+-----+
        ||coin|count|
        |+----+-----+
        ||euro|    6|
        |+----+-----+
        |""".stripMargin
    assert(expected == actual)
  }
}
