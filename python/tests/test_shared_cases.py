"""Runs the cases that the JVM library runs too."""

import re
from contextlib import nullcontext
from pathlib import Path

import pyspark
import pytest
import tomllib
from showtable import assert_table, table

FILE = Path(__file__).parents[2] / "internal/bridge/testdata/cases.toml"
CASES = {
    name: case
    for name, case in tomllib.loads(FILE.read_text("utf-8")).items()
    if case.get("spark", "") <= pyspark.__version__
}


@pytest.mark.parametrize("case", CASES.values(), ids=list(CASES))
def test_case(spark, case):
    outcome = nullcontext()
    if "fails" in case:
        outcome = pytest.raises(AssertionError, match="^" + re.escape(case["fails"]))
    elif "error" in case:
        outcome = pytest.raises(ValueError, match=re.escape(case["error"]))
    actual = spark.sql(case["actual"])
    with outcome:
        expected = spark.sql(case["expected"]) if "expected" in case else case["text"]
        if case.get("read"):
            read = table(expected, schema=case.get("schema"), defaults=case.get("defaults"))
            expected = read.to_spark(spark).select("*")
            assert expected.schema.simpleString() == actual.schema.simpleString()
        assert_table(actual, expected, **case.get("options", {}))
