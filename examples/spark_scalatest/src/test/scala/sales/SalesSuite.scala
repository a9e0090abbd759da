package sales

import org.apache.spark.sql.SparkSession
import org.scalatest.funsuite.AnyFunSuite
import showtable.Tables._

class SalesSuite extends AnyFunSuite {
  private lazy val spark = SparkSession
    .builder()
    .master("local[2]")
    .config("spark.driver.host", "127.0.0.1")
    .config("spark.ui.enabled", "false")
    .config("spark.sql.shuffle.partitions", "2")
    .getOrCreate()

  test("sums each store") {
    val sales = table("""
      |store |amount|
      [string|double]
      |north |10    |
      |north |5     |
      |south |8     |
      """).withDefault("status", "paid").toSpark(spark)

    assertTable(Sales.summarize(sales), """
      |store|total|
      |north|15   | Two sales.
      |south|8    |
      """)
  }

  test("leaves out refunds") {
    val sales = table(
      """|+-----+------+--------+
         ||store|amount|status  |
         |+-----+------+--------+
         ||north|0.1   |paid    |
         ||north|0.2   |paid    |
         ||north|40    |refunded|
         |+-----+------+--------+""".stripMargin
    ).withSchema("store string, amount double, status string").toSpark(spark)

    val expected =
      """|+-----+-----+
         ||store|total|
         |+-----+-----+
         ||north|0.3  |
         |+-----+-----+""".stripMargin
    assertTable(Sales.summarize(sales), expected, options().atol(1e-9))
  }
}
