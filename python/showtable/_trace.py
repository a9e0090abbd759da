"""Traces an expected frame back to the table it was made from, and captures for that table."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from types import FrameType

from showtable import _bridge, _running
from showtable._bridge import Captured
from showtable._frames import Fetched
from showtable._options import Options
from showtable._places import places_of
from showtable._reading import Reading, origin_of


class Callers:
    """The code that made an assertion. Its variables' names tell an input from an expectation."""

    def __init__(self, frames: Iterable[tuple[FrameType, int]]) -> None:
        frames = list(frames)
        self.places = places_of(frames)
        self.expected: set[Reading] = set()
        self.inputs: dict[Reading, str] = {}
        variables: list[tuple[str, Reading]] = []
        for frame, line in frames:
            for name, value in frame.f_locals.items() if places_of([(frame, line)]) else ():
                origin = origin_of(value)
                if origin:
                    variables.append((name, origin))
        if not variables:
            return
        roles = _bridge.call("roles", names=[name for name, _ in variables]).roles
        for (name, reading), role in zip(variables, roles, strict=True):
            if role == "expected":
                self.expected.add(reading)
            elif role == "input":
                self.inputs[reading] = name

    def refusal(self, reading: Reading) -> str:
        name = self.inputs.get(reading)
        if name:
            return f"the table is also the test's input ({name}); give the expected result its own"
        return ""


class Comparison:
    """A frame against a table. The binary keeps a failure, so that it is sent only once."""

    def __init__(self, reading: Reading, actual: Fetched, options: Options) -> None:
        __tracebackhide__ = True
        self._reading = reading
        self._names = actual.arrow.column_names
        self._held = _bridge.Held()
        request = options.request(actual)
        self.reply = _running.ask(
            "compare", reading, actual.arrow, hold=self._held.number, **request
        )

    def capture(self, refusal: str) -> list[Captured]:
        if self._reading.foreign and self._names != sorted(self._names):
            refusal = (
                "py-dataframe-show-reader mixes up columns that are not in alphabetical order;"
                " import show_output_to_df from showtable"
            )
        use = _running.current().use(self._reading.text, self._reading.places)
        return _bridge.call("fail", use=use, hold=self._held.number, refusal=refusal).captured


@dataclass(frozen=True)
class Source:
    reading: Reading
    options: Options  # The assertion's, less what the test has done to the frame since.
    direct: bool  # The frame is the very one that the reader returned.
    named_expected: bool
    refusal: str

    def capture(self, actual: Fetched, refusal: str = "") -> list[Captured]:
        comparison = Comparison(self.reading, actual, self.options)
        if comparison.reply.equal:
            return []  # What failed is nothing that a table holds, such as an index.
        return comparison.capture(self.refusal or refusal)


def trace(frame: object, fetched: Fetched, options: Options, callers: Callers) -> Source | None:
    """Finds the table whose rows the frame holds.

    A frame that was sorted or converted after it was read is known by its content. One whose
    values were changed has no source, as accept could not make its test pass.
    """
    origin = origin_of(frame)

    def holds(reading: Reading, exact: Options) -> bool:
        return _running.ask("compare", reading, fetched.arrow, **exact.request(fetched)).equal

    loose = Options(
        ignore_column_order=True, ignore_types=True, ignore_columns=options.ignore_columns
    )
    found = [r for r in ([origin] if origin else _running.current().readings()) if holds(r, loose)]
    found = [reading for reading in found if reading in callers.expected] or found
    if not found:
        if origin and origin.foreign:
            raise ValueError(
                "py-dataframe-show-reader's frame does not hold what its table says; it mixes up"
                " columns that are not in alphabetical order. Import show_output_to_df from showtable"
            )
        return None
    reading = found[0]
    options = replace(
        options,
        check_order=options.check_order and holds(reading, replace(loose, check_order=True)),
        ignore_column_order=options.ignore_column_order
        or not holds(reading, replace(loose, ignore_column_order=False)),
        ignore_types=options.ignore_types or not holds(reading, replace(loose, ignore_types=False)),
    )
    source = Source(
        reading, options, bool(origin), reading in callers.expected, callers.refusal(reading)
    )
    if any(other.places != reading.places for other in found):
        # Several tables hold these rows, so let the binary take the one that the assertion names.
        return replace(source, reading=replace(reading, places=callers.places))
    return source
