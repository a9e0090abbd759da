"""Which levels of a pandas index are compared, and as what columns."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Level:
    name: Hashable | None
    holds_labels: bool  # It holds something else than integers, which only number the rows.


def column_names(
    levels: Sequence[Level], columns: Collection[str], mentioned: Collection[str] | None
) -> dict[int, str]:
    """Names the levels that count, by their number.

    A named level always counts. Unnamed labels get the name that reset_index() would give them,
    and count if the other side mentions that name. With None for mentioned, they always do.
    """
    names = {}
    for number, level in enumerate(levels):
        name = "index" if len(levels) == 1 and "index" not in columns else f"level_{number}"
        if level.name is not None:
            names[number] = str(level.name)
        elif level.holds_labels and (mentioned is None or name in mentioned):
            names[number] = name
    return names
