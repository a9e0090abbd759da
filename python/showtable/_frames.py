"""Turns a frame of any engine into Arrow, without importing an engine that is not in use."""

from __future__ import annotations

import sys
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pyarrow as pa

# How many rows are fetched beyond those expected: enough to show and accept, and no more.
SPARE_ROWS = 1000

# The binary's own limit.
MAX_ROWS = 2_000_000


@dataclass(frozen=True)
class Fetched:
    arrow: pa.Table
    partial: bool  # There are more rows than these.
    zone: str = ""  # The Spark session's; otherwise each column has its own.
    nan_is_null: bool = False


def engine_of(frame: object) -> str:
    """Returns spark, rdd, pandas, polars, arrow or rows."""
    for kind in type(frame).__mro__:
        package, name = kind.__module__.partition(".")[0], kind.__name__
        if kind.__module__.startswith("pyspark.sql") and name == "DataFrame":
            return "spark"
        if package == "pyspark" and name == "RDD":
            return "rdd"
        if package in ("pandas", "polars") and name in ("DataFrame", "LazyFrame", "Series"):
            return package
        if package == "pyarrow" and name in ("Table", "RecordBatch"):
            return "arrow"
    if isinstance(frame, list):
        return "rows"
    raise TypeError(
        "a frame is a Spark DataFrame, an RDD or list of Rows, a pandas DataFrame or Series,"
        f" a Polars frame or an Arrow table, not {type(frame).__name__}"
    )


def takes_hints(frame: object) -> bool:
    return engine_of(frame) not in ("spark", "arrow")


def fetch(frame: Any, limit: int, hints: pa.Schema | None = None) -> Fetched:
    """Fetches at most limit rows. Hints are the other side's types, for values that have none."""
    import pyarrow as pa

    engine, zone, size = engine_of(frame), "", limit + 1
    if engine == "spark":
        from showtable import _spark

        arrow, zone = _spark.to_arrow(frame, size), _spark.zone_of(frame.sparkSession)
    elif engine == "pandas":
        from showtable import _pandas

        arrow = _naive_as_hinted(_pandas.to_arrow(frame.iloc[:size], hints), hints)
    elif engine == "polars":
        arrow = _naive_as_hinted(_from_polars(frame, size), hints)
    elif engine == "arrow":
        arrow = pa.table(frame).slice(0, size)
    else:
        from showtable import _objects

        rows = frame.take(size) if engine == "rdd" else frame[:size]
        if "pyspark.sql" in sys.modules and any(hasattr(row, "__fields__") for row in rows[:1]):
            from showtable import _spark

            zone = _spark.active_zone()
        arrow = _objects.rows_to_arrow(rows, hints, local=bool(zone))
    arrow = _widen_decimals(arrow)
    partial = arrow.num_rows > limit
    return Fetched(arrow.slice(0, limit) if partial else arrow, partial, zone, engine == "pandas")


def _from_polars(frame: Any, size: int) -> pa.Table:
    import polars as pl

    eager = (
        (frame.to_frame() if isinstance(frame, pl.Series) else frame).lazy().head(size).collect()
    )
    for name, dtype in eager.schema.items():
        if dtype == pl.Object:  # Arrow would get their addresses.
            raise ValueError(f"a table cannot hold Python objects (column {name})")
        if str(dtype) in ("Int128", "UInt128"):  # Arrow has no such type.
            eager = eager.cast({name: pl.Decimal(38, 0)})
    return eager.to_arrow()


def _widen_decimals(arrow: pa.Table) -> pa.Table:
    """The binary's Arrow library is older than the 32- and 64-bit decimals."""
    import pyarrow as pa

    for index, field in enumerate(arrow.schema):
        if pa.types.is_decimal(field.type) and field.type.bit_width < 128:
            wide = pa.decimal128(field.type.precision, field.type.scale)
            arrow = arrow.set_column(index, field.with_type(wide), arrow[index].cast(wide))
    return arrow


def _naive_as_hinted(arrow: pa.Table, hints: pa.Schema | None) -> pa.Table:
    """Lets times without a zone, the default in pandas and Polars, pass as `timestamp`."""
    import pyarrow as pa
    from showtable._objects import hint_for

    for index, field in enumerate(arrow.schema):
        hint = hint_for(hints, field.name)
        if (
            pa.types.is_timestamp(field.type)
            and field.type.tz is None
            and getattr(hint, "tz", None)
        ):
            import pyarrow.compute as pc

            zone = getattr(hint, "tz", None)
            zoned = pc.assume_timezone(
                arrow[index], zone, ambiguous="earliest", nonexistent="latest"
            )
            arrow = arrow.set_column(index, field.name, zoned)
    return arrow
