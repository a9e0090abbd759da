# Its tables are terse on purpose. showtable: ignore-file
"""Fail, accept and pass with values of every type, and fail again with a near twin."""

import os

import pyarrow as pa
import pytest
from pyspark.sql import SparkSession
from showtable import assert_table, table
from showtable._spark_types import arrow_schema

from random_frames import random_frame, with_near_twin

# Each kind of literal, blank or holding a wrong table with or without a type row.
EXPECTED = [
    '""',
    "''",
    'r"""\n    |c0|\n    |SEED|\n    """',
    "'''\n    +---+\n    |c1 |\n    [int]\n    +---+\n    |SEED|\n    +---+\n    '''",
    '"""\n    |old|c0|\n    # A comment.\n    |SEED|x|\n    """',
]


def actual(engine, seed):
    schema, rows = random_frame(seed)
    if os.environ.get("NEAR_TWIN"):
        rows = with_near_twin(schema, rows, seed)
    if engine == "spark":
        return SparkSession.active().createDataFrame(rows, schema).coalesce(1)
    arrow = arrow_schema(schema)
    columns = [pa.array([row[i] for row in rows], field.type) for i, field in enumerate(arrow)]
    return pa.Table.from_arrays(columns, schema=arrow)


@pytest.mark.parametrize(("engine", "count"), [("arrow", 200), ("spark", 19)])
def test_accept_makes_the_test_pass(project, request, monkeypatch, engine, count):
    if engine == "spark":
        request.getfixturevalue("spark")
    files = {}
    for seed in range(count):
        expected = EXPECTED[seed % len(EXPECTED)].replace("SEED", str(seed))
        test = f"def test_{seed}():\n    assert_table(actual({engine!r}, {seed}), {expected})\n"
        files.setdefault(f"test_{seed // 20}.py", []).append(test)
    for name, tests in files.items():
        imports = "from showtable import assert_table\nfrom test_round_trip import actual\n"
        project.write(name, "\n\n".join([imports, *tests]))

    project.fails_then_passes(count)
    assert project.run("showtable", "check").stdout == ""
    monkeypatch.setenv("NEAR_TWIN", "1")
    project.pytest().assert_outcomes(failed=count)
    assert len(project.captures()) == count


def spelled(seed):
    from showtable import _bridge

    return _bridge.call("spell", {"actual": actual("arrow", seed)}).text


@pytest.mark.parametrize("method", ["to_arrow", "to_pandas", "to_polars"])
def test_every_type_reaches_each_engine(method):
    for seed in range(200):
        text = spelled(seed)
        assert_table(getattr(table(text), method)(), text, check_order=True)


def test_every_type_reaches_spark(spark):
    for seed in range(19, 57):
        text = spelled(seed)
        frame = table(text).to_spark(spark)
        assert frame.schema == random_frame(seed)[0]
        assert_table(frame, text, check_order=True)
