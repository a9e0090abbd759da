"""A table's text with how it is read, and which frames were made from which."""

from __future__ import annotations

import re
import weakref
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from showtable._places import Place

if TYPE_CHECKING:
    import pyarrow as pa

_DRAWING = re.compile("[|\u2500-\u257f]")


@dataclass(frozen=True, eq=False)
class Reading:
    """The fields are those of `reading` in internal/bridge."""

    text: str
    places: tuple[Place, ...]
    default: str = ""
    zone: str = ""
    borrow: bool = False
    foreign: bool = False
    closed: bool = False
    ddl: str = ""
    spark: dict[str, Any] | None = None
    schema: pa.Table | None = None
    defaults: tuple[tuple[str, str], ...] = ()

    def request(self) -> dict[str, Any]:
        """Returns the "table" of a request. The schema goes as a stream."""
        return {
            "text": self.text,
            "default": self.default,
            "zone": self.zone,
            "borrow": self.borrow,
            "foreign": self.foreign,
            "closed": self.closed,
            "ddl": self.ddl,
            "spark": self.spark,
            "defaults": [{"name": name, "json": value} for name, value in self.defaults],
        }


class Readable:
    """The part of a Table that the pytest plugin knows."""

    _reading: Reading


def may_be_table(text: str) -> bool:
    """Spares the binary the texts that surely are none. Every dialect has bars or a box."""
    return "\n" in text and _DRAWING.search(text) is not None


_origins: dict[int, Reading] = {}


def set_origin(frame: object, reading: Reading) -> None:
    # By identity, since frames cannot be hashed, and an attribute would spread to their copies.
    weakref.finalize(frame, _origins.pop, id(frame), None)
    _origins[id(frame)] = reading


def origin_of(frame: object) -> Reading | None:
    return _origins.get(id(frame))
