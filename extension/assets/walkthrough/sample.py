# A sample to try things on. showtable shows it as if its test had just failed.
from sales import weekly_sales
from showtable import assert_table, table


def test_weekly_sales(spark):
    # Click in a cell and press Tab or Enter. Rest the mouse on a header.
    sales = table("""
        |store |day       |amount|
        [string|date      |double]
        |north |2025-03-03|120.5 |
        |north |2025-03-04|80    |
        |south |2025-03-04|45    |
        |west  |2025-03-11|12    |
    """).to_spark(spark)

    expected = """
        +------+----+------+
        |store |week|total |
        [string|int |double]
        +------+----+------+
        # Two days of sales.
        |north |10  |120.5 |
        |south |10  |45    |
        +------+----+------+
    """
    assert_table(weekly_sales(sales), expected)
