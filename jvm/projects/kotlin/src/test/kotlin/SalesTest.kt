import org.apache.spark.sql.SparkSession
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import showtable.Tables.assertTable
import showtable.Tables.options
import showtable.Tables.table

class SalesTest {
    private val spark = SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", "false")
        .getOrCreate()

    @Test
    fun `keeps each store`() {
        val sales = table("""
            |store |total |
            [string|double]
            |north |15.0  |
            """.trimIndent()).toSpark(spark)

        assertTable(sales, """
            |store|total|
            |north|15   | Two sales.
            """)
        assertTable(sales.selectExpr("total / 50 AS share"), """
            ||share|
            ||0.3  |
            """.trimMargin(), options().atol(1e-9))
        assertThrows<AssertionError> {
            assertTable(sales, """
                |store|total|
                |north|0    |
                """)
        }
    }
}
