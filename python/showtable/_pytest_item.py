"""What pytest knows of a running test. Much of this runs for every test, so it has to be cheap."""

from __future__ import annotations

import inspect
import itertools
import os
from collections import ChainMap
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import FrameType
from typing import TYPE_CHECKING, Any

import pytest
from showtable import _running
from showtable._places import Place, is_users, places_of, stack
from showtable._reading import Readable, Reading, may_be_table, origin_of

if TYPE_CHECKING:
    from showtable._loops import Loop

_attempts = itertools.count(1)


class Item(_running.Test):
    """Captures wait for the outcome, since a test may well expect an assertion to fail."""

    # The last `==` or `in` on text that failed: its frame, its operator and its two sides.
    compared: tuple[FrameType, str, str, str] | None = None
    loops: tuple[Loop, ...] = ()
    _passed_subtests: tuple[Place, ...] = ()
    _failed = False
    _attempt = 0

    def __init__(
        self, item: pytest.Item, files: Files, shared: dict[object, list[Reading]]
    ) -> None:
        self.item = item
        self._files = files
        self._shared = shared  # What each fixture has read; under None, what imports have.
        self.failures: list[tuple[AssertionError, _running.Recorder]] = []
        self.read: list[Reading] = []
        self.passed: list[Reading] = []

    def name(self) -> str:
        return self.item.location[2].removeprefix("[doctest] ")

    def attempt(self) -> int:
        self._attempt = self._attempt or next(_attempts)
        return self._attempt

    def begin_again(self) -> None:
        """Starts another attempt, for a plugin that runs a failed test again."""
        self._attempt, self._failed = 0, False
        self._passed_subtests, self.loops = (), ()

    def note_unpassed(self) -> None:
        """Hears that its set-up, its function or a subtest failed or was skipped."""
        self._failed = True

    def note_passed_subtest(self) -> None:
        self._passed_subtests += places_of(stack())

    def passes(self) -> list[Reading]:
        """Lists the tables that the test is content with, once it has run."""
        passes = self.passed
        self.passed = []
        if not self._failed:
            return passes + self._tables_in_reach()
        for loop in self.loops:
            if any(map(loop.holds, self._passed_subtests)):
                passes += loop.tables
        return passes

    def home(self) -> str:
        return str(self.item.path)

    def _fixtures(self) -> list[Any]:
        definitions = getattr(getattr(self.item, "_fixtureinfo", None), "name2fixturedefs", {})
        return [each for overrides in definitions.values() for each in reversed(overrides)]

    def _functions(self) -> list[Any]:
        functions = [getattr(self.item, "function", None), *(f.func for f in self._fixtures())]
        return [function for function in map(_users_function, functions) if function]

    def surroundings(self) -> list[Place]:
        declared = [
            Place(
                os.path.abspath(f.__globals__.get("__file__") or f.__code__.co_filename),
                f.__code__.co_firstlineno,
            )
            for f in self._functions()
        ]
        return [*declared, *map(Place, self._files.around(self.item.path))]

    def _parameters(self) -> dict[str, object]:
        return dict(getattr(getattr(self.item, "callspec", None), "params", {}))

    def twin(self, text: str) -> tuple[int, int]:
        parameters = self._parameters()
        for mark in self.item.iter_markers("parametrize"):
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
        files = self._files.around(self.item.path)
        imported = [r for r in self._shared.get(None, ()) if r.places and r.places[0].path in files]
        return [*self._own_readings(), *imported]

    def _own_readings(self) -> list[Reading]:
        from_fixtures = (r for fixture in self._fixtures() for r in self._shared.get(fixture, ()))
        return list(dict.fromkeys([*self.read, *from_fixtures]))

    def _tables_in_reach(self) -> list[Reading]:
        """Lists the tables that a passing test relies on, whatever it has compared them with."""
        values = self._named_values()
        readings = list(self.read)
        arguments = getattr(self.item, "funcargs", None)
        if arguments:
            values += [*self._parameters().values(), *arguments.values()]
            readings = self._own_readings()
        texts = set()
        for value in values:
            if type(value) is str:
                if may_be_table(value):
                    texts.add(value)
            elif issubclass(type(value), Readable):
                readings.append(value._reading)
            else:
                origin = origin_of(value)
                if origin:
                    readings.append(origin)
        if texts:
            texts -= {reading.text for reading in readings}
            readings += (Reading(text, ()) for text in sorted(texts))
        return readings

    def _named_values(self) -> list[Any]:
        """Lists the constants of its class and its module that the test's function names."""
        function = _users_function(getattr(self.item, "obj", None))
        if function is None:
            return []
        scope = function.__globals__
        parent = self.item.parent
        if type(parent) is not pytest.Module and isinstance(parent, pytest.Class):
            scope = ChainMap(dict(vars(parent.obj)), scope)
        return [scope[name] for name in function.__code__.co_names if name in scope]

    def note_read(self, reading: Reading) -> None:
        self.read.append(reading)

    def note_pass(self, reading: Reading) -> None:
        self.passed.append(reading)

    def failure(self, message: str, record: _running.Recorder) -> AssertionError:
        error = AssertionError(message)
        self.failures.append((error, record))
        return error


def _users_function(function: Any) -> Any:
    """Returns a function without its decorators, or None if it is not the user's own."""
    if hasattr(function, "__wrapped__"):
        function = inspect.unwrap(function)
    own = hasattr(function, "__code__") and is_users(function.__code__.co_filename)
    return function if own else None


def _is_text(value: Any, text: str) -> bool:
    if issubclass(type(value), Readable):
        value = value._reading.text
    return type(value) is str and value == text


def _values(case: Any, count: int) -> tuple[object, ...]:
    if type(case).__name__ == "ParameterSet":
        return tuple(case.values)
    return (case,) if count == 1 else tuple(case)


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
