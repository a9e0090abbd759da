# Its tables are terse on purpose. showtable: ignore-file
"""Each engine's types: a value equals itself and its cell, and differs from its nearest neighbour."""

import datetime
import uuid
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.compute as pc
import pytest
from showtable import assert_table

ID = uuid.UUID("0b5c1f0e-7a52-4c1e-9d3a-6f2e8a41c7d9")
NEXT_ID = uuid.UUID(int=ID.int + 1)
DAY = 86_400
NOON = pd.Timestamp("2024-07-01 12:00:00")
NANOSECOND = pd.Timedelta(1, "ns")


def check(make, value, neighbour, cell):
    assert_table(make(value), make(value))
    assert_table(make(value), f"|v|\n|{cell}|")
    for expected in (make(value), f"|v|\n|{cell}|"):
        with pytest.raises(AssertionError, match="differ"):
            assert_table(make(neighbour), expected, check_schema=False)


def arrow_types():
    for bits in (8, 16, 32, 64):
        yield f"int{bits}", -(2 ** (bits - 1)), 1 - 2 ** (bits - 1), -(2 ** (bits - 1))
        yield f"uint{bits}", 2**bits - 1, 2**bits - 2, 2**bits - 1
    yield "bool", True, None, "true"
    yield "float16", np.float16(1), np.float16(1.001), "1"
    yield "float32", 0.1, 0.10000001, "0.1"
    yield "float64", 0.1, 0.10000000000000002, "0.1"
    for of in ("string", "large_string", "string_view"):
        yield of, "a", "a ", "a"
    for of in ("binary", "large_binary", "binary_view", pa.binary(1)):
        yield of, b"\n", b"\x0b", "[0A]"
    for name, digits in [
        ("decimal32", 9),
        ("decimal64", 18),
        ("decimal128", 38),
        ("decimal256", 76),
    ]:
        if hasattr(pa, name):
            most = "9" * (digits - 1)
            yield (
                getattr(pa, name)(digits, 1),
                Decimal(f"{most}.9"),
                Decimal(f"{most}.8"),
                f"{most}.9",
            )
    yield "date32", -1, 0, "1969-12-31"
    yield "date64", -DAY * 1000, 0, "1969-12-31"
    yield "time32[s]", DAY, 0, "24:00:00"
    yield "time32[ms]", 1, 2, "00:00:00.001"
    yield "time64[us]", DAY * 10**6, 0, "24:00:00"
    yield "time64[ns]", 10, 11, "00:00:00.00000001"
    yield "duration[s]", -(2**63), 1 - 2**63, "-106751991167300 15:30:08"
    yield "duration[ns]", 1, 0, "0 00:00:00.000000001"
    yield "timestamp[s]", -1, 0, "1969-12-31 23:59:59"
    yield pa.timestamp("ns", "Asia/Kolkata"), -1, 0, "1970-01-01 05:29:59.999999999"
    span = '{"months":1,"days":0,"nanoseconds":0}'
    yield pa.month_day_nano_interval(), (1, 0, 0), (0, 30, 0), span
    for name in ("list_", "large_list", "list_view", "large_list_view"):
        if hasattr(pa, name):
            yield getattr(pa, name)(pa.int8()), [1, None], [1, 0], "[1, NULL]"
    yield pa.list_(pa.int8(), 1), [None], None, "[NULL]"
    yield pa.struct([("a", pa.int8())]), {"a": None}, None, "{NULL}"
    yield pa.map_(pa.string(), pa.int8()), [("k", None)], [], "{k -> NULL}"
    yield pa.dictionary(pa.int8(), pa.string()), "a", "b", "a"
    if hasattr(pa, "uuid"):
        yield pa.uuid(), ID.bytes, NEXT_ID.bytes, ID
        yield pa.json_(), "[1]", "[2]", "[1]"
        yield pa.bool8(), 2, 0, "true"
        yield pa.opaque(pa.binary(), "bits", "maker"), b"\n", b"\x0b", "[0A]"
    yield pa.fixed_shape_tensor(pa.int8(), [1, 2]), [1, 2], [2, 1], "[1, 2]"


def arrow_array(of, value):
    if isinstance(of, pa.BaseExtensionType):
        return pa.ExtensionArray.from_storage(of, pa.array([None, value], of.storage_type))[1:]
    return pa.array([None, value], of)[1:]


ARROW = [
    (pa.type_for_alias(of) if isinstance(of, str) else of, *values)
    for of, *values in arrow_types()
    if not isinstance(of, str) or "view" not in of or hasattr(pa, of)
]


@pytest.mark.parametrize(
    ("of", "value", "neighbour", "cell"), ARROW, ids=[str(a[0]) for a in ARROW]
)
def test_arrow(of, value, neighbour, cell):
    check(lambda v: pa.table({"v": arrow_array(of, v)}), value, neighbour, cell)

    def nested(v):
        items = pa.ListArray.from_arrays([0, 1], arrow_array(of, v))
        entries = pa.MapArray.from_arrays([0, 1], ["k"], items)
        return pa.table({"v": pa.StructArray.from_arrays([entries], ["m"])})

    assert_table(nested(value), nested(value))
    with pytest.raises(AssertionError, match="1 cell differs"):
        assert_table(nested(neighbour), nested(value))


def test_a_slice_of_maps_with_an_extension_type():
    items = arrow_array(pa.fixed_shape_tensor(pa.int8(), [1]), [7]).take([0, 0, 0])
    maps = pa.MapArray.from_arrays([0, 1, None, 2, 3], ["a", "b", "c"], items)
    assert_table(pa.table({"v": maps[1:]}), "|v|\n|{b -> [7]}|\n|NULL|\n|{c -> [7]}|")


def test_arrow_types_that_no_table_holds():
    union = pa.UnionArray.from_sparse(pa.array([0], pa.int8()), [pa.array([1]), pa.array(["1"])])
    for array, cause in [(union, "a union"), (pa.array([1], pa.date64()), "is no date")]:
        with pytest.raises(ValueError, match=rf"{cause}.* \(column v\)"):
            assert_table(pa.table({"v": array}), "|v|\n|1|")


def test_no_arrow_type_is_left_out():
    tested = {of.id for of, *_ in ARROW} | {pa.null().id, pc.run_end_encode([1]).type.id}
    names = {name for name in dir(pa.lib) if name.startswith("Type_")}
    untested = {name for name in names if getattr(pa.lib, name) not in tested}
    # Unions are refused, and pyarrow cannot make the two older intervals.
    assert all("UNION" in name or "INTERVAL" in name for name in untested), untested


def test_a_spelling_does_not_make_two_types_equal():
    def tensor(shape):
        return arrow_array(pa.fixed_shape_tensor(pa.int8(), shape), [1, 2])

    for one, other in [
        (pa.array([0], "time32[s]"), pa.array(["00:00:00"])),
        (pa.array([[0]], pa.list_(pa.duration("s"))), pa.array([["0 00:00:00"]])),
        (tensor([1, 2]), tensor([2, 1])),
    ]:
        with pytest.raises(AssertionError, match=r"^1 type differs"):
            assert_table(pa.table({"v": one}), pa.table({"v": other}), check_schema=False)


POLARS = [
    *((getattr(pl, f"{sign}Int{bits}"), 1, 2, 1) for sign in ("", "U") for bits in (8, 16, 32, 64)),
    (pl.Int128, -(10**38) + 1, -(10**38) + 2, -(10**38) + 1),
    (pl.UInt128, 2**70, 2**70 + 1, 2**70),
    *((of, 0.5, 0.501, 0.5) for of in (pl.Float16, pl.Float32, pl.Float64)),
    (pl.Decimal(38, 2), Decimal("0.01"), Decimal("0.02"), "0.01"),
    (pl.Boolean, False, None, "false"),
    *((of, "a", "b", "a") for of in (pl.String, pl.Categorical, pl.Enum(["b", "a"]))),
    (pl.Binary, b"", None, "[]"),
    (pl.Date, 0, 1, "1970-01-01"),
    (pl.Datetime("ns", "UTC"), 1, 2, "1970-01-01 00:00:00.000000001"),
    (pl.Duration("ns"), -1, 1, "-0 00:00:00.000000001"),
    (pl.Time, 1, 2, "00:00:00.000000001"),
    (pl.List(pl.Int128), [2**70], [2**70 + 1], f"[{2**70}]"),
    (pl.Array(pl.Int128, 1), [1], [None], "[1]"),
    (pl.Struct({"a": pl.Int128, "b": pl.Categorical}), {"a": 1, "b": "x"}, {"a": 1}, "{1, x}"),
    (pl.Map(pl.String, pl.Int128), {"k": 1}, {"k": 2}, "{k -> 1}"),
]


@pytest.mark.parametrize(("of", "value", "neighbour", "cell"), POLARS, ids=str)
def test_polars(of, value, neighbour, cell):
    check(lambda v: pl.Series("v", [v], of), value, neighbour, cell)


def test_the_other_polars_types():
    assert_table(pl.Series("v", [None], pl.Null), "|v|\n|NULL|")
    metres, feet = (pl.Series("v", [1]).ext.to(pl.Extension(n, pl.Int64)) for n in ("m", "ft"))
    assert_table(metres, "|v|\n|1|")
    with pytest.raises(AssertionError, match=r"^1 type differs"):
        assert_table(metres, feet, check_schema=False)
    with pytest.raises(ValueError, match=r"at most 38 digits \(column v\)"):
        assert_table(pl.Series("v", [2**127 - 1], pl.Int128), "|v|")
    with pytest.raises(ValueError, match="Python objects"):
        assert_table(pl.Series("v", [object()]), "|v|")

    kinds = {of for of in vars(pl).values() if isinstance(of, type) and issubclass(of, pl.DataType)}
    untested = {of.__name__ for of in kinds - {of.base_type() for of, *_ in POLARS}}
    assert untested == {"DataType", "BaseExtension", "Unknown", "Null", "Extension", "Object"}


def masked(*values):
    return np.ma.masked_array(values, [False, True])


PANDAS = [
    *(
        (of, 1, 2, 1)
        for of in ("int8", "uint64", "Int64", "UInt8", "Sparse[int]", "int64[pyarrow]")
    ),
    ("Int64", 2**60 + 1, 2**60, 2**60 + 1),
    ("float64", 2.0**60, 2.0**60 + 256, 2**60),
    *((of, 0.5, None, 0.5) for of in ("float32", "Float64", "Sparse[float]")),
    *((of, False, True, "false") for of in ("bool", "boolean")),
    *((of, "None", None, "None") for of in ("object", "string", "string[pyarrow]", "category")),
    ("datetime64[ns]", NOON + NANOSECOND, NOON, "2024-07-01 12:00:00.000000001"),
    ("timedelta64[ns]", NANOSECOND, 2 * NANOSECOND, "0 00:00:00.000000001"),
    (None, pd.Period("2024-01", "M"), pd.Period("2024-02", "M"), "2024-01"),
    *((of, pd.Interval(0, 1), pd.Interval(0, 1, "left"), "(0, 1]") for of in (None, "category")),
    (None, pd.Interval(0.1, 1.0), pd.Interval(0.10000000000000002, 1.0), "(0.1, 1.0]"),
    ("category", pd.Period("2024-01", "M"), pd.Period("2025-01", "M"), "2024-01"),
    ("category", 2**60 + 1, 2**60, 2**60 + 1),
    (
        "category",
        NOON.tz_localize("Asia/Tokyo"),
        (NOON + NANOSECOND).tz_localize("Asia/Tokyo"),
        "2024-07-01 12:00:00",
    ),
    ("object", NANOSECOND, 2 * NANOSECOND, "0 00:00:00.000000001"),
    ("object", ID, NEXT_ID, ID),
    ("object", 2**70, 2**70 + 1, 2**70),
    ("object", masked(1, 0), np.array([1, 0]), "[1, NULL]"),
    ("object", [masked(0.5, 0.0)], [np.array([0.5, 0.0])], "[[0.5, NULL]]"),
    ("object", {"a": masked(True, False)}, {"a": [True, False]}, "{[true, NULL]}"),
    (
        "object",
        masked(np.datetime64(1, "ns"), np.datetime64(0, "ns")),
        np.array([1, 0], "datetime64[ns]"),
        "[1970-01-01 00:00:00.000000001, NULL]",
    ),
]


@pytest.mark.parametrize(("of", "value", "neighbour", "cell"), PANDAS, ids=str)
def test_pandas(of, value, neighbour, cell):
    check(lambda v: pd.Series([v], dtype=of, name="v"), value, neighbour, cell)


def test_pandas_values_that_only_print_alike():
    for one, other in [
        (pd.Period("2024Q1", "Q-DEC"), pd.Period("2024Q1", "Q-MAR")),
        (pd.Period("2024-01", "M"), pd.Period("2024-01", "2M")),
        (pd.Period("2024-01", "M"), "2024-01"),
        (pd.Interval(0, 1), "(0, 1]"),
    ]:
        for of in (None, "category"):
            with pytest.raises(AssertionError, match=r"^1 type differs"):
                assert_table(*(pd.Series([v], dtype=of) for v in (one, other)), check_schema=False)


def test_a_categorical_with_missing_values():
    assert_table(pd.cut(pd.Series([1, 9], name="v"), [0, 2]), "|v|\n|(0, 2]|\n|NULL|")
    assert_table(pd.Series([None], dtype="category", name="v"), "|v|\n|NULL|")


@pytest.mark.parametrize(
    "values",
    [
        pd.Series([1j]),
        pd.Series([1], dtype=np.longdouble),
        pd.Series([pd.DateOffset(day=1)]),
        pd.Series([datetime.time(1, tzinfo=datetime.timezone.utc)]),
        pd.Series([2**60 + 1, 0.5], dtype=object),
        pd.Series([1, "1"], dtype="category"),
        pd.Series([ID, str(ID)]),
    ],
    ids=lambda values: f"{values.dtype} {values[0]!r}",
)
def test_pandas_values_that_no_table_holds(values):
    with pytest.raises(ValueError, match="column v"):
        assert_table(values.rename("v"), "|v|\n|1|")


def test_an_id_that_a_join_made_a_float():
    ids = pd.DataFrame({"k": [1], "id": [1234567890123456789]})
    joined = pd.DataFrame({"k": [1, 2]}).merge(ids, how="left")
    for types in ("", "[bigint|double]"):
        with pytest.raises(AssertionError, match=r"1234567890123456789 → 1.2345678901234568E18"):
            assert_table(joined, f"|k|id|\n{types}\n|1|1234567890123456789|\n|2|NULL|")


def test_times_that_a_zone_skips_are_not_in_it():
    naive = pd.DataFrame({"v": pd.to_datetime(["2024-03-10 02:10"])})
    zoned = pd.DataFrame(
        {"v": pd.to_datetime(["2024-03-10 03:00"]).tz_localize("America/New_York")}
    )
    with pytest.raises(AssertionError):
        assert_table(naive, zoned)
