"""Each createDataFrame call in refactor.txtar gives, on real Spark, the same frame as the table made of it."""

import re
from pathlib import Path

import pytest

SECTIONS = re.split(r"^-- (.+) --\n", Path(__file__).with_name("refactor.txtar").read_text("utf-8"), flags=re.M)
CONVERSIONS = [
    pytest.param(before, after, id=name)
    for name, before, after in zip(SECTIONS[1::2], SECTIONS[2::2], SECTIONS[4::2], strict=False)
    if name.endswith(".py") and "def make" in before
]


def make(code, spark):
    names = {}
    exec(code, names)
    return names["make"](spark)


@pytest.mark.parametrize(("before", "after"), CONVERSIONS)
def test_same_frame(before, after, spark):
    assert "createDataFrame" not in after
    original, converted = make(before, spark), make(after, spark)
    assert converted.schema == original.schema
    assert converted.collect() == original.collect()
