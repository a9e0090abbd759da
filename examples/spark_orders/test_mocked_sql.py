from unittest import mock

from showtable import assert_table

from revenue import revenue_from_warehouse


def test_revenue_from_warehouse(spark, orders):
    warehouse = orders("""
    +--------+--------+------+
    |customer|status  |amount|
    +--------+--------+------+
    |ada     |paid    |10.00 |
    |ada     |refunded|99.00 |
    |bo      |paid    |4.25  |
    +--------+--------+------+
    """)

    with mock.patch.object(spark, "sql", return_value=warehouse) as sql:
        revenue = revenue_from_warehouse(spark)

    sql.assert_called_once_with("SELECT * FROM warehouse.orders")
    assert_table(revenue, """
    +--------+-------------+
    |customer|revenue      |
    [string  |decimal(20,2)]
    +--------+-------------+
    |ada     |10.00        |
    |bo      |4.25         |
    +--------+-------------+
    """)
