"""Spark types to and from Arrow's. PySpark's own converters are private, and differ by version."""

from __future__ import annotations

from collections.abc import Iterator

import pyarrow as pa
from pyspark.sql import types as t

_SCALARS: dict[type[t.DataType], pa.DataType] = {
    t.StringType: pa.string(),
    t.BooleanType: pa.bool_(),
    t.ByteType: pa.int8(),
    t.ShortType: pa.int16(),
    t.IntegerType: pa.int32(),
    t.LongType: pa.int64(),
    t.FloatType: pa.float32(),
    t.DoubleType: pa.float64(),
    t.DateType: pa.date32(),
    t.TimestampType: pa.timestamp("us", "UTC"),
    t.TimestampNTZType: pa.timestamp("us"),
    t.BinaryType: pa.binary(),
    t.NullType: pa.null(),
}


def parts(of: t.DataType) -> Iterator[t.DataType]:
    """Yields a type and all those inside it."""
    yield of
    if isinstance(of, t.ArrayType):
        yield from parts(of.elementType)
    elif isinstance(of, t.MapType):
        yield from parts(of.keyType)
        yield from parts(of.valueType)
    elif isinstance(of, t.StructType):
        for field in of:
            yield from parts(field.dataType)


def is_known(of: t.DataType) -> bool:
    """Says whether Arrow and a type row both have the type."""
    known = (*_SCALARS, t.CharType, t.VarcharType, t.DecimalType, t.ArrayType, t.StructType)
    return all(
        part.keyType != t.NullType() if isinstance(part, t.MapType) else isinstance(part, known)
        for part in parts(of)
    )


def arrow_schema(schema: t.StructType) -> pa.Schema:
    return pa.schema(_field(field.name, field.dataType, field.nullable) for field in schema)


def _field(name: str, of: t.DataType, nullable: bool) -> pa.Field:
    return pa.field(name, _arrow_type(of), nullable or isinstance(of, t.NullType))


def _arrow_type(of: t.DataType) -> pa.DataType:
    if isinstance(of, t.DecimalType):
        return pa.decimal128(of.precision, of.scale)
    if isinstance(of, t.ArrayType):
        return pa.list_(_field("element", of.elementType, of.containsNull))
    if isinstance(of, t.MapType):
        return pa.map_(_arrow_type(of.keyType), _field("value", of.valueType, of.valueContainsNull))
    if isinstance(of, t.StructType):
        return pa.struct(arrow_schema(of))
    if isinstance(of, t.CharType | t.VarcharType):
        return pa.string()
    return _SCALARS[type(of)]


def spark_schema(fields: pa.Schema | pa.StructType) -> t.StructType:
    return t.StructType([t.StructField(f.name, _spark_type(f.type), f.nullable) for f in fields])


def _spark_type(of: pa.DataType) -> t.DataType:
    if pa.types.is_decimal(of):
        return t.DecimalType(of.precision, of.scale)
    if pa.types.is_map(of):
        return t.MapType(
            _spark_type(of.key_type), _spark_type(of.item_type), of.item_field.nullable
        )
    if pa.types.is_list(of):
        return t.ArrayType(_spark_type(of.value_type), of.value_field.nullable)
    if pa.types.is_struct(of):
        return spark_schema(of)
    if pa.types.is_timestamp(of):
        if of.unit == "ns":
            raise ValueError("Spark's timestamps have at most 6 decimal places")
        return t.TimestampType() if of.tz else t.TimestampNTZType()
    return next(spark for spark, arrow in _SCALARS.items() if arrow == of)()
