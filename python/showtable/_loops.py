"""Finds the tables that a failed assertion shares with other rounds of its loop.

assert_table reports each pass. `==` and other tools do not, so that a table passed in one round
and failed in another can only be seen from the code.
"""

from __future__ import annotations

import ast
import linecache
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from types import FrameType

from showtable._places import Place, places_of
from showtable._reading import Reading, may_be_table, origin_of

# A table inside one of these may be another one in each round, as in `A if big else B`.
_CHOICES = (ast.If, ast.IfExp, ast.Match, ast.Dict, ast.List, ast.Tuple, ast.FunctionDef)
_UNKNOWN = object()


@dataclass(frozen=True)
class Loop:
    path: str
    lines: range
    past_first_round: bool
    tables: list[Reading]  # the same in every round

    def holds(self, place: Place) -> bool:
        return place.path == self.path and place.line in self.lines


def loop_around(frame: FrameType, line: int) -> Loop | None:
    """Describes the outermost `for` of the user's function that was running a line."""
    places = places_of([(frame, line)])
    if not places:
        return None
    path, start = places[0].path, frame.f_code.co_firstlineno
    for loop in _loops_in(path):
        if start < loop.lineno <= line <= (loop.end_lineno or 0):
            values = {**frame.f_globals, **frame.f_locals}
            texts = dict.fromkeys(_constant_texts(loop, values))
            lines = range(loop.lineno, (loop.end_lineno or 0) + 1)
            tables = [Reading(text, places) for text in texts if may_be_table(text)]
            return Loop(path, lines, _past_first_round(loop, values), tables)
    return None


_parsed: dict[str, tuple[list[str], list[ast.For]]] = {}


def _loops_in(path: str) -> list[ast.For]:
    """Parses a file once for all its failures. linecache gives the same list until it changes."""
    lines = linecache.getlines(path)
    if path not in _parsed or _parsed[path][0] is not lines:
        nodes = ast.walk(ast.parse("".join(lines)))
        _parsed[path] = lines, [node for node in nodes if isinstance(node, ast.For)]
    return _parsed[path][1]


def _constant_texts(loop: ast.For, values: dict[str, object]) -> Iterator[str]:
    names = [node for node in ast.walk(loop) if isinstance(node, ast.Name)]
    assigned = {name.id for name in names if isinstance(name.ctx, ast.Store)}
    nodes: list[ast.AST] = list(loop.body)
    while nodes:
        node = nodes.pop()
        value: object = None
        if isinstance(node, ast.Constant):
            value = node.value
        elif isinstance(node, ast.Name) and node.id not in assigned:
            value = values.get(node.id)
        elif not isinstance(node, _CHOICES):
            nodes += ast.iter_child_nodes(node)
        origin = origin_of(value)
        if origin:
            yield origin.text
        elif isinstance(value, str):
            yield value


def _past_first_round(loop: ast.For, values: dict[str, object]) -> bool:
    first = _first_item(loop.iter, values)
    targets = loop.target.elts if isinstance(loop.target, ast.Tuple) else [loop.target]
    parts = first if isinstance(first, list | tuple) and len(targets) > 1 else [first]
    return first is not _UNKNOWN and any(
        isinstance(target, ast.Name) and not _is_same(values.get(target.id), part)
        for target, part in zip(targets, parts, strict=False)
    )


def _is_same(value: object, other: object) -> bool:
    # Compare by repr: == on a frame gives no bool, and `is` fails for a list that is built again.
    return value is other or (type(value) is type(other) and repr(value) == repr(other))


def _first_item(items: ast.expr, values: dict[str, object]) -> object:
    """Evaluates only literals and names, which can have no effect."""
    if isinstance(items, ast.List | ast.Tuple) and items.elts:
        return _value(items.elts[0], values)
    if isinstance(items, ast.Call) and ast.unparse(items.func) == "range":
        return _value(items.args[0], values) if len(items.args) > 1 else 0
    sequence = _value(items, values)
    return sequence[0] if isinstance(sequence, list | tuple) and sequence else _UNKNOWN


def _value(node: ast.expr, values: dict[str, object]) -> object:
    if isinstance(node, ast.Name):
        return values.get(node.id, _UNKNOWN)
    with suppress(ValueError):
        return ast.literal_eval(node)
    return _UNKNOWN
