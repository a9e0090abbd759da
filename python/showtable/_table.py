"""Reading a table into a frame of any engine."""

from __future__ import annotations

import datetime
import decimal
import json
import uuid
import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeGuard, TypeVar

from showtable._places import places_of, stack
from showtable._reading import Readable, Reading
from showtable._running import ask, remember

if TYPE_CHECKING:
    import pandas as pd
    import polars as pl
    import pyarrow as pa
    from pyspark.sql import DataFrame, SparkSession
    from pyspark.sql.types import StructType

_Frame = TypeVar("_Frame")


class Table(Readable):
    """A table that has been checked; see `table`. Each method makes a new frame."""

    def __init__(self, reading: Reading, metadata: Mapping[str, Any]) -> None:
        __tracebackhide__ = True
        self._reading = reading
        self._metadata = metadata
        self._read = ask("read", reading)

    def __repr__(self) -> str:
        return f"table({self._reading.text!r})"

    def to_arrow(self) -> pa.Table:
        """Returns an Arrow table. A `timestamp` is in UTC."""
        return self._made(self._read.arrow())

    def to_pandas(self) -> pd.DataFrame:
        """Returns a pandas frame. Integers and booleans take a nullable dtype if they hold a null."""
        from showtable import _pandas

        return self._made(_pandas.from_arrow(self._read.arrow()))

    def to_polars(self) -> pl.DataFrame:
        """Returns a Polars frame."""
        import polars as pl

        arrow = self._read.arrow()
        if len(set(arrow.column_names)) < arrow.num_columns:
            raise ValueError(f"Polars does not allow a column name twice: {arrow.column_names}")
        return self._made(pl.DataFrame(arrow))

    def to_spark(self, spark: SparkSession) -> DataFrame:
        """Returns a Spark DataFrame. A `timestamp` is in the session's zone, as show() prints it."""
        __tracebackhide__ = True
        return read_to_spark(self._reading, spark, self._metadata)

    def _made(self, frame: _Frame) -> _Frame:
        remember(frame, self._reading)
        return frame


def read_to_spark(reading: Reading, spark: SparkSession, metadata: Mapping[str, Any]) -> DataFrame:
    __tracebackhide__ = True
    from showtable import _spark

    reading = replace(reading, zone=_spark.zone_of(spark))
    read = ask("read", reading)
    frame = _spark.select(_spark.from_arrow(spark, read.arrow(), metadata), read.select)
    remember(frame, reading)
    return frame


def table(
    text: str,
    *,
    schema: str | Mapping[str, str] | StructType | pa.Schema | None = None,
    defaults: Mapping[str, object] | None = None,
) -> Table:
    """Reads the text of a table.

    Args:
        text: What show() prints, with an optional type row and comments.
        schema: All the frame's columns, in order. The table may leave some out.
        defaults: The value of each column that the table leaves out. Without one it is null.

    Raises:
        ValueError: The table is wrong. The message gives the line, the column and the cause.
    """
    __tracebackhide__ = True
    if not isinstance(text, str):
        raise TypeError(f"a table is a str, not {type(text).__name__}")
    cells = tuple((name, _json_cell(name, value)) for name, value in (defaults or {}).items())
    reading = Reading(text, places_of(stack()), closed=schema is not None, defaults=cells)
    metadata = {}
    if isinstance(schema, str):
        reading = replace(reading, ddl=schema)
    elif isinstance(schema, Mapping) and all(isinstance(entry, str) for entry in schema.values()):
        fields = (f"`{name.replace('`', '``')}` {entry}" for name, entry in schema.items())
        reading = replace(reading, ddl=",".join(fields))
    elif _is_spark(schema):
        reading = replace(reading, spark=schema.jsonValue())
        metadata = {field.name: field.metadata for field in schema}
    elif schema is not None or defaults:
        reading = replace(reading, schema=_empty_frame(schema, defaults or {}))
    checked = Table(reading, metadata)
    if isinstance(schema, str):  # A mapping has a type row's names, which surprise nobody.
        for warning in checked._read.warnings:
            warnings.warn(warning, stacklevel=2)
    return checked


def _is_spark(schema: object) -> TypeGuard[StructType]:
    return type(schema).__module__.startswith("pyspark.") and hasattr(schema, "fields")


def _empty_frame(schema: Any, defaults: Mapping[str, object]) -> pa.Table:
    import pyarrow as pa
    from showtable import _arrow, _objects

    if schema is None:
        schema = _objects.rows_to_arrow([defaults], None).schema
    elif type(schema).__module__.startswith("polars."):
        schema = schema.to_frame().to_arrow().schema
    if not isinstance(schema, pa.Schema):
        raise TypeError(
            "schema is DDL text, a mapping of names to type names, or a Spark, Polars or Arrow"
            f" schema, not {type(schema).__name__}"
        )
    return _arrow.sendable(pa.Table.from_batches([], schema))


def _json_cell(name: str, value: object) -> str:
    """Spells a default as a JSON cell, for the binary to read as the column's type."""

    def plain(part: object) -> object:
        if isinstance(part, Mapping):
            return {str(plain(key)): plain(item) for key, item in part.items()}
        if isinstance(part, list | tuple):
            return [plain(item) for item in part]
        if isinstance(part, bytes | bytearray):
            return f"[{part.hex()}]"
        if isinstance(part, float) and part - part != 0:  # JSON has no NaN or infinity.
            return str(part)
        return str(part) if isinstance(part, datetime.date | decimal.Decimal | uuid.UUID) else part

    try:
        return json.dumps(plain(value))
    except TypeError as error:
        raise ValueError(f"defaults: a table cannot hold {value!r} (column {name})") from error
