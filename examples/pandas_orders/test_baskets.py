from unittest import mock

from showtable import assert_table, table

from baskets import mean_basket


def test_mean_basket():
    orders = table("""
    +--------+------+
    |customer|amount|
    [string  |double]
    +--------+------+
    |ada     |10    |
    |ada     |5     |
    |ada     |5     |
    |bo      |4.25  |
    |bo      |NULL  | An unpriced order does not count.
    +--------+------+
    """)

    with mock.patch("pandas.read_sql", return_value=orders.to_pandas()):
        baskets = mean_basket(mock.sentinel.connection)

    # The Series' named index is a column.
    assert_table(baskets, """
    +--------+------+
    |customer|amount|
    +--------+------+
    |ada     |6.67  |
    |bo      |4.25  |
    +--------+------+
    """, precision=2)
