# Its tables are terse on purpose. showtable: ignore-file
import datetime
import decimal
import math

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest
from pyspark.sql import Row
from showtable import assert_table, table

FRAME = pa.table({"id": [1, 2], "x": [2.675, math.nan]})


@pytest.mark.parametrize(
    ("expected", "options", "summary"),
    [
        ("|id|x|\n|2|NaN|\n|1|2.675|", {"check_order": True}, "1 row out of order"),
        ("|id|x|\n|1|2.675|\n|2|NULL|", {}, "1 cell differs"),
        ("|id|x|\n|1|2.675|\n|1|2.675|\n|2|NaN|", {}, "1 row missing"),
        ("|id|x|\n|one|2.675|\n|2|NaN|", {}, "1 cell differs"),
        ("|id|x|\n|1|2.67|\n|2|NaN|", {"precision": 2}, "1 cell differs"),
        ("|id|x|\n[bigint not null|]\n|1|2.675|\n|2|NaN|", {"check_nullable": True}, "1 type"),
        ("", {}, "the expected table is empty"),
    ],
)
def test_differences(expected, options, summary):
    with pytest.raises(AssertionError, match=f"^{summary}"):
        assert_table(FRAME, expected, **options)


@pytest.mark.parametrize(
    ("expected", "options"),
    [
        ("|x|id|\n|2.675|1|\n|NaN|2|", {"check_column_order": False}),
        ("|id|x|\n[int|real]\n|1|2.675|\n|2|NaN|", {"check_schema": False}),
        ("|id|x|\n|1|2.68|\n|2|NaN|", {"precision": 2}),
        ("|id|x|\n|1|2.7|\n|2|NaN|", {"rtol": 0.01}),
        ("|id|x|\n|1|2.7|\n|2|NaN|", {"atol": 0.025}),
        ("|id|\n|2|\n|1|", {"ignore_columns": ["x"]}),
    ],
)
def test_each_option_allows_what_fails_without_it(expected, options):
    assert_table(FRAME, expected, **options)
    with pytest.raises(AssertionError):
        assert_table(FRAME, expected)


def test_a_nested_difference_is_named_by_its_path():
    actual = pa.table({"who": [{"pets": [{"age": 3}]}]})
    with pytest.raises(AssertionError, match=r"who\.pets\[0\]\.age: expected 4, got 3"):
        assert_table(actual, "|who|\n|{[{4}]}|")


def kinds_of_frame(last):
    data = {"id": [1, 2], "name": ["a", last]}
    rows = [Row(id=1, name="a"), Row(id=2, name=last)]
    return [
        *(pa.table(data), pa.RecordBatch.from_pydict(data), rows, [row.asDict() for row in rows]),
        *(pd.DataFrame(data), pd.DataFrame(data).set_index("id")["name"]),
        *(pd.DataFrame(data).astype({"name": "category"}), pl.DataFrame(data), pl.LazyFrame(data)),
    ]


def test_any_kind_of_frame_can_be_on_either_side():
    for actual in kinds_of_frame(None):
        for expected in [*kinds_of_frame(None), table("|id|name|\n|1|a|\n|2|NULL|")]:
            assert_table(actual, expected)
        for expected in kinds_of_frame("NULL"):
            with pytest.raises(AssertionError, match=r"^1 cell differs"):
                assert_table(actual, expected)


def test_python_values_take_the_tables_types_only_without_loss():
    rows = [Row(n=1, d=decimal.Decimal("1.5"), m={"k": [1]}, s=Row(a=None))]
    assert_table(rows, """
    |n  |d           |m                     |s             |
    [int|decimal(9,2)|map<string,array<int>>|struct<a:date>]
    |1  |1.50        |{k -> [1]}            |{NULL}        |
    """)  # fmt: skip
    assert_table([], "|n|\n[int]")
    for value, expected in [
        (1.5, "int]\n|1|"),
        (True, "int]\n|1|"),
        (0.1, "real]\n|0.1|"),
        (datetime.datetime(2024, 1, 31, 10), "date]\n|2024-01-31|"),
    ]:
        with pytest.raises(AssertionError, match=r"^1 type differs"):
            assert_table([{"v": value}], "|v|\n[" + expected)


def test_in_pandas_nan_is_also_null():
    for cell in ("NaN", "NULL"):
        assert_table(pd.DataFrame({"x": [1.5, None]}), f"|x|\n|1.5|\n|{cell}|")


def test_times_in_pandas():
    naive = pd.DataFrame({"at": pd.to_datetime(["2024-07-01 12:00:00.000000001"])})
    zoned = naive.assign(at=naive["at"].dt.tz_localize("Asia/Kolkata"))
    for frame in (naive, zoned):
        assert_table(frame, "|at|\n[timestamp]\n|2024-07-01 12:00:00.000000001|")
        with pytest.raises(AssertionError, match=r"^1 cell differs"):
            assert_table(frame, "|at|\n|2024-07-01 12:00:00|")


def test_unusual_columns_keep_their_values():
    late = pd.Timestamp("2024-01-31 00:00:00.000000001")
    for frame, expected in [
        (pl.DataFrame({"v": pl.Series([2**70], dtype=pl.Int128)}), str(2**70)),
        (pd.DataFrame({"v": pd.arrays.SparseArray([3])}), "3"),
        (pd.DataFrame({"v": pd.Series([late], dtype=object)}), str(late)),
        (pa.table({"v": pc.run_end_encode(pa.array([4]))}), "4"),
        (pa.table({"v": np.array([2**-24], "float16")}), "5.9604645E-8"),
    ]:
        assert_table(frame, f"|v|\n|{expected}|")


def test_types_without_a_name_are_text():
    frame = pl.DataFrame({"wait": [datetime.timedelta(hours=25)], "at": [datetime.time(9, 30)]})
    assert_table(frame, "|wait|at|\n|1 01:00:00|09:30:00|")


@pytest.mark.parametrize(
    ("actual", "options", "error", "cause"),
    [
        (None, {}, TypeError, "not NoneType"),
        ("|a|", {}, TypeError, "the actual frame first"),
        ([(1, 2)], {}, TypeError, "a Row with names"),
        ([{"a": 1}, {"a": "x"}], {}, ValueError, "column a .*: int and str"),
        (pl.DataFrame({"a": [object()]}), {}, ValueError, "Python objects"),
        (FRAME, {"rtol": -1}, ValueError, "rtol"),
        (FRAME, {"precision": 0.01}, ValueError, "precision is a whole number"),
    ],
)
def test_misuse(actual, options, error, cause):
    with pytest.raises(error, match=cause):
        assert_table(actual, "|a|", **options)
