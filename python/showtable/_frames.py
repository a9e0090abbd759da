"""Turns a frame of any engine into Arrow, without importing an engine that is not in use."""

from __future__ import annotations

import sys
from collections.abc import Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pyarrow as pa

# How many rows are fetched beyond those expected: enough to show and accept, and no more.
SPARE_ROWS = 1000

# The binary's own limit.
MAX_ROWS = 2_000_000

PANDAS_LIKE = ("pandas", "pandas-on-spark")

# Each engine, with the start of its classes' module and their names.
_ENGINES = {
    "spark": ("pyspark.sql", {"DataFrame"}),
    "pandas-on-spark": ("pyspark.pandas", {"DataFrame", "Series"}),
    "rdd": ("pyspark", {"RDD"}),
    "pandas": ("pandas", {"DataFrame", "Series"}),
    "polars": ("polars", {"DataFrame", "LazyFrame", "Series"}),
    "arrow": ("pyarrow", {"Table", "RecordBatch"}),
    "duckdb": ("duckdb", {"DuckDBPyRelation"}),
    "ibis": ("ibis", {"Table", "Column"}),
    "rows": ("builtins", {"list"}),
}


@dataclass(frozen=True)
class Fetched:
    arrow: pa.Table
    partial: bool  # There are more rows than these.
    zone: str = ""  # The Spark session's; otherwise each column has its own.
    nan_is_null: bool = False


def engine_of(frame: object) -> str:
    """Returns a key of _ENGINES, or "stream" for anything else that gives an Arrow stream."""
    for kind in type(frame).__mro__:
        module = kind.__module__.lstrip("_") + "."
        for engine, (package, names) in _ENGINES.items():
            if kind.__name__ in names and module.startswith(package + "."):
                return engine
    if hasattr(frame, "__arrow_c_stream__"):
        return "stream"
    raise TypeError(
        "a frame is one of Spark, pandas, Polars, Arrow, DuckDB or Ibis, anything with"
        f" __arrow_c_stream__, or an RDD or list of rows, not {type(frame).__name__}"
    )


def takes_hints(frame: object) -> bool:
    """Says whether what is fetched depends on the other side. Such a frame can be fetched twice."""
    return engine_of(frame) in (*PANDAS_LIKE, "polars", "rdd", "rows")


def fetch(frame: Any, limit: int, hints: pa.Schema | None = None, labels: bool = False) -> Fetched:
    """Fetches at most limit rows.

    Hints are the other side's types, for values that have none. With labels, an unnamed pandas
    index of labels is a column even if the hints do not have it.
    """
    from showtable import _arrow

    mentioned = None if labels else hints.names if hints else ()
    arrow, zone = _first_rows(frame, limit + 1, hints, mentioned)
    partial = arrow.num_rows > limit
    arrow = _arrow.sendable(arrow.slice(0, limit) if partial else arrow)
    return Fetched(arrow, partial, zone, engine_of(frame) in PANDAS_LIKE)


def _first_rows(
    frame: Any, size: int, hints: pa.Schema | None, mentioned: Collection[str] | None
) -> tuple[pa.Table, str]:
    """Returns the rows, and the zone of the Spark session if they are from one."""
    import pyarrow as pa

    match engine_of(frame):
        case "spark" | "pandas-on-spark":
            from showtable import _spark

            frame = _spark.plain(frame, mentioned)
            return _spark.to_arrow(frame, size), _spark.zone_of(frame.sparkSession)
        case "pandas":
            from showtable import _pandas

            return _naive_as_hinted(
                _pandas.to_arrow(frame.iloc[:size], hints, mentioned), hints
            ), ""
        case "polars":
            from showtable import _polars

            return _naive_as_hinted(_polars.to_arrow(frame, size), hints), ""
        case "arrow":
            return pa.table(frame), ""
        case "duckdb":
            _check_duckdb(frame)
            return _from_stream(frame.limit(size), size), ""
        case "ibis":
            return frame.as_table().limit(size).to_pyarrow(), ""
        case "stream":
            return _from_stream(frame, size), ""
        case "rdd":
            return _from_rows(frame.take(size), hints)
    return _from_rows(frame[:size], hints)


def _from_rows(rows: list[Any], hints: pa.Schema | None) -> tuple[pa.Table, str]:
    from showtable import _objects

    zone = ""
    if "pyspark.sql" in sys.modules and any(hasattr(row, "__fields__") for row in rows[:1]):
        from showtable import _spark

        zone = _spark.active_zone()
    return _objects.rows_to_arrow(rows, hints, local=bool(zone)), zone


def _from_stream(frame: object, size: int) -> pa.Table:
    import pyarrow as pa

    try:
        reader = pa.RecordBatchReader.from_stream(frame)
    except pa.ArrowInvalid as error:
        raise TypeError(f"{type(frame).__name__} gives no stream of rows: {error}") from error
    batches, count = [], 0
    with reader:  # DuckDB runs no other query while a result is open.
        for batch in reader:
            batches.append(batch)
            count += batch.num_rows
            if count >= size:
                break
        return pa.Table.from_batches(batches, reader.schema)


def _check_duckdb(relation: Any) -> None:
    """Refuses the types of which DuckDB gives Arrow only a part."""
    for name, of in zip(relation.columns, relation.types, strict=True):
        if "TIME WITH TIME ZONE" in str(of):
            raise ValueError(
                f"a table cannot hold {of} exactly; cast it to VARCHAR (column {name})"
            )


def _naive_as_hinted(arrow: pa.Table, hints: pa.Schema | None) -> pa.Table:
    """Lets times without a zone, the default in pandas and Polars, pass as `timestamp`."""
    import pyarrow as pa
    from showtable._objects import hint_for

    for index, field in enumerate(arrow.schema):
        zone = getattr(hint_for(hints, field.name), "tz", None)
        if zone and pa.types.is_timestamp(field.type) and field.type.tz is None:
            import pyarrow.compute as pc

            try:
                zoned = pc.assume_timezone(arrow[index], zone, ambiguous="earliest")
            except pa.ArrowInvalid:
                continue  # The zone's clocks skipped one of the times, so they are not in it.
            arrow = arrow.set_column(index, field.name, zoned)
    return arrow
