"""pandas to and from Arrow."""

from __future__ import annotations

from collections.abc import Collection

import pandas as pd
import pyarrow as pa
from showtable import _arrow, _objects
from showtable._index import Level, column_names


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


def to_arrow(
    frame: pd.DataFrame | pd.Series, hints: pa.Schema | None, mentioned: Collection[str] | None
) -> pa.Table:
    """Converts the columns, with the levels of the index that count before them."""
    if isinstance(frame, pd.Series):
        frame = frame.to_frame("value" if frame.name is None else frame.name)
    own = [(str(name), values) for name, values in frame.items()]
    levels = [frame.index.get_level_values(number) for number in range(frame.index.nlevels)]
    described = [Level(level.name, _holds_labels(level)) for level in levels]
    columns = [
        (name, levels[number])
        for number, name in column_names(described, dict(own), mentioned).items()
        # set_index(drop=False) leaves a copy.
        if not any(name == other and levels[number].equals(pd.Index(c)) for other, c in own)
    ]
    columns += own
    arrays = [_array(name, values, _objects.hint_for(hints, name)) for name, values in columns]
    return pa.Table.from_arrays(arrays, [name for name, _ in columns])


def _holds_labels(level: pd.Index) -> bool:
    return level.inferred_type not in ("integer", "empty")


def _array(name: str, values: pd.Series | pd.Index, hint: pa.DataType | None) -> pa.Array:
    dtype = values.dtype
    if isinstance(dtype, pd.CategoricalDtype):
        codes = values.array.codes
        used = values.array.remove_unused_categories() if (codes >= 0).any() else values.array
        return _array(name, used.categories, hint).take(pa.array(used.codes, mask=codes < 0))
    if isinstance(dtype, pd.SparseDtype):
        return _array(name, pd.Series(values.to_numpy()), hint)
    if pd.api.types.is_object_dtype(dtype):
        return _objects.to_array(name, _present(values), hint)
    if isinstance(dtype, pd.PeriodDtype | pd.IntervalDtype):
        # A period's text does not say how long it is, so its type goes along.
        label = str(dtype) if isinstance(dtype, pd.PeriodDtype) else "pandas.Interval"
        texts = [None if value is None else str(value) for value in _present(values)]
        return _arrow.wrapped(label, pa.array(texts, pa.string()))
    try:
        array = pa.array(values, from_pandas=dtype.kind != "f")  # It would make NaN null.
    except (pa.ArrowException, TypeError) as error:
        raise ValueError(f"a table cannot hold {dtype} (column {name})") from error
    return array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array


def _present(values: pd.Series | pd.Index) -> list[object]:
    return [None if null else value for value, null in zip(values, values.isna(), strict=True)]
