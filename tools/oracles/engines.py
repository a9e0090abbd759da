"""Has real engines print seeded text: python engines.py FOLDER COUNT ENGINE...

FOLDER/ENGINE.jsonl gets a line for each input. It holds the table twice, as "short" with the
value SHORT in one cell and as "long" with LONG there. "breaks" says that some value holds a line
break, and "layout" that one holds what could be a bar, padding or a wildcard.
diagnostics/engines_test.go judges them.
"""

import json
import random
import sys
from collections.abc import Callable
from pathlib import Path

from engines_text import joins_padding, looks_like_layout, text

SHORT, LONG = "zq", "zq_long_value_of_z"

Rows = list[list[str]]
Printer = Callable[[list[str], Rows, random.Random], str]


def columns(names: list[str], rows: Rows) -> dict[str, list[str]]:
    return {name: [row[i] for row in rows] for i, name in enumerate(names)}


def spark() -> Printer:
    from pyspark.sql import SparkSession

    builder = SparkSession.builder.master("local[1]").config("spark.ui.enabled", "false")
    builder = builder.config("spark.driver.bindAddress", "127.0.0.1")
    session = builder.config("spark.driver.host", "127.0.0.1").getOrCreate()

    def literal(value: str) -> str:
        return "'" + "".join(f"\\U{ord(c):08X}" for c in value) + "'"

    def show(names: list[str], rows: Rows, rng: random.Random) -> str:
        values = ", ".join("(" + ", ".join(map(literal, row)) + ")" for row in rows)
        header = ", ".join("`" + name.replace("`", "``") + "`" for name in names)
        frame = session._jsparkSession.sql(f"VALUES {values} AS t({header})")
        truncate, vertical = rng.choice([0, 20]), rng.random() < 0.2
        return str(frame.showString(20, truncate, vertical))

    return show


def polars() -> Printer:
    import polars as pl

    def show(names: list[str], rows: Rows, rng: random.Random) -> str:
        with pl.Config(ascii_tables=rng.random() < 0.2, tbl_width_chars=200):
            return str(pl.DataFrame(columns(names, rows)))

    return show


def duckdb() -> Printer:
    import duckdb as db
    import pyarrow as pa

    connection = db.connect(config={"threads": 1})
    return lambda names, rows, _: str(connection.from_arrow(pa.table(columns(names, rows))))


def datafusion() -> Printer:
    from datafusion import SessionContext

    return lambda names, rows, _: str(SessionContext().from_pydict(columns(names, rows)))


def tabulate() -> Printer:
    from tabulate import tabulate as render

    def show(names: list[str], rows: Rows, rng: random.Random) -> str:
        return render(rows, names, tablefmt=rng.choice(["psql", "pretty"]), disable_numparse=True)

    return show


def prettytable() -> Printer:
    from prettytable import PrettyTable

    def show(names: list[str], rows: Rows, rng: random.Random) -> str:
        table = PrettyTable(names, align=rng.choice("lcr"))
        table.add_rows(rows)
        return str(table)

    return show


ENGINES = {
    engine.__name__: engine for engine in (spark, polars, duckdb, datafusion, tabulate, prettytable)
}


def answer(show: Printer, seed: str) -> dict[str, str | bool]:
    rng = random.Random(seed)
    names = [
        letter + text(rng) if rng.random() < 0.2 else letter * rng.randint(1, 6)
        for letter in "abc"[: rng.randint(1, 3)]
    ]
    rows = [[text(rng) for _ in names] for _ in range(rng.randint(1, 3))]
    plain = [rng.choice(["x", "plain", "some text"]) for _ in names]
    rows.insert(rng.randint(0, len(rows)), plain)
    column = rng.randrange(len(names))
    values = [*names, *(value for row in rows for value in row)]
    printed: dict[str, str | bool] = {}
    if any("\n" in value for value in values):
        printed["breaks"] = True
    # tabulate prints such a column ragged, which no repair copies.
    ragged = seed.startswith("tabulate") and any(map(joins_padding, values))
    if ragged or any(map(looks_like_layout, values)):
        printed["layout"] = True
    for key, value in (("short", SHORT), ("long", LONG)):
        plain[column] = value
        printed[key] = show(names, rows, random.Random(seed))
    return printed


def main(folder: str, count: str, *names: str) -> None:
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name in names:
        show = ENGINES[name]()
        with Path(folder, f"{name}.jsonl").open("w", encoding="utf-8") as out:
            for index in range(int(count)):
                print(json.dumps(answer(show, f"{name} {index}"), ensure_ascii=False), file=out)


if __name__ == "__main__":
    main(*sys.argv[1:])
