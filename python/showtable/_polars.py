"""Polars to Arrow."""

from __future__ import annotations

from typing import Any

import polars as pl
import pyarrow as pa


def to_arrow(frame: pl.DataFrame | pl.LazyFrame | pl.Series, size: int) -> pa.Table:
    eager = (
        (frame.to_frame() if isinstance(frame, pl.Series) else frame).lazy().head(size).collect()
    )
    for name, dtype in eager.schema.items():
        exportable = _exportable(name, dtype)
        try:
            if exportable != dtype:
                eager = eager.cast({name: exportable})
        except pl.exceptions.PolarsError as error:
            raise ValueError(f"a table holds at most 38 digits (column {name})") from error
    return eager.to_arrow()


def _exportable(name: str, dtype: Any) -> Any:
    """Returns a type that holds the same values, and that Arrow has."""
    if dtype == pl.Object:  # Arrow would get their addresses.
        raise ValueError(f"a table cannot hold Python objects (column {name})")
    if str(dtype) in ("Int128", "UInt128"):
        return pl.Decimal(38, 0)
    if isinstance(dtype, pl.List):
        return pl.List(_exportable(name, dtype.inner))
    if isinstance(dtype, pl.Array):
        return pl.Array(_exportable(name, dtype.inner), dtype.size)
    if isinstance(dtype, pl.Struct):
        return pl.Struct({field.name: _exportable(name, field.dtype) for field in dtype.fields})
    if type(dtype).__name__ == "Map":
        return type(dtype)(_exportable(name, dtype.key), _exportable(name, dtype.value))
    return dtype
