"""A table's text with how it is read, and which frames were made from which."""

from __future__ import annotations

import weakref
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from showtable import _bridge, _running
from showtable._places import Place

if TYPE_CHECKING:
    import pyarrow as pa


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
    schema: pa.Table | None = None
    defaults: tuple[tuple[str, str], ...] = ()

    def call(self, op: str, actual: pa.Table | None = None, **fields: Any) -> _bridge.Reply:
        __tracebackhide__ = True
        table = {
            "text": self.text,
            "default": self.default,
            "zone": self.zone,
            "borrow": self.borrow,
            "foreign": self.foreign,
            "closed": self.closed,
            "ddl": self.ddl,
            "defaults": [{"name": name, "json": value} for name, value in self.defaults],
        }
        frames = {"schema": self.schema, "actual": actual}
        if op != "fail":
            try:
                return _bridge.call(op, frames, table=table, **fields)
            except ValueError:
                pass  # Only a failure is worth gathering the evidence of where the literal is.
        use = _running.current().use(self.text, self.places)
        return _bridge.call(op, frames, table=table, use=use, **fields)


_origins: dict[int, Reading] = {}


def remember(frame: object, reading: Reading) -> None:
    # By identity, since frames cannot be hashed, and an attribute would spread to their copies.
    try:
        weakref.finalize(frame, _origins.pop, id(frame), None)
    except TypeError:
        return
    _origins[id(frame)] = reading
    _running.current().note_read(reading)


def origin_of(frame: object) -> Reading | None:
    return _origins.get(id(frame))
