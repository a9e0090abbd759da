"""pandas to and from Arrow."""

from __future__ import annotations

import pandas as pd
import pyarrow as pa
from showtable import _objects


def from_arrow(table: pa.Table) -> pd.DataFrame:
    frame = pd.DataFrame({index: _series(column) for index, column in enumerate(table.columns)})
    frame.columns = table.column_names
    return frame


def _series(column: pa.ChunkedArray) -> pd.Series:
    # pyarrow would turn integers that have a null among them into floats, nested ones too.
    if pa.types.is_nested(column.type):
        return pd.Series([_objects.to_python(value) for value in column], dtype=object)
    if column.null_count and pa.types.is_boolean(column.type):
        return pd.Series(column.to_pylist(), dtype="boolean")
    if column.null_count and pa.types.is_integer(column.type):
        return pd.Series(column.to_pylist(), dtype=str(column.type).capitalize())
    return column.to_pandas()


def to_arrow(frame: pd.DataFrame | pd.Series, hints: pa.Schema | None) -> pa.Table:
    """Converts the columns, with the named levels of the index before them."""
    if isinstance(frame, pd.Series):
        frame = frame.to_frame("value" if frame.name is None else frame.name)
    levels = [
        (name, frame.index.get_level_values(level))
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in frame.columns
    ]
    columns = [(str(name), values) for name, values in [*levels, *frame.items()]]
    arrays = [_array(name, values, _objects.hint_for(hints, name)) for name, values in columns]
    return pa.Table.from_arrays(arrays, [name for name, _ in columns])


def _array(name: str, values: pd.Series | pd.Index, hint: pa.DataType | None) -> pa.Array:
    if values.dtype == object:
        missing = zip(values, values.isna(), strict=True)
        return _objects.to_array(name, [None if null else value for value, null in missing], hint)
    if isinstance(values.dtype, pd.PeriodDtype | pd.IntervalDtype):
        values = values.astype("string")
    elif isinstance(values.dtype, pd.SparseDtype):
        values = values.astype(values.dtype.subtype)
    try:
        return pa.array(values, from_pandas=values.dtype.kind != "f")  # It would make NaN null.
    except pa.ArrowException as error:
        raise ValueError(f"a table cannot hold {values.dtype} (column {name})") from error
