package report

import report.Report.{dailySales, show}

class ReportSuite extends munit.FunSuite {
  test("cell changed") {
    val actual = show("item;units", "apple;11", "pear;5")
    val expected =
      """+-----+-----+
        || item|units|
        |+-----+-----+
        ||apple|    1|
        || pear|    5|
        |+-----+-----+
        |""".stripMargin
    assertEquals(actual, expected)
  }

  test("row removed") {
    val actual = show("city;shops", "Lima;2", "Pune;7")
    val expected =
      """+----+-----+
        ||city|shops|
        |+----+-----+
        ||Lima|    2|
        ||Oslo|    4|
        ||Pune|    7|
        |+----+-----+
        |""".stripMargin
    assertNoDiff(actual, expected)
  }

  test("column widened") {
    val actual = show("name;aisle", "tea;3", "basmati rice;2")
    val expected =
      """+----+-----+
        ||name|aisle|
        |+----+-----+
        || tea|    3|
        ||rice|    2|
        |+----+-----+
        |""".stripMargin
    assertEquals(actual, expected)
  }

  test("quote in cell") {
    val actual = show("product;size", "pizza;4\"", "O'Hara pie;a\\b")
    val expected =
      """+-------+----+
        ||product|size|
        |+-------+----+
        ||  pizza|   4|
        |+-------+----+
        |""".stripMargin
    assertNoDiff(actual, expected)
  }

  test("long table") {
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
    assertEquals(actual, expected)
  }
}
