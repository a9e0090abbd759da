import pytest
from showtable import assert_table

from revenue import revenue_by_customer


@pytest.mark.parametrize(
    ("status", "expected"),
    [
        pytest.param("paid", """
        +--------+-------+
        |customer|revenue|
        +--------+-------+
        |ada     |12.50  |
        +--------+-------+
        """, id="paid"),
        pytest.param("refunded", """
        +--------+-------+
        |customer|revenue|
        +--------+-------+
        +--------+-------+
        """, id="refunded"),
    ],
)
def test_only_paid_orders_count(orders, status, expected):
    given = orders("""
    +------+
    |amount|
    +------+
    |10.00 |
    |2.50  |
    +------+
    """, status=status)

    assert_table(revenue_by_customer(given), expected)
