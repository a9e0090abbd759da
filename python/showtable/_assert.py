"""Comparing a frame with a table or with another frame."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from showtable import _bridge, _running
from showtable._frames import (
    MAX_ROWS,
    PANDAS_LIKE,
    SPARE_ROWS,
    Fetched,
    engine_of,
    fetch,
    takes_hints,
)
from showtable._options import Options
from showtable._places import places_of, stack
from showtable._reading import Reading, origin_of
from showtable._table import Table
from showtable._trace import Callers, Comparison, trace

# Two Spark frames with more rows than this are compared by Spark.
_LARGE_ROWS = 10_000


def assert_table(
    actual: object,
    expected: object,
    *,
    check_order: bool = False,
    check_column_order: bool = True,
    check_schema: bool = True,
    check_nullable: bool = False,
    precision: int | None = None,
    rtol: float = 0.0,
    atol: float = 0.0,
    ignore_columns: Iterable[str] = (),
) -> None:
    """Asserts that a frame holds the expected rows. Duplicates count, and NaN equals NaN.

    Args:
        actual: A frame of Spark, pandas, pandas-on-Spark, Polars, Arrow, DuckDB or Ibis, anything
            with `__arrow_c_stream__`, or an RDD or list of Rows, dicts or dataclasses.
        expected: A table's text, a `Table`, or any such frame. Columns with no type are read
            as the actual's types. An empty string fails, and accept then writes the table.
        check_order: Rows must be in the same order.
        check_column_order: Columns must be in the same order.
        check_schema: Columns must have the same types. Their names are always checked.
        check_nullable: Types must also agree on `not null`.
        precision: Rounds floats and decimals, half up, to this many decimal places.
        rtol: Floats and decimals match if |actual - expected| <= atol + rtol * |expected|.
        atol: See rtol.
        ignore_columns: Names of columns that either side may have, with any values.

    Raises:
        AssertionError: They differ. The message shows how.
        ValueError: The expected table is wrong.
    """
    __tracebackhide__ = True
    options = Options(
        check_order=bool(check_order),
        ignore_column_order=not check_column_order,
        ignore_types=not check_schema,
        check_nullable=bool(check_nullable),
        precision=precision,
        rtol=float(rtol),
        atol=float(atol),
        ignore_columns=(ignore_columns,)
        if isinstance(ignore_columns, str)
        else tuple(ignore_columns),
    )
    if isinstance(actual, str | Table):
        raise TypeError("assert_table takes the actual frame first, and the expected table second")
    check(actual, expected, options)


@dataclass(frozen=True)
class _Failure:
    summary: str
    diff: str
    record: _running.Recorder = list


def check(actual: object, expected: object, options: Options, verbose: bool = True) -> None:
    __tracebackhide__ = True
    origin = origin_of(expected)
    if isinstance(expected, str):
        failure = _against_table(
            actual, Reading(expected, places_of(stack()), borrow=True), options
        )
    elif isinstance(expected, Table):
        failure = _against_table(actual, replace(expected._reading, borrow=True), options)
    elif origin and not origin.foreign and engine_of(expected) == "spark":
        # A Spark frame cannot change, so its text saves fetching it.
        failure = _against_table(actual, origin, options)
    else:
        failure = _against_frame(actual, expected, options)
    if failure:
        message = f"{failure.summary}\n{failure.diff if verbose else ''}".rstrip()
        raise _running.current().failure(message, failure.record)


def _against_table(actual: object, reading: Reading, options: Options) -> _Failure | None:
    __tracebackhide__ = True
    hints = _running.ask("columns", reading).arrow().schema if takes_hints(actual) else None
    got = fetch(actual, len(reading.text.splitlines()) + SPARE_ROWS, hints)
    if reading.borrow:
        reading = replace(reading, zone=got.zone)
    comparison = Comparison(reading, got, options)
    reply = comparison.reply
    if reply.equal:
        _running.current().note_pass(reading)
        return None
    record = partial(comparison.capture, Callers(stack()).refusal(reading))
    return _Failure(reply.summary, reply.text, record)


def _against_frame(actual: Any, expected: Any, options: Options) -> _Failure | None:
    __tracebackhide__ = True
    origin = origin_of(expected)
    engines = {engine_of(actual), engine_of(expected)}
    # An unnamed pandas index counts only between two pandas frames, neither made from a table.
    labels = engines <= set(PANDAS_LIKE) and origin is None
    if engines <= {"spark", "pandas-on-spark"}:
        from showtable import _spark, _spark_compare

        actual, expected = (
            _spark.plain(each, None if labels else ()) for each in (actual, expected)
        )
        wanted = fetch(expected, _LARGE_ROWS)
        if wanted.partial:
            difference = _spark_compare.compare(actual, expected, options)
            return None if difference is None else _Failure(*difference)
        got = fetch(actual, wanted.arrow.num_rows + SPARE_ROWS)
    else:
        got, wanted = _fetch_both(actual, expected, labels)

    frames = {"actual": got.arrow, "expected": wanted.arrow}
    request = options.request(got, wanted)
    reply = _bridge.call("compare", frames, written=origin is not None, **request)
    if reply.spelled and trace(expected, wanted, options, Callers(stack())):
        reply = _bridge.call("compare", frames, written=True, **request)
    if reply.equal:
        if origin:
            _running.current().note_pass(origin)
        return None
    callers = Callers(stack())

    def record() -> list[_bridge.Captured]:
        source = trace(expected, wanted, options, callers)
        return source.capture(got) if source else []

    return _Failure(reply.summary, reply.text, record)


def _fetch_both(actual: Any, expected: Any, labels: bool) -> tuple[Fetched, Fetched]:
    """Fetches first the side that is surely small, to bound the other and to give it types."""
    on_cluster = ("spark", "pandas-on-spark", "rdd")
    swapped = engine_of(expected) in on_cluster and engine_of(actual) not in on_cluster
    local, other = (actual, expected) if swapped else (expected, actual)
    first = fetch(local, MAX_ROWS, None, labels)
    limit = min(first.arrow.num_rows + SPARE_ROWS, MAX_ROWS)
    second = fetch(other, limit, first.arrow.schema, labels)
    if takes_hints(local) and first.arrow.schema != second.arrow.schema:
        first = fetch(local, MAX_ROWS, second.arrow.schema, labels)
    if any(side.partial and side.arrow.num_rows == MAX_ROWS for side in (first, second)):
        raise ValueError(f"only two Spark DataFrames can have more rows than {MAX_ROWS:,}")
    return (first, second) if swapped else (second, first)
