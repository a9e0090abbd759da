"""What real show() prints is sound, and `fmt` gives it back after its padding is disturbed."""

import random
import re

import pytest

from random_frames import TEXTS, random_frame

# Once a row is out of line, nothing says which bars and outer spaces were part of a cell,
# or that dots are no wildcard.
RECOVERABLE = [text for text in TEXTS if text.strip() == text != "" and text not in ("|", "...")]


def shown(spark, capsys, seeds, texts):
    for seed in seeds:
        schema, rows = random_frame(seed, texts)
        frame = spark.createDataFrame(rows, schema).coalesce(1)
        for truncate in (True, False):
            frame.show(truncate=truncate)
            yield capsys.readouterr().out


def markdown(tables):
    return "".join(f"```\n{text}```\n\n" for text in tables)


def disturbed(text, draw):
    """Strips or widens the padding of one cell."""
    lines = text.split("\n")
    row = draw.choice([i for i, line in enumerate(lines) if line.startswith("|")])
    cells = lines[row].split("|")
    index = draw.randrange(1, len(cells) - 1)
    stripped = cells[index].strip(" ")
    cells[index] = f" {cells[index]} " if stripped == cells[index] else stripped
    lines[row] = "|".join(cells)
    return "\n".join(lines)


@pytest.mark.parametrize("texts", [TEXTS, RECOVERABLE], ids=["any text", "recoverable"])
def test_show_output(spark, project, capsys, texts):
    tables = list(shown(spark, capsys, range(20), texts))
    project.write("shown.md", markdown(tables))
    assert project.run("showtable", "check").stdout == ""
    assert len(re.findall("shown.md", project.run("showtable", "list").stdout)) == len(tables)

    if texts is RECOVERABLE:
        draw = random.Random(0)
        project.write("shown.md", markdown(disturbed(text, draw) for text in tables * 5))
        assert project.run("showtable", "fmt").returncode == 0
        assert project.read("shown.md") == markdown(tables * 5)
