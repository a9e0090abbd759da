"""Traces an expected frame back to the table that it was made from, and captures for that table."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace

from showtable import _running
from showtable._bridge import Captured
from showtable._frames import Fetched
from showtable._options import Options
from showtable._places import Place
from showtable._reading import Reading, origin_of


def capture(
    reading: Reading, actual: Fetched, options: Options, refusal: str = ""
) -> list[Captured]:
    return reading.call("fail", actual.arrow, refusal=refusal, **options.request(actual)).captured


@dataclass(frozen=True)
class Source:
    reading: Reading
    options: Options  # The assertion's, less what the test has done to the frame since.
    direct: bool  # The frame is the very one that the reader returned.

    def capture(self, actual: Fetched, refusal: str = "") -> list[Captured]:
        if self.reading.call("compare", actual.arrow, **self.options.request(actual)).equal:
            return []  # What failed is nothing that a table holds, such as an index.
        return capture(self.reading, actual, self.options, refusal)


def trace(
    frame: object,
    fetched: Fetched,
    options: Options,
    assertion: tuple[Place, ...],
    likely: Collection[Reading] = (),
) -> Source | None:
    """Finds the table whose rows the frame holds.

    A frame that was sorted or converted after it was read is known by its content. One whose
    values were changed has no source, as accept could not make its test pass.
    """
    origin = origin_of(frame)

    def holds(reading: Reading, exact: Options) -> bool:
        return reading.call("compare", fetched.arrow, **exact.request(fetched)).equal

    loose = Options(
        ignore_column_order=True, ignore_types=True, ignore_columns=options.ignore_columns
    )
    found = [r for r in ([origin] if origin else _running.current().readings()) if holds(r, loose)]
    found = [reading for reading in found if reading in likely] or found
    if not found:
        return None
    reading = found[0]
    if any(other.places != reading.places for other in found):
        reading = replace(reading, places=assertion)  # Of twins, the one that the assertion names.
    options = replace(
        options,
        check_order=options.check_order and holds(reading, replace(loose, check_order=True)),
        ignore_column_order=options.ignore_column_order
        or not holds(reading, replace(loose, ignore_column_order=False)),
        ignore_types=options.ignore_types or not holds(reading, replace(loose, ignore_types=False)),
    )
    return Source(reading, options, origin is not None)
