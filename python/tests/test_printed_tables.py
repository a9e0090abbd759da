# Its tables are terse on purpose. showtable: ignore-file
"""What other engines print, and what people type for other readers, as fixtures."""

import datetime as dt
import json
import os
import random
import subprocess
import textwrap
from decimal import Decimal
from pathlib import Path

import ibis
import polars as pl
import pyarrow as pa
import pytest
from showtable import assert_table, table

from printers import PRINTERS

NOON = dt.datetime(2024, 1, 31, 12, 30, 0, 120)
DAY = NOON.date()
# table() gives these back as they were.
PLAIN = {
    "tiny": pa.array([1, None, -128], pa.int8()),
    "big": pa.array([2**62, None, -5]),
    "nan": pa.array([1.5, None, float("nan")]),
    "inf": pa.array([float("inf"), 1e20, -float("inf")]),
    "real": pa.array([0.1, None, 2.5], pa.float32()),
    "flag": pa.array([True, None, False]),
    "text": pa.array(["a b", None, ""]),
    "marks": pa.array(["wait...", "日本語", '"q"']),
    "digits": pa.array(["007", "1.0", "NaN"]),
    "day": pa.array([DAY, None, dt.date(1999, 1, 1)]),
    "local": pa.array([NOON, None, dt.datetime(2024, 1, 1)]),
    "money": pa.array([Decimal("1.50"), None, Decimal("-1234.00")], pa.decimal128(10, 2)),
    "bytes": pa.array([b"a\x00\xff", None, b""]),
    "numbers": pa.array([[1, None], None, []]),
    "words": pa.array([["a, b", "c"], None, [""]]),
    "days": pa.array([[DAY], None, []]),
}
# For some engine, only the actual frame gives these their type or their zone.
OTHERS = {
    "unsigned": pa.array([2**64 - 1, None, 0], pa.uint64()),
    "zoned": pa.array([NOON, None, dt.datetime(2024, 7, 1)], pa.timestamp("us", "Europe/Oslo")),
    "clock": pa.array([dt.time(9, 30), None, dt.time(1, 2, 3, 400000)]),
    "record": pa.array([{"a": 1, "b": "x y"}, None, {"a": None, "b": None}]),
    "lookup": pa.array([[("k", 1)], None, []], pa.map_(pa.string(), pa.int32())),
    "label": pa.array(["x", None, "y"]).dictionary_encode(),
}


def numbered(name, values):
    return pa.table({"id": range(len(values)), name: values})


@pytest.mark.parametrize("engine", PRINTERS)
def test_what_an_engine_prints_reads_as_its_frame_and_as_no_other(engine):
    for name, values in (PLAIN | OTHERS).items():
        frame, text = PRINTERS[engine](numbered(name, values))
        assert_table(frame, text)
        read = table(text).to_arrow()[name]
        if name in PLAIN:
            assert repr(read.to_pylist()) == repr(values.to_pylist()), text
        with pytest.raises(AssertionError, match="differ"):
            assert_table(numbered(name, values.take([1, 0, 2])), text)


def test_durations_and_intervals():
    import duckdb

    frame = pl.DataFrame({"d": [dt.timedelta(days=1, hours=2), dt.timedelta(seconds=-1.5)]})
    assert_table(frame, str(frame))
    assert table(str(frame)).to_arrow()["d"].to_pylist() == ["1 02:00:00", "-0 00:00:01.5"]
    relation = duckdb.sql("""
        from (values (interval '14 months 3 days 4 hours 0.5 seconds'), (interval '-1 day'),
                     (interval '-90 minutes'), (interval '0 days')) t(i)""")
    assert_table(relation, str(relation))


def test_a_type_line_is_checked_as_far_as_it_is_exact():
    narrow = pl.DataFrame({"n": pl.Series([1], dtype=pl.Int32)})
    with pytest.raises(AssertionError, match="bigint"):
        assert_table(narrow.cast(pl.Int64), str(narrow))
    record = pl.DataFrame({"r": [{"a": 1}]})
    assert_table(record.cast(pl.Struct({"a": pl.Int8})), str(record))


@pytest.mark.parametrize("engine", PRINTERS)
@pytest.mark.parametrize(
    ("cause", "data"),
    [
        ("rows are left out", {"n": range(20_000)}),
        ("columns are left out", {f"column_{i}": [i] for i in range(40)}),
        ("cut short|wrapped", {"id": [1, 2], "note": ["word " * 2000 + "end", "b"]}),
    ],
)
def test_cut_output_is_not_data(engine, cause, data):
    frame, text = PRINTERS[engine](pa.table(data))
    with pytest.raises(ValueError, match=cause):
        table(text).to_arrow()
    with pytest.raises((AssertionError, ValueError)):
        assert_table(frame, text)


BEFORE = {"id": [1, 2], "crop": ["rye", "oats"], "mm": [1.5, None]}
CHANGES = {
    "cell": BEFORE | {"crop": ["winter barley", None]},
    "row": {"id": [1, 2, 3], "crop": ["rye", "oats", "flax"], "mm": [1.5, None, float("nan")]},
    "column": BEFORE | {"day": [DAY, DAY]},
    "fewer": {"id": [1], "crop": ["rye"]},
    "type": BEFORE | {"id": ["a", "b"]},
}


def module(texts):
    tests = [
        f"def test_{name}():\n    assert_table(pa.table(CHANGES[{name!r}]), '''\n{text}\n''')\n"
        for name, text in texts.items()
    ]
    imports = "import pyarrow as pa\nfrom showtable import assert_table\n"
    return "\n\n".join([imports + "from test_printed_tables import CHANGES\n", *tests])


@pytest.mark.parametrize("engine", ["polars", "polars_ascii", "polars_markdown", "duckdb", "ibis"])
def test_accept_writes_what_the_engine_prints(project, engine):
    def printed(data):
        return textwrap.indent(PRINTERS[engine](pa.table(data))[1], "    ")

    project.write("test_it.py", module(dict.fromkeys(CHANGES, printed(BEFORE))))
    project.fails_then_passes(len(CHANGES))
    want = module({name: printed(data) for name, data in CHANGES.items()})
    assert project.read("test_it.py") == want
    assert project.run("showtable", "check").stdout == ""


TYPED = {
    "markdown": (
        "| id | crop | mm |\n|---:|:-----|----|\n|  1 | rye  | 2  |",
        "| id | crop          | mm   |\n|---:|:--------------|------|\n"
        "|  1 | winter barley | 1.5  |\n|  2 | null          | null |",
    ),
    "types_above_the_rule": (
        "| id | crop | mm |\n| bigint | str | double |\n| --- | --- | --- |\n| 1 | rye | None |",
        "| id     | crop          | mm     |\n| bigint | str           | double |\n"
        "| ------ | ------------- | ------ |\n"
        "| 1      | winter barley | 1.5    |\n| 2      | None          | None   |",
    ),
    "types_between_borders": (
        "+------+\n| id   |\n+------+\n| long |\n+------+\n| 1    |\n+------+",
        "+------+---------------+--------+\n| id   | crop          | mm     |\n"
        "+------+---------------+--------+\n| long | string        | double |\n"
        "+------+---------------+--------+\n| 1    | winter barley | 1.5    |\n"
        "| 2    | null          | null   |\n+------+---------------+--------+",
    ),
}


@pytest.mark.parametrize("style", TYPED)
def test_accept_keeps_a_typed_style(project, style):
    before, after = TYPED[style]
    project.write("test_it.py", module({"cell": before}))
    project.fails_then_passes(1)
    assert project.read("test_it.py") == module({"cell": after})


def test_nested_values_above_a_rule_are_pythons(project):
    test = "from showtable import assert_table\n\ndef test_it():\n    assert_table([{!r}], '''\\n{}\\n''')\n"
    head = "| tags          |\n| array<string> |\n| ============= |\n"
    row = {"tags": ["a", "b, c"]}
    project.write("test_it.py", test.format(row, head + "| ['a']         |"))
    project.fails_then_passes(1)
    assert project.read("test_it.py") == test.format(row, head + "| ['a', 'b, c'] |")


def test_vertical_output(project, spark):
    def printed(data):
        frame = spark.createDataFrame(zip(*data.values(), strict=True), list(data))
        return frame._jdf.showString(20, 0, True).rstrip("\n")

    assert table(printed(BEFORE)).to_arrow()["mm"].to_pylist() == ["1.5", None]
    project.write("test_it.py", module({"row": printed(BEFORE)}))
    project.fails_then_passes(1)
    assert project.read("test_it.py") == module({"row": printed(CHANGES["row"])})


def test_a_row_that_lost_its_bar_fails_and_is_named():
    with pytest.raises(ValueError, match=r'(?s)lost its first "\|".*2  \|'):
        assert_table(pl.DataFrame({"id": [1, 3]}), "|id |\n|1  |\n 2  |\n|3  |")


def test_the_boxes_in_ibis_docstrings_are_found():
    folder = Path(ibis.__file__).parent / "expr"
    drawn = sum(path.read_text("utf-8").count("┏━") for path in folder.rglob("*.py"))
    listed = subprocess.run(["showtable", "list", folder], capture_output=True, check=True)
    assert drawn > 500
    assert listed.stdout.count(b": rich, ") >= 0.97 * drawn


def random_pandas(seed):
    import pandas as pd

    rng = random.Random(seed)
    kinds = [
        lambda: rng.randint(-2000, 2000),
        lambda: rng.choice([rng.randint(-99, 999) / 4, None]),
        lambda: rng.choice(["Hull", "St Ives", "Newcastle upon Tyne", "a 1", "x, y", "Åre", None]),
        lambda: rng.choice([NOON.replace(microsecond=0, day=rng.randint(1, 9)), None]),
        lambda: rng.random() < 0.5,
    ]
    names = rng.sample(["id", "town", "unit price", "mm", "last seen on", "x", "a_long_name"], 5)
    rows = range(rng.randint(1, 6))
    columns = {name: rng.choice(kinds) for name in names[: rng.randint(1, 5)]}
    return pd.DataFrame({name: [draw() for _ in rows] for name, draw in columns.items()})


def converted(text):
    command = ["showtable", "convert", "-", "--to", "json"]
    run = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    return json.loads(run.stdout) if run.returncode == 0 else run.stderr


@pytest.mark.parametrize(("index", "least"), [(True, 0.95), (False, 0.5)])
def test_a_printed_pandas_frame_converts_exactly_or_is_refused(index, least):
    read, count = 0, 100
    for seed in range(count):
        frame = random_pandas(seed)
        if not index and len(frame.columns) == 1:
            frame["n"] = 1  # One column and no index is a list of lines.
        text = frame.to_string(index=index, line_width=50 if index and seed % 4 == 0 else None)
        got = converted(text)
        if isinstance(got, str):
            assert "not certain" in got, text
            continue
        read += 1
        rows = frame.astype(object).where(frame.notna(), None).to_dict("records")
        assert got == json.loads(json.dumps(rows, default=str)), text
    assert read >= least * count


def wordy(seed):
    """A frame that is likely to be wrapped or cut."""
    rng = random.Random(seed)
    words = ["not", "yet", "reported", "a", "quarterly_revenue_total", "東京", "12", "x, y"]

    def text(most):
        return " ".join(rng.choices(words, k=rng.randint(1, most)))

    kinds = [
        lambda: text(2),
        lambda: rng.choice([text(8), None]),
        lambda: rng.randint(0, 10 ** rng.randint(1, 18)),
        lambda: [rng.randint(0, 99999) for _ in range(rng.randint(1, 3))],
    ]
    rows = range(rng.randint(1, 4))
    columns = {f"{text(2)}{i}": rng.choice(kinds) for i in range(rng.randint(1, 8))}
    return pa.table({name: [draw() for _ in rows] for name, draw in columns.items()})


@pytest.mark.parametrize("engine", PRINTERS)
def test_wrapped_output_converts_exactly_or_is_refused(engine):
    read, count = 0, int(os.environ.get("WRAPPED_FRAMES", "25"))
    for seed in range(count):
        data = wordy(seed)
        if pa.null() in data.schema.types:
            continue
        text = PRINTERS[engine](data)[1]
        got = converted(text)
        if isinstance(got, str):
            assert "the output is not whole" in got, text
            continue
        read += 1
        assert got == data.to_pylist(), text
    assert 0 < read < count
