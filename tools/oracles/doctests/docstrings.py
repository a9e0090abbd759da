"""Finds the doctests that show tables in a copy of a module, without importing it."""

from __future__ import annotations

import ast
import doctest
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

Owner = ast.Module | ast.ClassDef | ast.FunctionDef


@dataclass(frozen=True)
class Docstring:
    name: str
    line: int  # of its opening quotes, from 0
    value: str
    source: str  # the lines that spell it, escapes and all


def docstrings(path: Path) -> Iterator[Docstring]:
    text = path.read_text("utf-8")
    lines = text.split("\n")
    for name, owner in _owners(ast.parse(text), path.stem):
        value = ast.get_docstring(owner, clean=False) or ""
        if ">>>" in value and ("+--" in value or "┌" in value):
            node = owner.body[0]
            source = "\n".join(lines[node.lineno - 1 : (node.end_lineno or 0) - 1])
            yield Docstring(name, node.lineno - 1, value, source)


def _owners(owner: Owner, name: str) -> Iterator[tuple[str, Owner]]:
    yield name, owner
    for node in owner.body:
        if isinstance(node, ast.ClassDef | ast.FunctionDef):
            yield from _owners(node, f"{name}.{node.name}")


def expected_outputs(path: Path) -> dict[str, tuple[int, list[str]]]:
    """Returns each example's expected output as it is spelled, and the index of its first line."""
    outputs = {}
    lines = path.read_text("utf-8").split("\n")
    for number, docstring in enumerate(docstrings(path)):
        try:
            examples = doctest.DocTestParser().get_examples(docstring.source)
        except ValueError:
            continue  # A backslash joins lines that doctest could not read apart.
        for index, example in enumerate(examples):
            start = docstring.line + example.lineno + example.source.count("\n")
            outputs[key(path, number, index)] = start, lines[start:][: example.want.count("\n")]
    return outputs


def key(path: Path, docstring: int, example: int) -> str:
    return f"{path.name}:{docstring}:{example}"
