package sales;

import static showtable.Tables.assertTable;
import static showtable.Tables.options;
import static showtable.Tables.table;

import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class SalesTest {
  private static final SparkSession spark =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.ui.enabled", "false")
          .config("spark.sql.shuffle.partitions", "2")
          .getOrCreate();

  @Test
  void sumsEachStore() {
    var sales = table("""
        |store |amount|
        [string|double]
        |north |10    |
        |north |5     |
        |south |8     |
        """).withDefault("status", "paid").toSpark(spark);

    assertTable(Sales.summarize(sales), """
        |store|total|
        |north|15   | Two sales.
        |south|8    |
        """);
  }

  @Test
  void leavesOutRefunds() {
    var sales = table("""
        |store|amount|status  |
        |north|0.1   |paid    |
        |north|0.2   |paid    |
        |north|40    |refunded|
        """).withSchema("store string, amount double, status string").toSpark(spark);

    var expected = """
        |store|total|
        |north|0.3  |
        """;
    assertTable(Sales.summarize(sales), expected, options().atol(1e-9));
  }
}
