"""Plain Python values to and from Arrow.

They carry no exact type: 1 may be an int or a bigint, and None anything. So a
column takes the type that the other side has for it, if that loses nothing.
"""

from __future__ import annotations

import dataclasses
import datetime
import decimal
import sys
import uuid
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from typing import Any

import pyarrow as pa
from showtable._arrow import offsets

_CONVERSION_ERRORS = (pa.ArrowException, TypeError, ValueError, OverflowError)

# What pyarrow converts without loss. A class comes before those that it is derived from.
_FAMILIES = (
    *(bool, int, float, decimal.Decimal, str, bytes, uuid.UUID),
    *(datetime.datetime, datetime.date, datetime.time, datetime.timedelta),
)


def to_python(value: pa.Scalar, hashable: bool = False) -> Any:
    """Gives a map as a dict. If hashable, arrays and structs are tuples, so any may be its key."""
    if not value.is_valid:
        return None
    if pa.types.is_map(value.type):
        pairs = [(to_python(e[0], hashable), to_python(e[1], hashable)) for e in value.values]
        return dict(pairs) if hashable or not pa.types.is_nested(value.type.key_type) else pairs
    if pa.types.is_list(value.type):
        return (tuple if hashable else list)(to_python(e, hashable) for e in value.values)
    if pa.types.is_struct(value.type):
        members = [(f.name, to_python(value[i], hashable)) for i, f in enumerate(value.type)]
        return tuple(member for _, member in members) if hashable else dict(members)
    if pa.types.is_timestamp(value.type) and value.type.tz:
        # In another zone, the last day of 9999 may be in a year that Python does not have.
        value = pa.scalar(value.value, pa.timestamp(value.type.unit, "UTC"))
    return value.as_py()


def hint_for(hints: pa.Schema | pa.StructType | None, name: str) -> pa.DataType | None:
    fields = (field for field in hints or () if field.name == name)
    return next((field.type for field in fields if not pa.types.is_null(field.type)), None)


def rows_to_arrow(rows: Sequence[Any], hints: pa.Schema | None, local: bool = False) -> pa.Table:
    """Converts Rows, named tuples, dataclasses or dicts.

    If local, times without a zone are as Spark collects them.
    """
    if not rows:
        return pa.Table.from_batches([], hints or pa.schema([]))
    for row in rows:
        if _names(row) is None:
            kinds = "a Row with names, a named tuple, a dataclass or a dict"
            raise TypeError(f"a row is {kinds}, not {row!r}")
    names, columns = _transpose(rows)
    arrays = [
        to_array(n, c, hint_for(hints, n), local) for n, c in zip(names, columns, strict=True)
    ]
    return pa.Table.from_arrays(arrays, names)


def to_array(
    name: str, values: list[Any], hint: pa.DataType | None, local: bool = False
) -> pa.Array:
    try:
        return _array(values, hint, local)
    except _CONVERSION_ERRORS as error:
        raise ValueError(
            f"the values of column {name} are not of one type that a table can hold: {error}"
        ) from error


def _names(row: Any) -> Sequence[Any] | None:
    if isinstance(row, Mapping):
        return list(row)
    if isinstance(row, tuple):
        return getattr(row, "__fields__", getattr(row, "_fields", None))
    if dataclasses.is_dataclass(type(row)):
        return [field.name for field in dataclasses.fields(row)]
    return None


def _values(row: Any) -> Iterable[Any]:
    if isinstance(row, Mapping):
        return row.values()
    return row if isinstance(row, tuple) else [getattr(row, name) for name in _names(row) or ()]


def _transpose(rows: Sequence[Any]) -> tuple[list[str], list[list[Any]]]:
    """Splits rows into columns by name; a name that a row has twice is two columns."""
    columns: dict[tuple[str, int], list[Any]] = {}
    for index, row in enumerate(rows):
        seen: dict[str, int] = {}
        for name, value in zip(map(str, _names(row) or ()), _values(row), strict=True):
            key = name, seen.get(name, 0)
            seen[name] = key[1] + 1
            if key not in columns:
                columns[key] = [None] * len(rows)
            columns[key][index] = value
    return [name for name, _ in columns], list(columns.values())


def _plain(value: Any) -> Any:
    """Returns Python's own form of a value of NumPy or pandas."""
    if type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return None
    if isinstance(value, bytearray | memoryview):
        return bytes(value)
    if isinstance(value, set | frozenset):
        return sorted(value)
    numpy = sys.modules.get("numpy")
    if numpy is None or not isinstance(value, numpy.ndarray | numpy.generic):
        return value
    if value.dtype.kind not in "mM":
        return value.tolist()  # It gives None for what is masked.
    # tolist() would give nanoseconds as integers.
    if value.ndim > 0:
        return list(value)
    return None if numpy.isnat(value) else value


def _array(values: list[Any], hint: pa.DataType | None, local: bool) -> pa.Array:
    values = [_plain(value) for value in values]
    present = [value for value in values if value is not None]
    if not present:
        return pa.nulls(len(values), hint)
    hint = hint or pa.null()
    is_map, is_struct = pa.types.is_map(hint), pa.types.is_struct(hint)

    if all(isinstance(value, Mapping) for value in present):
        # Spark collects a map as a dict, while pandas holds a struct in one.
        keys = list(chain.from_iterable(present))
        is_map = (
            is_map
            or not keys
            or (local and not is_struct)
            or not all(isinstance(k, str) for k in keys)
        )
        if is_map:
            return _map([None if v is None else list(v.items()) for v in values], hint, local)
    if all(_names(value) is not None for value in present):
        names, columns = _transpose(values)
        hints = [hint_for(hint if is_struct else None, name) for name in names]
        children = [_array(c, h, local) for c, h in zip(columns, hints, strict=True)]
        mask = pa.array([value is None for value in values])
        return pa.StructArray.from_arrays(children, names, mask=mask)
    if all(isinstance(value, list | tuple) for value in present):
        elements = list(chain.from_iterable(present))
        if is_map and all(isinstance(pair, tuple) and len(pair) == 2 for pair in elements):
            return _map(values, hint, local)
        child = _array(elements, getattr(hint, "value_type", None), local)
        return pa.ListArray.from_arrays(_offsets_of(values), child)
    return _scalars(values, present, hint, local)


def _offsets_of(lists: list[Any]) -> pa.Array:
    return offsets(None if each is None else len(each) for each in lists)


def _map(maps: list[Any], hint: pa.DataType, local: bool) -> pa.Array:
    pairs = list(chain.from_iterable(filter(None, maps)))
    keys = _array([key for key, _ in pairs], getattr(hint, "key_type", pa.string()), local)
    items = _array([item for _, item in pairs], getattr(hint, "item_type", None), local)
    return pa.MapArray.from_arrays(_offsets_of(maps), keys, items)


def _scalars(values: list[Any], present: list[Any], hint: pa.DataType, local: bool) -> pa.Array:
    # pyarrow would quietly turn a time into a date, or text into bytes.
    families = {_family(value) for value in present}
    if len(families) > 1 and families not in ({int, float}, {int, decimal.Decimal}):
        raise TypeError(" and ".join(sorted(family.__name__ for family in families)))
    if families == {uuid.UUID}:
        return pa.array([value and str(value) for value in values], pa.string())
    if families == {datetime.datetime}:
        return _timestamps(values, present, hint, local)
    if families == {datetime.timedelta}:
        return pa.array(values, pa.duration(_unit(present, "nanoseconds")))
    if families == {datetime.time} and any(value.tzinfo for value in present):
        raise ValueError("a time of day has a zone")
    if (
        (families == {int} and pa.types.is_integer(hint))
        or (float in families and pa.types.is_floating(hint))
        or (decimal.Decimal in families and pa.types.is_decimal(hint))
    ):
        with suppress(*_CONVERSION_ERRORS):
            array = pa.array(values, hint)
            if all(
                a == b or (a != a and b != b)
                for a, b in zip(array.to_pylist(), values, strict=True)
            ):
                return array
    try:
        return pa.array(values)
    except OverflowError:
        return pa.array(values, pa.decimal128(38, 0))


def _timestamps(values: list[Any], present: list[Any], hint: pa.DataType, local: bool) -> pa.Array:
    if len({value.tzinfo is None for value in present}) > 1:
        raise ValueError("some times have a zone and some have none")
    wants_zone = pa.types.is_timestamp(hint) and hint.tz is not None
    if present[0].tzinfo is None and local and (wants_zone or pa.types.is_null(hint)):
        values = [value and value.astimezone(datetime.timezone.utc) for value in values]
    zone = pa.array(values).type.tz or ("UTC" if wants_zone else None)
    return pa.array(values, pa.timestamp(_unit(present, "nanosecond"), zone))


def _unit(values: list[Any], attribute: str) -> str:
    """pyarrow infers microseconds even for a value of pandas that has more."""
    return "ns" if any(getattr(value, attribute, 0) for value in values) else "us"


def _family(value: object) -> type:
    if type(value).__name__ in ("datetime64", "timedelta64"):
        return type(value)
    for family in _FAMILIES:
        if isinstance(value, family):
            return family
    raise TypeError(type(value).__name__)
