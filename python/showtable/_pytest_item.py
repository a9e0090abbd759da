"""What pytest knows of a running test, and the captures that its failure leaves."""

from __future__ import annotations

import doctest
import inspect
import itertools
import os
import re
import traceback
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import FrameType
from typing import Any

import pytest
from showtable import _bridge, _loops, _other_tools, _running
from showtable._places import Place, is_users, places_of, stack
from showtable._reading import Reading, may_be_table, origin_of
from showtable._table import Table

# It spares most failures from starting the binary. pandas puts two spaces between columns.
_TABLE_OR_FRAME = re.compile(r"[|│]|\S  +\S|DataFrame")

_attempts = itertools.count(1)


class Item(_running.Test):
    """Captures wait for the outcome, since a test may well expect an assertion to fail."""

    def __init__(
        self, item: pytest.Item, files: Files, shared: dict[object, list[Reading]]
    ) -> None:
        self._item = item
        self._files = files
        self._shared = shared  # What each fixture has read; under None, what imports have.
        self._failures: list[tuple[AssertionError, _running.Recorder]] = []
        self._unequal: tuple[FrameType, str, str] | None = None
        self._missing: tuple[FrameType, str] | None = None
        self.read: list[Reading] = []
        self.passed: list[Reading] = []
        self._attempt = next(_attempts)
        self._failed = False
        self._passed_subtests: list[Place] = []
        self._loops: list[_loops.Loop] = []

    def name(self) -> str:
        return self._item.location[2].removeprefix("[doctest] ")

    def attempt(self) -> int:
        return self._attempt

    def begin(self) -> None:
        """Starts an attempt. A plugin may run a failed test again."""
        self._attempt, self._failed = next(_attempts), False
        self._passed_subtests, self._loops = [], []

    def note_outcome(self, report: pytest.TestReport) -> None:
        """Hears how the test's function ended, or one of its subtests."""
        if not report.passed and report.when != "teardown":
            self._failed = True
        else:  # Only while a subtest ends is any of the user's code running.
            self._passed_subtests += places_of(stack())

    def passes(self) -> list[Reading]:
        """Lists the tables that the test is content with, once it has run."""
        passes, self.passed = self.passed, []
        if not self._failed:
            return passes + self._tables_in_reach()
        for loop in self._loops:
            if any(map(loop.holds, self._passed_subtests)):
                passes += loop.tables
        return passes

    def home(self) -> str:
        return str(self._item.path)

    def _fixtures(self) -> list[Any]:
        definitions = getattr(getattr(self._item, "_fixtureinfo", None), "name2fixturedefs", {})
        return [each for overrides in definitions.values() for each in reversed(overrides)]

    def _functions(self) -> Iterator[Any]:
        """Yields those of the test's function and its fixtures that are the user's own."""
        yield from _if_users(getattr(self._item, "function", None))
        for fixture in self._fixtures():
            yield from _if_users(fixture.func)

    def surroundings(self) -> list[Place]:
        declared = [
            Place(
                os.path.abspath(f.__globals__.get("__file__") or f.__code__.co_filename),
                f.__code__.co_firstlineno,
            )
            for f in self._functions()
        ]
        return [*declared, *map(Place, self._files.around(self._item.path))]

    def _parameters(self) -> dict[str, object]:
        return dict(getattr(getattr(self._item, "callspec", None), "params", {}))

    def twin(self, text: str) -> tuple[int, int]:
        parameters = self._parameters()
        for mark in self._item.iter_markers("parametrize"):
            given = {**dict(zip(("argnames", "argvalues"), mark.args, strict=False)), **mark.kwargs}
            names, cases = given["argnames"], given["argvalues"]
            if isinstance(names, str):
                names = [name.strip() for name in names.split(",") if name.strip()]
            if not isinstance(cases, list | tuple) or not any(
                _is_text(parameters.get(n), text) for n in names
            ):
                continue
            rows = [_values(case, len(names)) for case in cases]
            rows = [row for row in rows if any(_is_text(value, text) for value in row)]
            own = [
                i
                for i, row in enumerate(rows)
                if all(parameters.get(n) is v for n, v in zip(names, row, strict=False))
            ]
            if len(own) == 1:
                return own[0], len(rows)
        return 0, 0

    def readings(self) -> list[Reading]:
        files = self._files.around(self._item.path)
        imported = [r for r in self._shared.get(None, ()) if r.places and r.places[0].path in files]
        return [*self._own_readings(), *imported]

    def _own_readings(self) -> list[Reading]:
        from_fixtures = (r for fixture in self._fixtures() for r in self._shared.get(fixture, ()))
        return list(dict.fromkeys([*self.read, *from_fixtures]))

    def _tables_in_reach(self) -> list[Reading]:
        """Lists the tables that a passing test relies on, whatever it has compared them with."""
        values = [
            *self._parameters().values(),
            *(getattr(self._item, "funcargs", None) or {}).values(),
        ]
        function = next(self._functions(), None)
        if function is not None:
            owner = vars(getattr(self._item, "cls", None) or object)
            values += [
                owner.get(name, function.__globals__.get(name))
                for name in function.__code__.co_names
            ]
        readings = self._own_readings()
        texts = set()
        for value in values:
            origin = value._reading if type(value) is Table else origin_of(value)
            if origin:
                readings.append(origin)
            elif type(value) is str and may_be_table(value):
                texts.add(value)
        texts -= {reading.text for reading in readings}
        return [*readings, *(Reading(text, ()) for text in sorted(texts))]

    def note_read(self, reading: Reading) -> None:
        self.read.append(reading)

    def note_pass(self, reading: Reading) -> None:
        self.passed.append(reading)

    def note_unequal(self, frame: FrameType, left: str, right: str) -> None:
        self._unequal = frame, left, right

    def note_missing(self, frame: FrameType, part: str, whole: str) -> None:
        """Words a failed `part in whole` as pytest does, but without shortening it."""
        self._missing = frame, f"{part!r} in {whole!r}"

    def failure(self, message: str, record: _running.Recorder) -> AssertionError:
        error = AssertionError(message)
        self._failures.append((error, record))
        return error

    def recorders(self, raised: BaseException) -> Iterator[_running.Recorder]:
        """Yields a way to capture each comparison that made the test fail."""
        for error in _causes(raised):
            own = [record for failure, record in self._failures if failure is error]
            yield from own or [lambda error=error: self._capture(error)]  # type: ignore[misc]

    def _capture(self, error: BaseException) -> list[_bridge.Captured]:
        if isinstance(error, doctest.DocTestFailure):
            if not may_be_table(error.example.want):
                return self._capture_message(f"{error.example.want}\n{error.got}", [])
            line = 0 if error.test.lineno is None else error.test.lineno + error.example.lineno + 1
            use = self.use(error.example.want, [Place(self.home(), line)])
            use["flags"] = _doctest_flags(self._item)
            return _bridge.call("doctest", use=use, other=error.got).captured
        frames = list(traceback.walk_tb(error.__traceback__))
        captured = self._capture_at(frames, error)
        if captured:
            self._note_loops(frames)
        return captured

    def _note_loops(self, frames: list[tuple[FrameType, int]]) -> None:
        in_subtest = bool(places_of(stack()))
        for loop in filter(None, (_loops.loop_around(*frame) for frame in frames)):
            if in_subtest:
                self._loops.append(loop)
            elif loop.past_first_round:  # Had an earlier round failed, the test would have ended.
                self.passed += loop.tables

    def _capture_at(
        self, frames: list[tuple[FrameType, int]], error: BaseException
    ) -> list[_bridge.Captured]:
        if not frames or not isinstance(error, AssertionError):
            return _other_tools.capture_failure(frames)
        sides = self._texts(frames)
        if sides:
            use = self.use(sides[0], places_of(reversed(frames)))
            return _bridge.call("equal", use=use, other=sides[1]).captured
        message = str(error)
        if self._missing and self._missing[0] is frames[-1][0]:
            message = self._missing[1]
        return _other_tools.capture_failure(frames) or self._capture_message(message, frames)

    def _capture_message(
        self, message: str, frames: list[tuple[FrameType, int]]
    ) -> list[_bridge.Captured]:
        """Has the binary look for the tables in the message of any other assertion."""
        if not _TABLE_OR_FRAME.search(message):
            return []
        use = self.use("", places_of(reversed(frames)))
        return _bridge.call("message", use=use, other=message).captured

    def _texts(self, frames: list[tuple[FrameType, int]]) -> tuple[str, str] | None:
        if self._unequal and self._unequal[0] is frames[-1][0]:
            return self._unequal[1:]
        for frame, _ in frames:
            if frame.f_code.co_name == "assertMultiLineEqual" and "__unittest" in frame.f_globals:
                sides = frame.f_locals["first"], frame.f_locals["second"]
                return sides if any(map(may_be_table, sides)) else None
        return None


def _if_users(function: Any) -> Iterator[Any]:
    if hasattr(function, "__wrapped__"):
        function = inspect.unwrap(function)
    if hasattr(function, "__code__") and is_users(function.__code__.co_filename):
        yield function


def _doctest_flags(item: pytest.Item) -> dict[str, str]:
    """The options of the whole run. The binary reads an example's own directives."""
    flags = getattr(getattr(item, "runner", None), "optionflags", None)
    if flags is None:
        return {}
    wanted = {"Ellipsis": doctest.ELLIPSIS, "NormalizeWhitespace": doctest.NORMALIZE_WHITESPACE}
    return {name: "on" if flags & flag else "off" for name, flag in wanted.items()}


def _is_text(value: object, text: str) -> bool:
    return (
        value._reading.text if type(value) is Table else value if type(value) is str else None
    ) == text


def _values(case: Any, count: int) -> tuple[object, ...]:
    if type(case).__name__ == "ParameterSet":
        return tuple(case.values)
    return (case,) if count == 1 else tuple(case)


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


class Files:
    """The files in which a test's literals may be."""

    def __init__(self, imported: list[str], tests: set[str]) -> None:
        self._imported = imported
        self._tests = tests
        self.around = cache(self._around)

    def _around(self, home: Path) -> list[str]:
        source = ""
        with suppress(OSError):
            source = home.read_text("utf-8", "replace")
        conftests = [str(folder / "conftest.py") for folder in home.parents]
        # Other tests' files often hold equal tables, so they count only if this one names them.
        others = [
            path
            for path in self._imported
            if os.path.basename(path) != "conftest.py"
            and (path not in self._tests or Path(path).stem in source)
        ]
        return list(
            dict.fromkeys([str(home), *(c for c in conftests if os.path.isfile(c)), *others])
        )
