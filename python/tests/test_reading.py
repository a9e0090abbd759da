# Its tables are terse on purpose. showtable: ignore-file
import datetime
import decimal
import inspect
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pyarrow as pa
import pytest
from pyspark.sql import types as t
from showtable import _bridge, assert_table, table


def test_values_and_types():
    arrow = table("""
    |n  |price       |at                 |tags         |note       |
    [int|decimal(5,2)|timestamp          |array<string>|string json]
    |1  |2.5         |2024-01-31 10:00:00|[a, NULL]    |"null"     |
    """).to_arrow()
    assert arrow.schema.types[:3] == [pa.int32(), pa.decimal128(5, 2), pa.timestamp("us", "UTC")]
    at = datetime.datetime(2024, 1, 31, 10, tzinfo=datetime.timezone.utc)
    assert arrow.to_pylist() == [
        {"n": 1, "price": decimal.Decimal("2.50"), "at": at, "tags": ["a", None], "note": "null"}
    ]


def test_pandas_keeps_large_integers_beside_nulls():
    frame = table("|a|b|\n[bigint|int]\n|9007199254740993|1|\n|NULL|2|").to_pandas()
    assert [str(dtype) for dtype in frame.dtypes] == ["Int64", "int32"]
    assert frame["a"][0] == 9007199254740993


def test_a_bad_cell_is_named_by_file_line_and_column():
    line = inspect.currentframe().f_lineno
    with pytest.raises(ValueError) as raised:
        table("""
        |day|units_sold|
        [int|int       ]
        |1  |1O        |
        """)
    assert f'test_reading.py:{line + 5}:14: "1O" is not an int (column units_sold)' in str(
        raised.value
    )


def test_a_table_that_is_no_literal_is_named_by_its_call():
    line = inspect.currentframe().f_lineno
    with pytest.raises(ValueError, match=rf'test_reading.py:{line + 2}: "itn" .*\n    \[itn\]'):
        table("\n".join(["|a|", "[itn]"]))


@pytest.mark.parametrize(
    "schema",
    [
        "id bigint not null, score real, day date",
        {"id": "bigint not null", "score": "real", "day": "date"},
        pa.schema(
            [pa.field("id", pa.int64(), False), ("score", pa.float32()), ("day", pa.date32())]
        ),
        t.StructType().add("id", "long", False).add("score", "float").add("day", "date"),
    ],
)
def test_schema_and_defaults_fill_what_the_table_leaves_out(schema):
    defaults = {"day": datetime.date(2024, 1, 31), "id": 9}
    made = table("|id|\n|1|\n|2|", schema=schema, defaults=defaults).to_arrow()
    assert_table(made, """
    |id             |score|day       |
    [bigint not null|real |date      ]
    |1              |NULL |2024-01-31|
    |2              |NULL |2024-01-31|
    """, check_nullable=True)  # fmt: skip


def test_defaults_without_a_schema_bring_their_types():
    made = table("|n|\n|2|", defaults={"n": 1, "tags": ["a"], "raw": b"\x0a"}).to_arrow()
    assert made.to_pylist() == [{"n": 2, "tags": ["a"], "raw": b"\x0a"}]


@pytest.mark.parametrize(
    ("text", "arguments", "cause"),
    [
        ("", {}, "holds no table"),
        ("|a|b|\n|1|2|\n|3|", {}, "1 cell, but the header has 2"),
        ("|b|\n|1|", {"schema": "a int"}, r"no such column \(column b\)"),
        ("|a|\n[date]", {"schema": "a int"}, "the type row says date, but the schema says int"),
        ("|a|", {"schema": "a itn"}, 'schema: "itn" is not a type'),
        ("|a|", {"schema": "a int, b int not null"}, "column b cannot be null"),
        ("|a|", {"schema": "a int", "defaults": {"b": 1}}, 'no column "b"'),
        ("|a|", {"schema": "a int, b int", "defaults": {"b": 1.5}}, '"1.5" is not an int'),
    ],
)
def test_mistakes_name_their_cause(text, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        table(text, **arguments)


def test_importing_loads_no_engine():
    code = "import sys, showtable.pytest_plugin; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"pyspark", "pandas", "polars", "pyarrow", "numpy"} & set(loaded)


def first_cell(number):
    return table(f"|n|\n[int]\n|{number}|").to_arrow()["n"][0].as_py()


def test_threads_get_their_own_replies():
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(first_cell, range(100))) == list(range(100))


def test_a_forked_child_starts_its_own_binary():
    code = (
        "import os, showtable, sys\n"
        "showtable.table('|a|')\n"
        "child = os.fork()\n"
        "for n in range(50): assert showtable.table(f'|{child}|').to_arrow().column_names == [str(child)]\n"
        "sys.exit(child and os.wait()[1] > 0)\n"
    )
    assert subprocess.run([sys.executable, "-c", code], env=os.environ, check=False).returncode == 0


def test_the_binary_is_started_again_if_it_dies():
    first_cell(1)
    _bridge._server._process.kill()
    _bridge._server._process.wait()
    assert first_cell(2) == 2
