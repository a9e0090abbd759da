from showtable import assert_equal, show_output_to_df

from weekly_sales import weekly_sales


def test_weekly_sales(spark):
    daily = show_output_to_df("""
    +----------+----------+------+
    |day       |units_sold|sales |
    [date      |int       |double]
    +----------+----------+------+
    |2024-01-01|10        |100   |
    |2024-01-02|20        |200   |
    |2024-01-08|80        |800   |
    +----------+----------+------+
    """, spark)

    expected = show_output_to_df("""
    +------------+--------------+-----------+
    |week_of_year|avg_units_sold|gross_sales|
    [int         |double        |double     ]
    +------------+--------------+-----------+
    |1           |15            |300        |
    # A comment line.
    |2           |80            |800        | A trailing comment.
    +------------+--------------+-----------+
    """, spark)

    assert_equal(expected, weekly_sales(daily))
