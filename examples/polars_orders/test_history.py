from showtable import assert_table, table

from history import order_history


def test_order_history():
    orders = table("""
    +--------+------+----------+
    |customer|item  |placed    |
    [string  |string|date      ]
    +--------+------+----------+
    |ada     |pear  |2024-01-05|
    |bo      |plum  |2024-02-01|
    |ada     |fig   |2024-01-02|
    +--------+------+----------+
    """).to_polars()

    assert_table(order_history(orders), """
    +--------+-------------+----------+
    |customer|items        |last_order|
    [string  |array<string>|date      ]
    +--------+-------------+----------+
    |bo      |[plum]       |2024-02-01|
    |ada     |[fig, pear]  |2024-01-05|
    +--------+-------------+----------+
    """, check_order=True)
