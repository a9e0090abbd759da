"""Frames that are too large to fetch get the same verdicts from Spark."""

import pytest
from showtable import _spark_compare, assert_table

ROWS = 10_050


def frame(spark, x="id / 7", rows=ROWS):
    return spark.range(rows).selectExpr(
        "id",
        f"double({x}) AS x",
        f"named_struct('m', map('b', array(double({x}), NULL), 'a', NULL), 'nan', double('NaN')) AS s",
    )


def test_equal_in_any_order(spark):
    assert_table(frame(spark).orderBy("x", ascending=False), frame(spark))


def test_one_changed_row_is_shown(spark):
    with pytest.raises(
        AssertionError, match=r'(?s)^2 cells differ .*s\.m\["b"\]\[0\]: expected 1.0, got 0.5'
    ):
        assert_table(frame(spark, "if(id = 7, 0.5, id / 7)"), frame(spark))


def test_tolerance_reaches_nested_values(spark):
    assert_table(frame(spark, "id / 7 + 0.001"), frame(spark), atol=0.01)


@pytest.mark.parametrize(
    ("actual", "expected", "options", "equal"),
    [
        ("(1), (1), (2)", "(1), (2), (2)", {}, False),
        ("(1), (2)", "(2), (1)", {"check_order": True}, False),
        ("(2.675D)", "(2.68D)", {"precision": 2}, True),
        ("(15, 0.1F)", "(15.0, 0.1D)", {"ignore_types": True}, True),
        ("('1')", "(1)", {"ignore_types": True}, False),
        ("(1, 'a')", "(1, 'b')", {"ignore_columns": ("col2",)}, True),
        # Sorting pairs these wrongly, so only the search can match them.
        ("(1.01D, 5D), (1.00D, 9D)", "(1.00D, 5D), (1.01D, 9D)", {"atol": 0.1}, True),
        ("(1.01D, 5D), (1.00D, 8D)", "(1.00D, 5D), (1.01D, 9D)", {"atol": 0.1}, False),
    ],
)
def test_options(spark, actual, expected, options, equal):
    sides = (spark.sql(f"VALUES {values}") for values in (actual, expected))
    assert (_spark_compare.compare(*sides, _spark_compare.Options(**options)) is None) == equal
