"""Spark DataFrames, classic or Connect, to and from Arrow."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from typing import Any, cast

import pyarrow as pa
from pyspark.errors import PySparkException
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql import types as t
from showtable import _bridge
from showtable._index import Level, column_names
from showtable._objects import to_python
from showtable._spark_types import arrow_schema, is_known, parts, spark_schema

# Each partition of a job may send the driver as many rows as the limit.
_MOST_ROWS_IN_FLIGHT = 250_000

_REPLACEMENT = "\N{REPLACEMENT CHARACTER}".encode()


def zone_of(spark: SparkSession) -> str:
    zone = spark.conf.get("spark.sql.session.timeZone")
    return zone if isinstance(zone, str) else "UTC"


def active_zone() -> str:
    spark = SparkSession.getActiveSession()
    return zone_of(spark) if spark else ""


def from_arrow(spark: SparkSession, table: pa.Table, metadata: Mapping[str, Any]) -> DataFrame:
    schema = spark_schema(table.schema)
    for field in schema:
        field.metadata = metadata.get(field.name) or {}
    # Arrow is quicker, as it needs no Python worker, but only Spark 4 takes it.
    if hasattr(DataFrame, "toArrow") and _survives_arrow(schema):
        return spark.createDataFrame(table, schema)
    columns = [[to_python(value, hashable=True) for value in column] for column in table.columns]
    return spark.createDataFrame(list(zip(*columns, strict=True)), schema)


def _survives_arrow(schema: t.StructType) -> bool:
    """PySpark refuses a name given twice, and its cast fails on a nested void or "not null"."""
    structs = [part for part in parts(schema) if isinstance(part, t.StructType)]
    nested = [part for field in schema for part in list(parts(field.dataType))[1:]]
    return (
        all(len(set(struct.names)) == len(struct) for struct in structs)
        and all(field.nullable for struct in structs[1:] for field in struct)
        and t.NullType() not in nested
    )


def plain(frame: Any, mentioned: Collection[str] | None) -> DataFrame:
    """Returns a DataFrame as it is, and a pandas-on-Spark frame with its index as in pandas."""
    if not type(frame).__module__.startswith("pyspark.pandas"):
        return cast("DataFrame", frame)
    if frame.ndim == 1:
        frame = frame.to_frame("value" if frame.name is None else frame.name)
    own, names = [str(name) for name in frame.columns], frame.index.names
    whole = _by_position(frame.to_spark(index_col=[f"__level_{i}__" for i in range(len(names))]))
    levels = [
        Level(name, not isinstance(field.dataType, t.IntegralType))
        for name, field in zip(names, whole.schema, strict=False)
    ]
    kept = {**column_names(levels, own, mentioned), **dict(enumerate(own, len(names)))}
    return whole.select(*(f"c{index}" for index in kept)).toDF(*kept.values())


def _by_position(frame: DataFrame) -> DataFrame:
    return frame.toDF(*(f"c{index}" for index in range(len(frame.columns))))


def select(frame: DataFrame, expressions: list[str]) -> DataFrame:
    """Applies the binary's conversions, if it has any. See spark_sql.go in internal/bridge."""
    if not expressions:
        return frame
    return _by_position(frame).selectExpr(*expressions).toDF(*frame.columns)


def sendable(frame: DataFrame) -> DataFrame:
    """Names the columns by position, and converts the types that Arrow or a type row lacks."""
    if not is_known(frame.schema):
        frame = select(frame, _bridge.call("project", spark=frame.schema.jsonValue()).select)
    return _by_position(frame)


def to_arrow(frame: DataFrame, limit: int) -> pa.Table:
    """Fetches at most limit rows."""
    if frame.isStreaming:
        raise TypeError("a streaming DataFrame cannot be compared; write it to a memory sink first")
    schema, names = frame.schema, frame.columns
    if not is_known(schema) or len(set(names)) < len(names):
        frame = sendable(frame)
        schema = frame.schema
    with _in_one_job(frame.sparkSession, limit):
        return _fetch(frame.limit(limit), schema).rename_columns(names)


@contextmanager
def _in_one_job(spark: SparkSession, limit: int) -> Iterator[None]:
    """Under a limit Spark tries one partition, then more, but a passing test needs them all."""
    key = "spark.sql.limit.initialNumPartitions"
    with ExitStack() as restore:
        with suppress(PySparkException):  # a managed cluster may hide or lock the setting
            if spark.conf.get(key, None) is None:
                spark.conf.set(key, max(_MOST_ROWS_IN_FLIGHT // (limit + 1), 1))
                restore.callback(spark.conf.unset, key)
        yield


def _fetch(frame: DataFrame, schema: t.StructType) -> pa.Table:
    arrow = arrow_schema(schema)
    # collect() needs no job for local data, but gives times in the machine's zone and maps in any order.
    lossy = (t.TimestampType, t.TimestampNTZType, t.MapType)
    if not any(isinstance(part, lossy) for part in parts(schema)):
        with suppress(ValueError, OverflowError):  # a year that Python has no date for
            rows = frame.collect()
            arrays = [
                pa.array([row[i] for row in rows], field.type) for i, field in enumerate(arrow)
            ]
            # It also gives U+FFFD for whatever in a string is not UTF-8.
            if not any(_REPLACEMENT in buffer for array in arrays for buffer in _bytes(array)):
                return pa.Table.from_arrays(arrays, schema=arrow)
    # Spark 3.5 has no toArrow(), and Spark 4's ends in a cast that fails on some nested types.
    private: Any = frame
    if hasattr(type(frame), "_to_table"):  # Connect
        return private._to_table()[0]
    if hasattr(type(frame), "_collect_as_arrow"):
        batches = private._collect_as_arrow()
        return pa.Table.from_batches(batches, None if batches else arrow)
    return frame.toArrow()


def _bytes(array: pa.Array) -> list[bytes]:
    return [buffer.to_pybytes() for buffer in array.buffers() if buffer is not None]
