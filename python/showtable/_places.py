"""Where in the user's code something happened, as evidence of which literal it used."""

from __future__ import annotations

import os
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from functools import cache
from types import FrameType
from typing import NamedTuple


class Place(NamedTuple):
    path: str
    line: int = 0  # Zero stands for the whole file.


_LIBRARIES = tuple(
    os.path.join(folder, "")
    for folder in (os.path.dirname(__file__), *map(sysconfig.get_path, ("stdlib", "scripts")))
)


@cache
def is_users(path: str) -> bool:
    installed = not {"site-packages", "dist-packages"}.isdisjoint(path.split(os.sep))
    return not installed and not path.startswith(("<", *_LIBRARIES))


def places_of(frames: Iterable[tuple[FrameType, int]]) -> tuple[Place, ...]:
    places = []
    for frame, line in frames:
        path = frame.f_code.co_filename
        # Cached bytecode keeps its old path when a project is copied or moved.
        current = frame.f_globals.get("__file__")
        moved = isinstance(current, str) and current != path
        if moved and os.path.basename(str(current)) == os.path.basename(path):
            path = str(current)
        if is_users(path):
            places.append(Place(os.path.abspath(path), line))
    return tuple(places)


def stack() -> Iterator[tuple[FrameType, int]]:
    """Yields the running frames, innermost first, as far as pytest's own."""
    frame: FrameType | None = sys._getframe(1)
    while frame is not None and frame.f_globals.get("__name__") != "_pytest.runner":
        yield frame, frame.f_lineno
        frame = frame.f_back


def imported_files() -> list[str]:
    """Lists the user's modules, any of which may hold a table in a constant."""
    files = []
    for module in list(sys.modules.values()):
        # Asking a lazy module for an attribute would load it.
        path = (
            object.__getattribute__(module, "__dict__").get("__file__")
            if isinstance(module, type(sys))
            else None
        )
        if isinstance(path, str) and path.endswith(".py") and is_users(path):
            files.append(os.path.abspath(path))
    return files
