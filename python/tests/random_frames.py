"""Seeded frames of every type, with the values that a table finds hard."""

import datetime
import decimal
import math
import random
import struct

from pyspark.sql import types as t

TEXTS = [
    *("", " ", "a", "null", "NULL", "|", '"', "'", '"""', "'''", "\\", "\\n", "\n", "\t", "漢字"),
    *("😀", "e\u0301", "\u00a0", ", ", "[", "]", "{", " -> ", "#", "...", "+---+"),
]
FLOATS = [0.0, 15.0, 0.1 + 0.2, -1e7, 1e-4, 5e-324, 1.5e300, math.nan, math.inf, -math.inf]
BITS = {t.ByteType: 8, t.ShortType: 16, t.IntegerType: 32, t.LongType: 64}
SCALARS = [
    *(kind() for kind in (*BITS, t.BooleanType, t.FloatType, t.DoubleType, t.BinaryType)),
    *(t.DateType(), t.TimestampType(), t.TimestampNTZType(), t.NullType()),
    *(t.DecimalType(38, 10), t.DecimalType(5, 2), *[t.StringType()] * 5),
]
# The hour from here on came twice in Los Angeles.
CLOCKS_GO_BACK = datetime.datetime(2024, 11, 3, 8, tzinfo=datetime.timezone.utc)
EXACT = decimal.Context(prec=60)


def random_frame(seed, texts=TEXTS):
    """Returns a Spark schema and rows."""
    draw = random.Random(seed)
    types = [SCALARS[seed % len(SCALARS)], *(_type(draw, 2) for _ in range(draw.randint(1, 3)))]
    schema = t.StructType([t.StructField(f"c{i}", of) for i, of in enumerate(types)])
    rows = [tuple(_value(draw, of, texts) for of in types) for _ in range(draw.randint(1, 5))]
    return schema, rows


def _type(draw, depth):
    kind = draw.randrange(7) if depth else -1
    if kind == 0:
        return t.ArrayType(_type(draw, depth - 1))
    if kind == 1:
        return t.MapType(draw.choice([t.StringType(), t.IntegerType()]), _type(draw, depth - 1))
    if kind == 2:
        return t.StructType([t.StructField(name, _type(draw, depth - 1)) for name in ("a", "b c")])
    return draw.choice(SCALARS)


def _value(draw, of, texts, nullable=True):
    if isinstance(of, t.NullType) or (nullable and draw.random() < 0.15):
        return None
    if isinstance(of, t.ArrayType):
        return [_value(draw, of.elementType, texts) for _ in range(draw.randint(0, 3))]
    if isinstance(of, t.MapType):
        keys = [_value(draw, of.keyType, texts, False) for _ in range(draw.randint(0, 2))]
        return {key: _value(draw, of.valueType, texts) for key in keys}
    if isinstance(of, t.StructType):
        return tuple(_value(draw, field.dataType, texts) for field in of)
    if isinstance(of, t.DecimalType):
        most = 10**of.precision - 2
        return decimal.Decimal(draw.randint(-most, most)).scaleb(-of.scale, EXACT)
    if type(of) in BITS:
        most = 2 ** (BITS[type(of)] - 1)
        return draw.choice([-most, most - 1, 0, draw.randrange(100)])
    instant = CLOCKS_GO_BACK + datetime.timedelta(microseconds=draw.randrange(7200 * 10**6))
    return {
        t.StringType: "".join(draw.choices(texts, k=draw.randint(1, 3))),
        t.BooleanType: draw.random() < 0.5,
        t.FloatType: draw.choice([0.1, 16777216.0, math.nan, -math.inf]),
        t.DoubleType: draw.choice([*FLOATS, draw.random()]),
        t.BinaryType: draw.randbytes(draw.randint(0, 3)),
        t.DateType: datetime.date.fromordinal(draw.randint(600_000, 3_000_000)),
        t.TimestampType: instant,
        t.TimestampNTZType: instant.replace(tzinfo=None),
    }[type(of)]


def with_near_twin(schema, rows, seed):
    """Changes one value as little as can be, or else drops a row."""
    draw = random.Random(seed)
    index = draw.randrange(len(rows))
    twin = _twin(draw, schema, rows[index])
    return rows[:index] + ([] if twin == rows[index] else [twin]) + rows[index + 1 :]


def _twin(draw, of, value):
    if value is None:
        return "null" if isinstance(of, t.StringType) else _value(draw, of, TEXTS, False)
    if isinstance(of, t.StructType):
        i = draw.randrange(len(of))
        return (*value[:i], _twin(draw, of[i].dataType, value[i]), *value[i + 1 :])
    if isinstance(of, t.ArrayType):
        return [*value[:-1], _twin(draw, of.elementType, value[-1])] if value else [None]
    if isinstance(of, t.MapType):
        return {k: _twin(draw, of.valueType, v) for k, v in value.items()} if value else None
    if isinstance(value, float):
        if not math.isfinite(value):
            return None
        real, whole = ("f", "i") if isinstance(of, t.FloatType) else ("d", "q")
        (bits,) = struct.unpack(whole, struct.pack(real, value))
        return struct.unpack(real, struct.pack(whole, bits + 1))[0]
    if isinstance(value, str):
        return None if value.lower() in ("null", "") else value + " "
    if isinstance(of, t.TimestampType):  # The same on the wall clock.
        hour = datetime.timedelta(hours=1)
        return value + hour if value < CLOCKS_GO_BACK + hour else value - hour
    if isinstance(value, datetime.datetime):
        return value + datetime.timedelta(microseconds=1)
    if isinstance(value, datetime.date):
        return value + datetime.timedelta(days=1)
    if isinstance(value, decimal.Decimal):
        return EXACT.add(value, decimal.Decimal(1).scaleb(-of.scale))
    if isinstance(value, bytes):
        return value + b"\0"
    return not value if isinstance(value, bool) else value ^ 1
