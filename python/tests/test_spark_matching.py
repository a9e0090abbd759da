"""What Spark sets aside as matching, the binary must find equal too."""

import datetime
import itertools
import math
import random
from decimal import Decimal

import pyspark
import pytest
from pyspark.sql import types as t
from showtable import _bridge, _spark, _spark_compare
from showtable._frames import Fetched
from showtable._options import Options

from random_frames import EXACT, random_frame, with_near_twin

NUMBER_TYPES = [
    t.LongType(),
    t.FloatType(),
    t.DoubleType(),
    t.DecimalType(38, 0),
    t.DecimalType(38, 18),
]
# Where one type's digits end, or where rounding and tolerances turn.
EDGES = [
    *("0", "0.1", "1", "1.005", "2.675", "-2.5", "15", "0.3", "123456792", "16777216"),
    *(str(2**53), "1234567890123456768", "1234567890123456800", "9.000000000000001", "1E+30"),
]
STEPS = ["0", "0", "0", "1", "-1", "0.1", "0.005", "0.004999", "1E-15", "1E-18"]


def number(of, value):
    if isinstance(of, t.DecimalType):
        fits = abs(value) < 10 ** (of.precision - of.scale)
        return value.quantize(Decimal(1).scaleb(-of.scale), context=EXACT) if fits else None
    if isinstance(of, t.LongType):
        return int(value) if abs(value) < 2**63 else None
    return float(value)


def columns(seed):
    """Yields each column's two types, and pairs of values that are equal or nearly so."""
    draw = random.Random(seed)
    for types in itertools.combinations_with_replacement(NUMBER_TYPES, 2):
        pairs = []
        for edge in map(Decimal, EDGES * 4):
            near = edge, EXACT.add(edge, Decimal(draw.choice(STEPS)))
            pairs.append(tuple(map(number, types, draw.sample(near, 2))))
        if set(types) <= {t.FloatType(), t.DoubleType()}:
            pairs += itertools.product([math.nan, math.inf, -math.inf, -0.0, 0.0, None], repeat=2)
        yield types, pairs
    yield (
        [t.StructType().add("n", "integer").add("x", of) for of in ("float", "double")],
        [((1, 0.1), (1, 0.1)), ((1, 0.1), (2, 0.1)), ((None, None), None)],
    )
    if pyspark.__version__ >= "4":
        yield [t.StringType("UTF8_LCASE")] * 2, [("a", "a"), ("a", "A")]
    day = datetime.timedelta(days=1)
    yield [t.ArrayType(t.DayTimeIntervalType())] * 2, [([day], [day]), ([day], [day * 2])]
    for each in range(seed, seed + 2):
        schema, rows = random_frame(each)
        twins = [with_near_twin(schema, [row], each) for row in rows]
        pairs = [(row, twin[0]) for row, twin in zip(rows, twins, strict=True) if twin]
        yield [schema] * 2, pairs + [(row, row) for row in rows]


def sides(spark, seed):
    """Returns two frames whose rows pair up by id. Each pair is about one column."""
    all_columns = list(columns(seed))
    frames = []
    for side in (0, 1):
        schema, rows = t.StructType().add("id", "integer"), []
        for index, (types, pairs) in enumerate(all_columns):
            schema.add(f"c{index}", types[side])
            for pair in pairs:
                values = [None] * len(all_columns)
                values[index] = pair[side]
                rows.append((len(rows), *values))
        frames.append(spark.createDataFrame(spark.sparkContext.parallelize(rows, 1), schema))
    return frames


@pytest.mark.parametrize(
    ("seed", "given"),
    [(1, {}), (2, {"precision": 2}), (3, {"atol": 0.1, "rtol": 1e-15}), (4, {"precision": -1})],
)
def test_spark_agrees_with_the_binary(spark, seed, given):
    options = Options(ignore_types=True, **given)
    frames = sides(spark, seed)
    matching = _spark_compare.Matching(*frames, options)
    doubtful = matching.pairs(matching.ask("match").plan).where("doubt")
    doubted = {row[0] for row in doubtful.selectExpr("coalesce(actual.c0, expected.c0)").collect()}

    actual, expected = (_spark.to_arrow(frame, 10_000) for frame in frames)
    request = options.request(Fetched(actual, False))
    equal = {
        row
        for row in range(actual.num_rows)
        if _bridge.call(
            "compare",
            {"actual": actual[row : row + 1], "expected": expected[row : row + 1]},
            **request,
        ).equal
    }

    def show(rows):
        both = ([side[row : row + 1].to_pylist()[0] for side in (actual, expected)] for row in rows)
        return [
            [{k: v for k, v in side.items() if v is not None} for side in pair] for pair in both
        ]

    matched = set(range(actual.num_rows)) - doubted
    assert show(matched - equal) == []
    # Spark may leave a pair to the binary, but it has to do most of the work.
    assert len(matched) > 0.75 * len(equal) > 200, show(equal - matched)
