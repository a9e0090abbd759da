"""Rewrites the Arrow types that the binary's Arrow library would misread."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterable
from itertools import accumulate

import pyarrow as pa


def wrapped(name: str, array: pa.Array) -> pa.Array:
    """Marks values as those of a type that Arrow lacks. See wrapped.go in internal/bridge."""
    return pa.StructArray.from_arrays([array], [f"showtable:{name}"], mask=array.is_null())


def offsets(lengths: Iterable[int | None]) -> pa.Array:
    """Returns where lists or maps start. One of no length is null; pyarrow 15 has no mask for it."""
    lengths = list(lengths)
    starts = accumulate((length or 0 for length in lengths), initial=0)
    marked = zip(starts, [*lengths, 0], strict=True)
    return pa.array([None if length is None else start for start, length in marked], pa.int32())


def sendable(table: pa.Table) -> pa.Table:
    for index, field in enumerate(table.schema):
        if _needs_rewriting(field):
            try:
                chunks = table[index].chunks or [pa.nulls(0, field.type)]
                column = pa.chunked_array([_rewrite(field, chunk) for chunk in chunks])
            except pa.ArrowException as error:
                message = f"a table cannot hold {field.type} (column {field.name})"
                raise ValueError(message) from error
            table = table.set_column(
                index, pa.field(field.name, column.type, field.nullable), column
            )
    return table


def _needs_rewriting(field: pa.Field) -> bool:
    of = field.type
    if _extension(field) or (pa.types.is_decimal(of) and of.bit_width < 128):
        return True
    if pa.types.is_dictionary(of):
        return _needs_rewriting(pa.field("", of.value_type))
    return any(_needs_rewriting(of.field(index)) for index in range(of.num_fields))


def _extension(field: pa.Field) -> tuple[str, str] | None:
    """Returns an extension type's name and parameters, whether or not pyarrow knows the type."""
    if isinstance(field.type, pa.ExtensionType):
        parameters = field.type.__arrow_ext_serialize__()
        return field.type.extension_name, parameters.decode(errors="backslashreplace")
    if isinstance(field.type, pa.BaseExtensionType):
        return field.type.extension_name, str(field.type).partition("[")[2].removesuffix("]>")
    metadata = field.metadata or {}
    name = metadata.get(b"ARROW:extension:name")
    if name:
        parameters = metadata.get(b"ARROW:extension:metadata", b"")
        return name.decode(), parameters.decode(errors="backslashreplace")
    return None


def _rewrite(field: pa.Field, array: pa.Array) -> pa.Array:
    import pyarrow.compute as pc

    of = field.type
    if not _needs_rewriting(field):
        return array
    extension = _extension(field)
    if extension:
        storage = getattr(array, "storage", array)
        return _from_storage(*extension, _rewrite(pa.field("", storage.type), storage))
    if pa.types.is_decimal(of):
        return array.cast(pa.decimal128(of.precision, of.scale))
    if pa.types.is_dictionary(of):
        return _rewrite(pa.field("", of.value_type), array.dictionary).take(array.indices)
    if pa.types.is_run_end_encoded(of):
        return _rewrite(of.field(1), pc.run_end_decode(array))
    if pa.types.is_struct(of):
        members = [_rewrite(*each) for each in zip(of, array.flatten(), strict=True)]
        return pa.StructArray.from_arrays(members, [f.name for f in of], mask=array.is_null())
    if pa.types.is_map(of):
        entries = _as_lists(array)
        keys, items = entries.flatten().flatten()
        keys, items = _rewrite(of.key_field, keys), _rewrite(of.item_field, items)
        return pa.MapArray.from_arrays(_offsets_of(entries), keys, items)
    return pa.ListArray.from_arrays(_offsets_of(array), _rewrite(of.field(0), array.flatten()))


def _as_lists(maps: pa.MapArray) -> pa.ListArray:
    """Does what Array.view would, which crashes pyarrow 15 on an extension type."""
    of = pa.list_(maps.type.field(0))
    own_buffers = maps.buffers()[: of.num_buffers]
    return pa.Array.from_buffers(
        of, len(maps), own_buffers, offset=maps.offset, children=[maps.values]
    )


def _offsets_of(lists: pa.Array) -> pa.Array:
    import pyarrow.compute as pc

    return offsets(pc.list_value_length(lists).to_pylist())


def _from_storage(name: str, parameters: str, storage: pa.Array) -> pa.Array:
    if name == "arrow.uuid":
        texts = [value and str(uuid.UUID(bytes=value)) for value in storage.to_pylist()]
        return pa.array(texts, pa.string())
    if name == "arrow.bool8":
        return storage.cast(pa.bool_())
    if name == "arrow.json":
        return storage
    # The parameters say what the stored values mean: a tensor's shape, a period's length.
    return wrapped(re.sub(r"[\s()]", "", f"{name}[{parameters}]"), storage)
