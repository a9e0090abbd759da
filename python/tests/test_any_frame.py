# Its tables are terse on purpose. showtable: ignore-file
import dataclasses
import datetime
import itertools
import uuid
import warnings

import duckdb
import ibis
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from showtable import assert_table, table

ID = "0b5c1f0e-7a52-4c1e-9d3a-6f2e8a41c7d9"
TOO_MANY = r"^the actual frame has more than 1,002 rows"


class Stream:
    """Knows only the Arrow protocol, and can be read only once."""

    def __init__(self, batches):
        self._reader = pa.RecordBatchReader.from_batches(pa.schema([("v", pa.int32())]), batches)

    def __arrow_c_stream__(self, requested_schema=None):
        return self._reader.__arrow_c_stream__(requested_schema)


def batch(value):
    return pa.record_batch([pa.array([value], pa.int32())], ["v"])


@dataclasses.dataclass
class Record:
    v: object


KINDS = {
    "stream": lambda v: Stream([batch(v)]),
    "duckdb": lambda v: duckdb.sql(f"SELECT {v} v"),
    "duckdb's arrow": lambda v: duckdb.connect().sql(f"SELECT {v} v").arrow(),
    "ibis": lambda v: ibis.memtable(pa.table(batch(v))),
    "ibis column": lambda v: ibis.memtable(pa.table(batch(v))).v,
    "dataclasses": lambda v: [Record(v)],
}


@pytest.mark.parametrize("make", KINDS.values(), ids=list(KINDS))
def test_on_either_side(make):
    assert_table(make(1), "|v|\n[int]\n|1|")
    for other in KINDS.values():
        assert_table(make(1), other(1))
        with pytest.raises(AssertionError, match=r"^1 cell differs"):
            assert_table(make(1), other(2))


def test_no_more_is_fetched_than_needed():
    endless = "SELECT * FROM range(1000000000000) t(v)"
    stream = Stream(map(batch, itertools.count()))
    in_ibis = ibis.duckdb.connect().sql(endless, schema={"v": "int64"})
    for frame in (stream, duckdb.sql(endless), in_ibis):
        with pytest.raises(AssertionError, match=TOO_MANY):
            assert_table(frame, "|v|\n|1|")
    assert duckdb.sql("SELECT 1").fetchall() == [(1,)]


def test_a_stream_of_one_column_is_no_frame():
    with pytest.raises(TypeError, match="ChunkedArray"):
        assert_table(pa.chunked_array([[1]]), "|v|\n|1|")


@pytest.mark.parametrize(
    ("sql", "cell", "neighbour"),
    [
        (f"'{ID}'::uuid", ID, f"'{ID[:-1]}0'::uuid"),
        ("[1, NULL, 3]", "[1, NULL, 3]", "[1, 0, 3]"),
        (f"{2**100}::hugeint", 2**100, f"{2**100 + 1}::hugeint"),
        ("time '24:00:00'", "24:00:00", "time '00:00:00'"),
        ("'a'::enum('a', 'b')", "a", "'b'::enum('a', 'b')"),
        ("map {'k': {'x': 1.5}}", "{k -> {1.5}}", "map {'k': {'x': 1.6}}"),
    ],
)
def test_duckdb_types(sql, cell, neighbour):
    fetches = [lambda relation: relation]
    if "hugeint" not in sql and "time" not in sql and "map" not in sql:
        fetches.append(duckdb.DuckDBPyRelation.df)
    for fetch in fetches:
        assert_table(fetch(duckdb.sql(f"SELECT {sql} v")), f"|v|\n|{cell}|")
        with pytest.raises(AssertionError, match=r"^1 cell differs"):
            assert_table(fetch(duckdb.sql(f"SELECT {neighbour} v")), f"|v|\n|{cell}|")


def test_duckdb_would_drop_a_times_zone():
    with pytest.raises(ValueError, match=r"cast it to VARCHAR \(column v\)"):
        assert_table(duckdb.sql("SELECT [timetz '01:00:00+02'] v"), "|v|")


def test_dataclasses_nest():
    rows = [Record([Record(uuid.UUID(ID)), None]), Record(None)]
    assert_table(rows, f"|v|\n[array<struct<v:string>>]\n|[{{{ID}}}, NULL]|\n|NULL|")


def test_uuids_as_defaults_and_schemas():
    made = table("|n|\n|1|", defaults={"id": uuid.UUID(ID)}).to_arrow()
    assert made["id"].to_pylist() == [ID]
    if hasattr(pa, "uuid"):
        typed = table(f"|id|\n|{ID}|", schema=pa.schema([("id", pa.uuid())]))
        assert typed.to_arrow() == made.drop("n")


def test_float_in_ddl_is_a_double_with_a_warning():
    with pytest.warns(UserWarning, match=r"FLOAT is read as double.*\(column b\)") as caught:
        made = table("|a|b|\n|1|[1]|", schema="a DOUBLE, b ARRAY<FLOAT>").to_arrow()
    assert (caught[0].filename, made["b"].type.value_type) == (__file__, pa.float64())
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        table("|float|\n|1|", schema="float real COMMENT 'float'")
        table("|a|\n[float]\n|1|", schema={"a": "float"})


def labelled(kind, index, values=(9, 1)):
    return kind.DataFrame({"v": list(values)}, index=index)


@pytest.fixture(params=["pandas", "pandas-on-Spark"])
def kind(request):
    if request.param == "pandas":
        return pd
    request.getfixturevalue("spark")
    import pyspark.pandas

    return pyspark.pandas


def test_labels_count_between_two_frames(kind):
    assert_table(labelled(kind, ["won", "lost"]), labelled(kind, ["lost", "won"], (1, 9)))
    assert_table(labelled(kind, [5, 6]), labelled(pd, None))
    days = pd.to_datetime(["2024-01-01", "2024-01-02"])
    for one, other in [(["won", "lost"], ["lost", "won"]), (days, days[::-1]), (days, None)]:
        with pytest.raises(AssertionError):
            assert_table(labelled(kind, one), labelled(kind, other))


def test_labels_count_if_a_table_mentions_them(kind):
    frame = labelled(kind, ["won", "lost"])
    assert_table(frame, "|v|\n|9|\n|1|")
    assert_table(frame, table("|v|\n[bigint]\n|9|\n|1|").to_pandas())
    assert_table(frame["v"], "|index|v|\n|won|9|\n|lost|1|")
    with pytest.raises(AssertionError, match=r"^2 cells differ"):
        assert_table(frame, "|index|v|\n|won|1|\n|lost|9|")
    named = labelled(kind, pd.MultiIndex.from_tuples([("a", 1), ("b", 1)], names=["k", None]))
    assert_table(named, "|k|v|\n|a|9|\n|b|1|")


def test_an_index_with_the_name_of_a_column():
    frame = pd.DataFrame({"v": [1]})
    assert_table(frame.set_index("v", drop=False), "|v|\n|1|")
    assert_table(frame.set_index(pd.Index([2], name="v")), "|v|v|\n|2|1|")


def test_pandas_on_spark_is_exact_and_fetches_little(spark):
    exact = spark.sql("VALUES (1234567890123456789), (NULL) t(v)").pandas_api()
    assert_table(exact, "|v|\n[bigint]\n|1234567890123456789|\n|NULL|")
    with pytest.raises(AssertionError, match=TOO_MANY):
        assert_table(spark.range(10**9).selectExpr("id", "id v").pandas_api("id"), "|id|v|\n|1|1|")


def test_a_frame_made_from_a_table_may_spell_a_duration():
    actual = pl.DataFrame({"v": [datetime.timedelta(hours=25)]})
    expected = table("|v|\n|1 01:00:00|").to_polars()
    assert_table(actual, expected)
    assert_table(actual, expected.sort("v"))
