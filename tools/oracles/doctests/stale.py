"""Makes a printed table out of date, in the ways that a change of the code would."""

from __future__ import annotations

import random
import re
from collections.abc import Callable

_SEPARATOR = re.compile("([|│┆])")
_JOINT = re.compile("([+┌┬┐╞╪╡└┴┘])")
_SHAPE = re.compile(r"(?<=shape: \()\d+(?=, )")


class Table:
    """The first table of an expected output. A line's cells are at 2, 4 and so on of its parts."""

    def __init__(self, lines: list[str]) -> None:
        self.lines = [
            (_JOINT if line.lstrip().startswith(("+-", "┌", "╞", "└")) else _SEPARATOR).split(line)
            for line in lines
        ]
        self.borders = [i for i, p in enumerate(self.lines) if p[1:] and _JOINT.match(p[1])][:3]
        self.rows = []
        if len(self.borders) == 3:
            self.rows = [i for i in range(self.borders[1] + 1, self.borders[2]) if self._whole(i)]

    def _whole(self, line: int) -> bool:
        return len(self.lines[line]) == len(self.lines[self.borders[0]]) > 3

    def frame(self) -> range:
        """Returns the lines from border to border, if they all have every column."""
        lines = range(self.borders[0], self.borders[2] + 1)
        return lines if all(map(self._whole, lines)) else range(0)

    def plain_cells(self) -> list[tuple[int, int]]:
        return [
            (row, column)
            for row in self.rows
            for column in range(2, len(self.lines[row]) - 1, 2)
            if re.fullmatch(r"[ -\[\]-~]*[0-9A-Za-z][ -\[\]-~]*", self.lines[row][column])
            and "..." not in self.lines[row][column]
        ]

    def add_to_shape(self, rows: int) -> None:
        above = self.lines[max(self.borders[0] - 1, 0)]
        above[0] = _SHAPE.sub(lambda m: str(int(m[0]) + rows), above[0])


def _other(cell: str) -> str:
    return re.sub("[0-9A-Za-z]", lambda m: "7" if m[0] != "7" else "8", cell, count=1)


def _change_value(table: Table, row: int, column: int) -> bool:
    table.lines[row][column] = _other(table.lines[row][column])
    return True


def _aligns_right(table: Table) -> bool:
    return not any(cell.endswith(" ") for i in table.frame() for cell in table.lines[i][2:-1:2])


def _widen(table: Table, row: int, column: int) -> bool:
    right = _aligns_right(table)
    for i in table.frame():
        cell = table.lines[i][column]
        if i in table.borders:
            cell = cell[0] * 2 + cell
        elif i == row:
            cell = re.sub("[0-9A-Za-z]", r"77\g<0>", cell, count=1)
        else:
            cell = "  " + cell if right else cell + "  "
        table.lines[i][column] = cell
    return bool(table.frame())


def _narrow(table: Table, _: int, column: int) -> bool:
    right = _aligns_right(table)
    padding = 1 if table.lines[table.borders[0]][1] == "┌" else 0
    for i in table.frame():
        cell = table.lines[i][column]
        cut = 0 if right else len(cell) - padding - 1
        loses_text = i not in table.borders and cell[cut] != " "
        if loses_text and ((i, column) not in table.plain_cells() or len(cell.strip()) < 2):
            return False
        table.lines[i][column] = cell[:cut] + cell[cut + 1 :]
    return bool(table.frame())


def _drop_row(table: Table, row: int, _: int) -> bool:
    table.add_to_shape(-1)
    return "..." not in "".join(table.lines.pop(row))


def _add_row(table: Table, row: int, column: int) -> bool:
    table.add_to_shape(1)
    table.lines.insert(row + 1, list(table.lines[row]))
    return _change_value(table, row + 1, column)


CHANGES: dict[str, Callable[[Table, int, int], bool]] = {
    "changed value": _change_value,
    "wider column": _widen,
    "narrower column": _narrow,
    "dropped row": _drop_row,
    "added row": _add_row,
}


def make_stale(lines: list[str], chance: random.Random) -> tuple[str, list[str]] | None:
    """Returns the name of a change and the changed lines, or None if they hold no plain cell."""
    cells = Table(lines).plain_cells()
    if not cells:
        return None
    for name in chance.sample(list(CHANGES), len(CHANGES)):
        table = Table(lines)
        if CHANGES[name](table, *chance.choice(cells)):
            return name, ["".join(parts) for parts in table.lines]
    return None
