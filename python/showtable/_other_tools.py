"""Captures the failures of other tools' assertions.

Their arguments are read from the traceback once the test has failed, so
nothing of theirs is patched, and nothing here can change an outcome.
"""

from __future__ import annotations

import inspect
import io
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from contextlib import redirect_stdout
from dataclasses import dataclass
from types import FrameType
from typing import Any

from showtable import _bridge, _running
from showtable._frames import SPARE_ROWS, Fetched, engine_of, fetch
from showtable._options import Options
from showtable._reading import origin_of
from showtable._table import table
from showtable._trace import Callers, Source, trace

_Arguments = Mapping[str, Any]


@dataclass(frozen=True)
class _Tool:
    actual: str
    expected: str
    options: Callable[[_Arguments], Options]
    symmetric: bool = False  # Its parameters do not say which side is which.


def _tolerance(given: object, otherwise: float) -> float:
    return float(given) if isinstance(given, int | float) else otherwise


def _chispa(a: _Arguments) -> Options:
    return Options(
        check_order=not a.get("ignore_row_order"),
        ignore_column_order=bool(a.get("ignore_column_order")),
        check_nullable=not a.get("ignore_nullable"),
        atol=_tolerance(a.get("precision"), 0),
        ignore_columns=tuple(a.get("ignore_columns") or ()),
    )


def _pyspark(a: _Arguments) -> Options:
    return Options(
        check_order=bool(a["checkRowOrder"]),
        ignore_column_order=bool(a.get("ignoreColumnOrder")),
        ignore_types=bool(a.get("ignoreColumnType")),
        check_nullable=not a.get("ignoreNullable", True),
        rtol=float(a["rtol"]),
        atol=float(a["atol"]),
    )


def _spark_test(a: _Arguments) -> Options:
    schema = bool(a["check_schema"])
    return Options(
        check_order=bool(a["check_order"]), ignore_types=not schema, check_nullable=schema
    )


def _pandas_or_polars(a: _Arguments) -> Options:
    exact = a.get("check_exact") is True
    return Options(
        check_order=bool(a.get("check_row_order", True)),
        ignore_column_order=bool(a.get("check_like") or not a.get("check_column_order", True)),
        ignore_types=not a.get("check_dtype", a.get("check_dtypes")),
        rtol=0 if exact else _tolerance(a.get("rtol", a.get("rel_tol")), 1e-5),
        atol=0 if exact else _tolerance(a.get("atol", a.get("abs_tol")), 1e-8),
    )


_TOOLS = {
    ("chispa", "assert_df_equality"): _Tool("df1", "df2", _chispa, symmetric=True),
    ("chispa", "assert_approx_df_equality"): _Tool("df1", "df2", _chispa, symmetric=True),
    ("pyspark", "assertDataFrameEqual"): _Tool("actual", "expected", _pyspark),
    ("spark_test", "assert_dataframe_equal"): _Tool("result", "expected", _spark_test),
    ("pandas", "assert_frame_equal"): _Tool("left", "right", _pandas_or_polars, symmetric=True),
    ("polars", "assert_frame_equal"): _Tool("left", "right", _pandas_or_polars, symmetric=True),
    ("dataframe_show_reader", "assert_equal"): _Tool(
        "actual", "expected", lambda _: Options(check_nullable=True)
    ),
}


def capture_failure(frames: Sequence[tuple[FrameType, int]]) -> list[_bridge.Captured]:
    """Captures if a traceback, outermost frame first, passes through a known assertion."""
    for index, (frame, _) in enumerate(frames):
        package = str(frame.f_globals.get("__name__")).partition(".")[0]
        tool = _TOOLS.get((package, frame.f_code.co_name))
        if tool:
            return _capture(tool, frame, frames[:index][::-1])
    return []


def _capture(
    tool: _Tool, call: FrameType, callers: Sequence[tuple[FrameType, int]]
) -> list[_bridge.Captured]:
    arguments = dict(call.f_locals)
    names = (tool.expected, tool.actual)
    readings = [
        *_running.current().readings(),
        *filter(None, (origin_of(arguments[n]) for n in names)),
    ]
    if not readings:
        return []
    limit = max(len(reading.text.splitlines()) for reading in readings) + SPARE_ROWS
    try:
        fetched = {name: fetch(arguments[name], limit) for name in names}
    except TypeError:
        return []  # One side is no frame, which the tool has said already.
    options = tool.options(arguments)
    code = Callers(callers)
    sources = {}
    for name in names[: 2 if tool.symmetric else 1]:
        source = trace(arguments[name], fetched[name], options, code)
        # Taking the first argument for the expected one needs more proof, since it may be
        # the output of a job that changed nothing, and so hold the rows of the input's table.
        if source and (
            name == tool.expected or source.named_expected or (source.direct and not source.refusal)
        ):
            sources[name] = source
    if not sources:
        return []

    def rank(name: str) -> tuple[bool, bool, bool]:
        return sources[name].named_expected, not sources[name].refusal, sources[name].direct

    expected = max(sources, key=rank)
    actual = tool.actual if expected == tool.expected else tool.expected
    if actual in sources and rank(actual) == rank(expected):
        refusal = 'both sides of its assertion are tables; name the expected one "expected"'
    else:
        refusal = _rehearse(call, expected, sources[expected], fetched[actual])
    return sources[expected].capture(fetched[actual], refusal)


def _rehearse(call: FrameType, expected: str, source: Source, actual: Fetched) -> str:
    """Makes the assertion again as it would be after accept, and returns why it would still fail.

    A tool may check what no table holds: an index, metadata, a dtype, or that NaN is not NaN.
    """
    old = call.f_locals[expected]
    engine = engine_of(old)
    # We cannot repeat what the test did to a frame after reading it, such as set_index().
    # A Spark frame has nothing but its rows and types, so there that does not matter.
    if actual.partial or not (source.direct or engine == "spark"):
        return ""
    assertion = call.f_globals[call.f_code.co_name]
    arguments = {name: call.f_locals[name] for name in inspect.signature(assertion).parameters}
    if isinstance(arguments.get("transforms"), list):
        arguments["transforms"] = list(arguments["transforms"])  # chispa appends to it.
    try:
        spelled = _bridge.call("spell", {"actual": actual.arrow}, **source.options.request(actual))
        make = getattr(table(spelled.text), f"to_{engine}")
        arguments[expected] = make(old.sparkSession) if engine == "spark" else make()
        with redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")  # We pass every argument, deprecated ones too.
            assertion(**arguments)
    except Exception as error:
        reason = re.sub(r"\x1b\[[\d;]*m", "", str(error)).strip().partition("\n")[0]
        if not re.search(r"\w", reason):  # the border of a table
            reason = type(error).__name__
        return f"{call.f_code.co_name} would fail even with the actual rows in the table: {reason:.200}"
    return ""
