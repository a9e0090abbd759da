"""Writes test files whose tables differ from their results in the ways that are hard to draw: grid_cases.py FOLDER"""

import sys
from pathlib import Path

Rows = list[list[object]]


def table(rows: Rows) -> str:
    """Lays out names, types and rows."""
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    border = "+" + "+".join("-" * width for width in widths) + "+"
    names, types, *body = (
        "|".join(str(c).ljust(w) for c, w in zip(row, widths, strict=True)) for row in rows
    )
    lines = [border, f"|{names}|", f"[{types}]", border, *(f"|{row}|" for row in body), border]
    return "".join(f"        {line}\n" for line in lines)


def write(name: str, expected: Rows | None, actual: Rows) -> None:
    folder = Path(sys.argv[1])
    (folder / "results").mkdir(exist_ok=True, parents=True)
    (folder / "results" / name).write_text(table(actual), "utf-8")
    literal = f'"""\n{table(expected)}    """' if expected else '""'
    (folder / f"test_{name}.py").write_text(
        f'from jobs import result\nfrom showtable import assert_table\n\n\ndef test_{name}():\n    assert_table(result("{name}"), {literal})\n',
        "utf-8",
    )
    (folder / "jobs.py").write_text(
        "from pathlib import Path\n\nfrom showtable import table\n\n\ndef result(name):\n"
        '    return table((Path(__file__).parent / "results" / name).read_text("utf-8")).to_arrow()\n'
    )


def changed(rows: Rows, cells: dict[tuple[int, int], object]) -> Rows:
    return [
        [cells.get((r - 2, c), cell) for c, cell in enumerate(row)] for r, row in enumerate(rows)
    ]


times: Rows = [
    ["id", "customer", "ordered", "shipped", "amount"],
    ["int", "string", "timestamp", "timestamp", "double"],
]
times += [
    [n, name, f"2024-03-0{n} 09:00:00", f"2024-03-0{n} 17:30:00", 40 * n]
    for n, name in enumerate(["Alice Kowalski", "Rob", "Chen", "Dara"], 1)
]
write(
    "times",
    times,
    changed(
        times,
        {
            (0, 2): "2024-03-01 10:00:00",
            (0, 3): "2024-03-01 18:30:00",
            (1, 1): "Bob",
            (1, 4): 80.5,
            (2, 1): 'O\'Neil \\ "C"',
            (3, 1): "達拉",
        },
    ),
)

bucket = "s3://lake/events/region=eu-west-1/year=2024/month=03/part-000"
paths: Rows = [["id", "path"], ["int", "string"], *([n, f"{bucket}{n}.parquet"] for n in (1, 2, 3))]
write(
    "paths",
    paths,
    changed(
        paths,
        {(0, 1): f"{bucket}1.snappy.parquet", (2, 1): f"{bucket.replace('=03', '=04')}3.parquet"},
    ),
)

people = [
    "Ann",
    "Bo",
    "Cy",
    "Dara",
    "Eve",
    "Femi",
    "Gus",
    "Hana",
    "Ivo",
    "Jun",
    "Kai",
    "Lea",
    "Mo",
    "Nia",
    "Oz",
    "Pia",
    "Quin",
]
write(
    "shape",
    [
        ["id", "name", "status"],
        ["int", "string", "string"],
        [1, "Ann", "paid"],
        [99, "Zed", "void"],
        [2, "Bo", "open"],
    ],
    [
        ["id", "tax", "name"],
        ["int", "double", "string"],
        *([n, n / 4, name] for n, name in enumerate(people, 1)),
    ],
)

wide: Rows = [
    [f"measure_{c:02}" for c in range(25)],
    ["int"] * 25,
    *([100 * r + c for c in range(25)] for r in range(5)),
]
write("wide", wide[:-1], changed(wide, {(0, 1): 1234567890, (2, 22): 7, (3, 24): 1234567890}))

tall: Rows = [
    ["id", "city", "sales"],
    ["int", "string", "double"],
    *([n, people[n % 17] + "ville", 1.5 * n] for n in range(203)),
]
write(
    "tall",
    tall[:152] + tall[155:],
    changed(tall, {(3, 2): 4.75, (100, 1): "Llanfairpwllgwyngyll", (201, 2): 0.001}),
)

write("empty", None, [row[:3] for row in times])
