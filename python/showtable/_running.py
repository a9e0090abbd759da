"""The running test. The pytest plugin puts its own here; any other runner's is found on the stack."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from showtable import _bridge
from showtable._places import Place, imported_files, places_of, stack
from showtable._reading import Reading, set_origin

if TYPE_CHECKING:
    import pyarrow as pa

Recorder = Callable[[], list[_bridge.Captured]]


class Test:
    """A test under unittest or in a script, where captures are written and cleared at once."""

    def name(self) -> str:
        frames = [frame for frame, line in stack() if places_of([(frame, line)])]
        tests = [frame for frame in frames if frame.f_code.co_name.startswith("test")]
        if not tests:
            return "<module>"
        owner = tests[-1].f_locals.get("self")
        prefix = "" if owner is None else f"{type(owner).__name__}."
        return prefix + tests[-1].f_code.co_name

    def attempt(self) -> int:
        """Tells one run of the test from another in the same process."""
        for frame, _ in stack():
            if frame.f_code.co_name == "run" and frame.f_globals.get("__name__") == "unittest.case":
                result = frame.f_locals.get("result")
                if not _unittest_runs or _unittest_runs[-1] is not result:
                    _unittest_runs.append(result)
                return len(_unittest_runs)
        return 0

    def home(self) -> str:
        """The file that declares the test, if it is known."""
        return ""

    def surroundings(self) -> list[Place]:
        """Where else than on the stack the test's literals may be."""
        return [*places_of(stack()), *map(Place, imported_files())]

    def twin(self, text: str) -> tuple[int, int]:
        """Of the cases that hold this text: which one this is, and how many there are."""
        return 0, 0

    def use(self, text: str, places: Sequence[Place]) -> dict[str, Any]:
        twin, twins = self.twin(text)
        everywhere = dict.fromkeys([*places, *self.surroundings()])
        return {
            "test": self.name(),
            "attempt": self.attempt(),
            "home": self.home(),
            "text": text,
            "places": [place._asdict() for place in everywhere],
            "twin": twin,
            "twins": twins,
        }

    def readings(self) -> list[Reading]:
        """The tables that the test is known to have made frames from."""
        return []

    def note_read(self, reading: Reading) -> None:
        """Hears that a frame was made from a table."""

    def note_pass(self, reading: Reading) -> None:
        with suppress(Exception):  # Trouble with captures never changes an outcome.
            _bridge.call("pass", use=self.use(reading.text, reading.places))

    def failure(self, message: str, record: Recorder) -> AssertionError:
        try:
            for captured in record():
                message += (
                    f"\nCaptured for {captured['path']}:{captured['line']}."
                    " Next: `showtable diff`, then `showtable accept`."
                )
        except Exception as trouble:
            message += f"\nNot captured: {trouble}"
        return AssertionError(message)


_tests = [Test()]
_unittest_runs: list[object] = []


def current() -> Test:
    return _tests[-1]


def enter(test: Test) -> None:
    _tests.append(test)


def leave(test: Test) -> None:
    _tests.remove(test)


def remember(frame: object, reading: Reading) -> None:
    """Notes that a frame was made from a table."""
    with suppress(TypeError):  # It takes no weak reference.
        set_origin(frame, reading)
        current().note_read(reading)


def ask(op: str, reading: Reading, actual: pa.Table | None = None, **fields: Any) -> _bridge.Reply:
    """Runs an operation on a table. An error in the table names its place in the test's file."""
    __tracebackhide__ = True
    frames = {"schema": reading.schema, "actual": actual}
    # Finding the literal's place is slow, so a request that fails is sent again with it.
    with suppress(ValueError):
        return _bridge.call(op, frames, table=reading.request(), **fields)
    use = current().use(reading.text, reading.places)
    return _bridge.call(op, frames, table=reading.request(), use=use, **fields)
