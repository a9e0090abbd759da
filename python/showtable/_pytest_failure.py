"""The captures that a failed test leaves."""

from __future__ import annotations

import doctest
import re
import traceback
from collections.abc import Iterator
from functools import partial
from types import FrameType

import pytest
from showtable import _bridge, _loops, _other_tools, _running
from showtable._places import Place, places_of, stack
from showtable._pytest_item import Item
from showtable._reading import may_be_table

_Frames = list[tuple[FrameType, int]]

# It spares most failures from starting the binary. pandas puts two spaces between columns.
_TABLE_OR_FRAME = re.compile(r"[|│]|\S  +\S|DataFrame")


def record(test: Item, error: BaseException, report: pytest.TestReport) -> None:
    """Captures a failure, and leaves word of it on the report, which xdist carries."""
    captured: list[_bridge.Captured] = []
    troubles = []
    for recorder in _recorders(test, error):
        try:
            captured += recorder()
        except Exception as trouble:
            reason = str(trouble).strip().partition("\n")[0]
            troubles.append(f"{report.nodeid}: not captured: {reason}")
    if captured or troubles:
        vars(report)["showtable"] = {"captured": captured, "troubles": troubles}


def _recorders(test: Item, raised: BaseException) -> Iterator[_running.Recorder]:
    """Yields a way to capture each comparison that made the test fail."""
    for error in _causes(raised):
        own = [recorder for failure, recorder in test.failures if failure is error]
        yield from own or [partial(_capture, test, error)]


def _causes(error: BaseException, depth: int = 0) -> Iterator[BaseException]:
    yield error
    inner = [error.__cause__]
    if isinstance(error, doctest.UnexpectedException):
        inner.append(error.exc_info[1])
    elif type(error).__name__ == "MultipleDoctestFailures":
        inner += vars(error)["failures"]
    elif type(error).__name__.endswith("ExceptionGroup"):
        inner += getattr(error, "exceptions", ())
    for cause in inner:
        if cause is not None and depth < 10:  # A chain can be a loop.
            yield from _causes(cause, depth + 1)


def _capture(test: Item, error: BaseException) -> list[_bridge.Captured]:
    if isinstance(error, doctest.DocTestFailure):
        return _capture_doctest(test, error)
    frames = list(traceback.walk_tb(error.__traceback__))
    if frames and isinstance(error, AssertionError):
        captured = _capture_assertion(test, error, frames)
    else:
        captured = _other_tools.capture_failure(frames)
    if captured:
        _note_loops(test, frames)
    return captured


def _capture_assertion(
    test: Item, error: AssertionError, frames: _Frames
) -> list[_bridge.Captured]:
    op, left, right = _comparison(test, frames)
    if op == "==":
        use = test.use(left, places_of(reversed(frames)))
        return _bridge.call("equal", use=use, other=right).captured
    # pytest words a failed `in` like this, but shortens it.
    message = f"{left!r} in {right!r}" if op == "in" else str(error)
    return _other_tools.capture_failure(frames) or _capture_message(test, message, frames)


def _capture_message(test: Item, message: str, frames: _Frames) -> list[_bridge.Captured]:
    """Has the binary look for the tables in the message of any other assertion."""
    if not _TABLE_OR_FRAME.search(message):
        return []
    use = test.use("", places_of(reversed(frames)))
    return _bridge.call("message", use=use, other=message).captured


def _capture_doctest(test: Item, error: doctest.DocTestFailure) -> list[_bridge.Captured]:
    if not may_be_table(error.example.want):
        return _capture_message(test, f"{error.example.want}\n{error.got}", [])
    line = 0 if error.test.lineno is None else error.test.lineno + error.example.lineno + 1
    use = test.use(error.example.want, [Place(test.home(), line)])
    use["flags"] = _doctest_flags(test.item)
    return _bridge.call("doctest", use=use, other=error.got).captured


def _doctest_flags(item: pytest.Item) -> dict[str, str]:
    """The options of the whole run. The binary reads an example's own directives."""
    flags = getattr(getattr(item, "runner", None), "optionflags", None)
    if flags is None:
        return {}
    wanted = {"Ellipsis": doctest.ELLIPSIS, "NormalizeWhitespace": doctest.NORMALIZE_WHITESPACE}
    return {name: "on" if flags & flag else "off" for name, flag in wanted.items()}


def _comparison(test: Item, frames: _Frames) -> tuple[str, str, str]:
    """Returns the operator and the texts that failed, if one may be a table, or else blanks."""
    if test.compared and test.compared[0] is frames[-1][0]:
        return test.compared[1:]
    for frame, _ in frames:
        if frame.f_code.co_name == "assertMultiLineEqual" and "__unittest" in frame.f_globals:
            first, second = frame.f_locals["first"], frame.f_locals["second"]
            if may_be_table(first) or may_be_table(second):
                return "==", first, second
    return "", "", ""


def _note_loops(test: Item, frames: _Frames) -> None:
    in_subtest = bool(places_of(stack()))
    for loop in filter(None, (_loops.loop_around(*frame) for frame in frames)):
        if in_subtest:
            test.loops += (loop,)
        elif loop.past_first_round:  # Had an earlier round failed, the test would have ended.
            test.passed += loop.tables
