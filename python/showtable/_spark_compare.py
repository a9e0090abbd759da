"""Compares two large frames inside Spark.

Spark only sets aside the rows that certainly match. The binary then judges the
rest, so the verdict follows the same rules as for small frames.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import reduce

import pyarrow as pa
from pyspark.sql import Column, DataFrame, Window
from pyspark.sql import functions as f
from pyspark.sql import types as t
from showtable import _bridge, _spark
from showtable._frames import Fetched
from showtable._options import Options

# How many unmatched rows are fetched: to show them, or to search them for pairs within a tolerance.
_SHOWN_ROWS = 1000
_SEARCHED_ROWS = 200_000

_FLOATS = (t.FloatType, t.DoubleType)
_STRINGS = (t.StringType, t.CharType, t.VarcharType)


def compare(actual: DataFrame, expected: DataFrame, options: Options) -> tuple[str, str] | None:
    """Returns a summary and a diff, or None if the frames are equal."""
    zone = _spark.zone_of(actual.sparkSession)

    def judge(actual_rows: pa.Table, expected_rows: pa.Table) -> _bridge.Reply:
        frames = {"actual": actual_rows, "expected": expected_rows}
        return _bridge.call("compare", frames, **options.request(Fetched(actual_rows, False, zone)))

    if not (reply := judge(_spark.to_arrow(actual, 0), _spark.to_arrow(expected, 0))).equal:
        return reply.summary, reply.text
    count = expected.count()
    if 2 * count < 2**31 - 1 and actual.limit(2 * count + 1).count() > 2 * count:
        return f"expected {count:,} rows, but the actual frame has more than {2 * count:,}", ""

    searches = options.tolerant and not options.check_order
    bound = _SEARCHED_ROWS if searches else _SHOWN_ROWS
    doubtful = _doubtful_pairs(actual, expected, options, whole_groups=searches)
    pairs = _spark.to_arrow(doubtful, bound + 1)
    partial = pairs.num_rows > bound
    if partial and searches:  # The last group is cut short, and might match if it were whole.
        ranks = pairs["rank"].to_pylist()
        pairs = pairs.slice(0, len(ranks) - ranks[-1])

    def side(name: str, frame: DataFrame) -> pa.Table:
        rows = pairs[name].combine_chunks().drop_null()
        return pa.Table.from_arrays(rows.flatten(), frame.columns)

    options = replace(options, check_nullable=False)
    reply = judge(side("actual", actual), side("expected", expected))
    if not reply.equal:
        scope = (
            f"in the first {bound:,} rows that Spark could not match"
            if partial
            else f"of {count:,} rows"
        )
        return f"{reply.summary} ({scope})", reply.text
    if partial:
        return (
            f"Spark could not match more than {bound:,} rows, which is too many to search for pairs"
            " within the tolerance; add a key column, or sort both frames and pass check_order=True"
        ), ""
    return None


def _doubtful_pairs(
    actual: DataFrame, expected: DataFrame, options: Options, whole_groups: bool
) -> DataFrame:
    """Pairs rows that agree in all that is exact, in order of their inexact numbers."""
    pairs = _keyed(actual, expected, options, "actual").join(
        _keyed(expected, actual, options, "expected"), ["key", "rank"], "full"
    )

    def close(a: Column, e: Column) -> Column:
        # With a margin, since decimals lose digits as doubles. The binary has the last word.
        margin = (f.abs(a) + f.abs(e)) * 1e-15
        return f.abs(a - e) + margin < options.atol + options.rtol * f.abs(e)

    all_close = f.forall(f.zip_with("actual_numbers", "expected_numbers", close), lambda ok: ok)
    certain = (f.col("actual_exact") == f.col("expected_exact")) | (
        (f.col("actual_shape") == f.col("expected_shape")) & all_close
    )
    doubt = ~f.coalesce(certain, f.lit(False))
    if whole_groups:
        doubt = f.max(doubt).over(Window.partitionBy("key"))
    doubtful = pairs.withColumn("doubt", doubt).where("doubt")
    return doubtful.orderBy("key", "rank").select("rank", "actual", "expected")


def _keyed(frame: DataFrame, other: DataFrame, options: Options, side: str) -> DataFrame:
    own, others = (_columns_by_name(each, options) for each in (frame, other))
    form = _Form(options, side)
    exact, shape, numbers = [f.lit(0)], [f.lit(0)], [_no_numbers()]
    for name in sorted(own):
        field, other_type = own[name], others[name].dataType
        exact.append(form.exact(f.col(field.name), field.dataType, other_type))
        shape.append(form.exact(f.col(field.name), field.dataType, other_type, shape=True))
        if options.tolerant:
            numbers.append(form.numbers(f.col(field.name), field.dataType, other_type))
    frame = _spark.sendable(frame).select(
        f.struct("*").alias(side),
        _struct(exact).alias(f"{side}_exact"),
        _struct(shape).alias(f"{side}_shape"),
        f.concat(*numbers).alias(f"{side}_numbers"),
        f.monotonically_increasing_id().alias("position"),
    )
    key = f.lit(0) if options.check_order else f.col(f"{side}_shape")
    order = Window.partitionBy("key").orderBy(
        "position" if options.check_order else f"{side}_numbers"
    )
    return (
        frame.withColumn("key", key).withColumn("rank", f.row_number().over(order)).drop("position")
    )


def _columns_by_name(frame: DataFrame, options: Options) -> dict[tuple[str, int], t.StructField]:
    names = frame.columns
    return {
        (name, names[:index].count(name)): field
        for index, (name, field) in enumerate(
            zip(names, _spark.sendable(frame).schema, strict=True)
        )
        if name not in options.ignore_columns
    }


def _struct(parts: list[Column]) -> Column:
    return f.struct(*(part.alias(f"p{index}") for index, part in enumerate(parts)))


def _no_numbers() -> Column:
    return f.array().cast("array<double>")


class _Form:
    """Rewrites a value of one side's type as a value that Spark can compare with the other's."""

    def __init__(self, options: Options, side: str) -> None:
        self._options = options
        self._side = side

    def exact(
        self, value: Column, own: t.DataType, other: t.DataType, shape: bool = False
    ) -> Column:
        """With shape, the numbers that a tolerance applies to are left out."""
        if isinstance(own, t.ArrayType) and isinstance(other, t.ArrayType):
            return f.transform(
                value, lambda e: self.exact(e, own.elementType, other.elementType, shape)
            )
        if isinstance(own, t.MapType) and isinstance(other, t.MapType):
            return f.transform(
                self._entries(value, own, other),
                lambda e: _struct(
                    [e["p0"], self.exact(e["p1"], own.valueType, other.valueType, shape)]
                ),
            )
        if (fields := _fields(value, own, other)) is not None:
            return f.when(
                value.isNotNull(),
                _struct([f.lit(0), *(self.exact(*field, shape) for field in fields)]),
            )
        if _are_numbers(own, other):
            number = self._number(value, own, other)
            if shape and self._tolerates(own, other):
                return f.when(_finite(value), "~").otherwise(value.cast("double").cast("string"))
            return _struct([number, f.when(number.isNull() & value.isNotNull(), self._side)])
        if isinstance(own, _STRINGS) and isinstance(other, _STRINGS):
            return value.cast("binary")  # A collation would make different strings equal.
        times = {type(own), type(other)}
        if times == {t.TimestampType, t.TimestampNTZType}:
            return value.cast("timestamp_ntz")
        if own != other or isinstance(own, t.NullType):  # Only nulls can be equal.
            return f.when(value.isNotNull(), self._side)
        return value

    def numbers(self, value: Column, own: t.DataType, other: t.DataType) -> Column:
        """Lists what shape leaves out."""
        found = _no_numbers()
        if isinstance(own, t.ArrayType) and isinstance(other, t.ArrayType):
            found = f.flatten(
                f.transform(value, lambda e: self.numbers(e, own.elementType, other.elementType))
            )
        elif isinstance(own, t.MapType) and isinstance(other, t.MapType):
            entries = self._entries(value, own, other)
            found = f.flatten(
                f.transform(
                    entries, lambda e: self.numbers(e["p1"], own.valueType, other.valueType)
                )
            )
        elif fields := _fields(value, own, other):
            found = reduce(f.concat, (self.numbers(*field) for field in fields))
        elif _are_numbers(own, other) and self._tolerates(own, other):
            number = self._near_double(self._rounded(value, own), own, other)
            found = f.when(_finite(value), f.array(f.coalesce(number, f.lit(math.nan))))
        return f.coalesce(found, _no_numbers())

    def _entries(self, value: Column, own: t.MapType, other: t.MapType) -> Column:
        keys = _Form(Options(), self._side)
        entries = f.transform(
            f.map_entries(value),
            lambda e: _struct([keys.exact(e["key"], own.keyType, other.keyType), e["value"]]),
        )
        return f.array_sort(
            entries,
            lambda a, b: f.when(a["p0"] < b["p0"], -1).when(a["p0"] > b["p0"], 1).otherwise(0),
        )

    def _tolerates(self, own: t.DataType, other: t.DataType) -> bool:
        whole = isinstance(own, t.IntegralType) and isinstance(other, t.IntegralType)
        return not whole and self._options.tolerant

    def _number(self, value: Column, own: t.DataType, other: t.DataType) -> Column:
        """Gives a number a type that both sides have, or null if that would change it."""
        if isinstance(own, t.IntegralType) and isinstance(other, t.IntegralType):
            return value.cast("bigint")
        value = self._rounded(value, own)
        if isinstance(own, _FLOATS):
            return self._near_double(value, own, other)
        if isinstance(other, _FLOATS):
            # A double's shortest spelling has all the digits of a number that has at most 15.
            digits = f.regexp_replace(value.cast("string"), r"E.*|\D", "")
            short = f.length(f.regexp_replace(digits, "^0+|0+$", "")) <= 15
            return f.when(short & (f.abs(value.cast("double")) < 2.0**53), value.cast("double"))
        scale = max(getattr(own, "scale", 0), getattr(other, "scale", 0))
        if own == other:
            return value
        fits = f.abs(value.cast("double")) < 0.99 * 10.0 ** (38 - scale)
        return f.when(fits, value.cast(t.DecimalType(38, scale)))

    def _rounded(self, value: Column, own: t.DataType) -> Column:
        """Applies the precision. A real becomes the double with its digits: 0.1 stays 0.1."""
        if isinstance(own, t.FloatType):
            # Java does not always print the shortest digits of a large real.
            spelled = value.cast("string").cast("double")
            value = f.when(f.abs(value) < 2.0**24, spelled).otherwise(value.cast("double"))
        places = self._options.precision
        if places is None:
            return value
        if isinstance(own, t.IntegralType):
            value = value.cast(t.DecimalType(20, 0))
        # Left as it is, a number is matched with fewer others, which is safe.
        most = 10.0 ** min(15 - places, 15)
        if isinstance(own, _FLOATS):
            return f.when(f.abs(value) < most, f.round(value, places)).otherwise(value)
        return f.round(value, places)

    def _near_double(self, value: Column, own: t.DataType, other: t.DataType) -> Column:
        """Gives null where the binary would take the rounded value for another number."""
        value = value.cast("double")
        if isinstance(own, t.FloatType) and isinstance(other, t.DoubleType):
            return f.when(~_finite(value) | (f.abs(value) < 2.0**24), value)
        return value


def _are_numbers(own: t.DataType, other: t.DataType) -> bool:
    return isinstance(own, t.NumericType) and isinstance(other, t.NumericType)


def _fields(
    value: Column, own: t.DataType, other: t.DataType
) -> list[tuple[Column, t.DataType, t.DataType]] | None:
    if (
        isinstance(own, t.StructType)
        and isinstance(other, t.StructType)
        and own.names == other.names
    ):
        return [(value[a.name], a.dataType, b.dataType) for a, b in zip(own, other, strict=True)]
    return None


def _finite(number: Column) -> Column:
    return f.abs(number.cast("double")) < float("inf")  # Spark sorts NaN above infinity.
