"""Records what real engines print, as engines/NAME.txt: python record_engines.py NAME...

Each file starts with the dialect that its tables must be read as, and the engine's version.
"""

import contextlib
import getpass
import io
import re
import subprocess
import sys
import tempfile
import time
from importlib.metadata import version
from pathlib import Path

NAMES = ["id", "fruit", "unit price", "x"]
FRAMES = [
    [(1, "fig", 0.5, "a"), (22, "watermelon", 12.25, "bb"), (333, None, None, "ccc")],
    [(7, "すいか割り", 1.5, "é"), (-12, "kiwi", 100.0, "ＡＢ"), (0, "crème brûlée", 3.0, "z")],
    [(1, 'a "big" one', 2.0, "\\"), (20, "it's {x} $y", 30.5, "%s"), (3, "#", 4.0, "//")],
    [(1, "🍉 melon", 2.0, "✅"), (20, "e\u0301clair", 30.5, "ok"), (3, "plum", 4.0, "no")],
]


def columns(rows):
    return dict(zip(NAMES, map(list, zip(*rows, strict=True)), strict=True))


def spark_frames():
    from pyspark.sql import SparkSession

    builder = SparkSession.builder.master("local[1]").config("spark.ui.enabled", "false")
    builder = builder.config("spark.driver.bindAddress", "127.0.0.1")
    session = builder.config("spark.driver.host", "127.0.0.1").getOrCreate()
    return [session.createDataFrame(rows, NAMES) for rows in FRAMES]


def spark():
    for frame in spark_frames():
        frame.show()
        frame.show(truncate=False)
        frame.show(2)
        print()
    frame.limit(0).show()
    frame.selectExpr("repeat(fruit, 5) AS long", "array(id, NULL) AS ids").show()


def spark_vertical():
    for frame in spark_frames():
        frame.show(vertical=True)
        frame.show(2, vertical=True)
        print()


def datafusion():
    from datafusion import SessionContext

    for rows in FRAMES:
        print(SessionContext().from_pydict(columns(rows)))


def polars(**settings):
    import polars as pl

    with pl.Config(**settings):
        for rows in FRAMES:
            print(pl.DataFrame(columns(rows)))
        print(pl.DataFrame({"n": range(100), "text": ["some words"] * 100}))
        print(pl.DataFrame({"n": [], "text": []}, schema={"n": pl.Int8, "text": pl.String}))


def duckdb():
    import duckdb as db

    db.sql('CREATE TABLE t (id INT, fruit VARCHAR, "unit price" DOUBLE, x VARCHAR)')
    for rows in FRAMES[:3]:
        db.sql("DELETE FROM t")
        db.executemany("INSERT INTO t VALUES (?, ?, ?, ?)", rows)
        print(db.sql("FROM t"))
    print(db.sql("FROM t LIMIT 0"))
    print(db.sql("SELECT range AS n, 'some text' AS label FROM range(12)"))
    print(db.sql("SELECT range AS n, 'some text' AS label FROM range(100)"))


def prettytable():
    from prettytable import PrettyTable

    for rows in FRAMES:
        for align in ("c", "r"):
            table = PrettyTable(NAMES, align=align)
            table.add_rows(rows)
            print(table)


def tabulate():
    from tabulate import tabulate as render

    for rows in FRAMES:
        print(render(rows, NAMES, tablefmt="psql", floatfmt=".2f"))


def snowpark():
    from snowflake.snowpark import Session

    session = Session.builder.config("local_testing", True).create()
    for rows in FRAMES:
        session.create_dataframe(rows, NAMES).show()


def selects():
    def literal(value):
        if isinstance(value, str):
            return "'" + value.replace("'", "''") + "'"
        return "NULL" if value is None else str(value)

    for rows in [*FRAMES, FRAMES[1] + FRAMES[3]]:
        lines = (zip(map(literal, row), NAMES, strict=True) for row in rows)
        yield " UNION ALL ".join(
            "SELECT " + ", ".join(f"{v} AS `{name}`" for v, name in line) for line in lines
        )


def mariadb():
    with tempfile.TemporaryDirectory() as folder:
        common = ["--no-defaults", f"--socket={folder}/socket"]
        alone = ["--skip-networking", "--skip-grant-tables", "--sql-mode=NO_BACKSLASH_ESCAPES"]
        server = ["mariadbd", *common, *alone, f"--datadir={folder}", f"--user={getpass.getuser()}"]
        with subprocess.Popen(server) as process:
            try:
                while process.poll() is None and not Path(folder, "socket").exists():
                    time.sleep(0.1)
                client = ["mariadb", *common, "--table", "--default-character-set=utf8mb4", "-e"]
                for query in selects():
                    print(subprocess.check_output([*client, query], encoding="utf-8"))
            finally:
                process.terminate()


def flink():
    from pyflink.java_gateway import get_gateway
    from pyflink.table import EnvironmentSettings, TableEnvironment

    tables = TableEnvironment.create(EnvironmentSettings.in_batch_mode())
    for key in ("rest.bind-address", "jobmanager.bind-host", "taskmanager.bind-host"):
        tables.get_config().set(key, "127.0.0.1")
    tables.get_config().set("parallelism.default", "1")
    jvm = get_gateway().jvm
    printed = jvm.java.io.ByteArrayOutputStream()
    jvm.System.setOut(jvm.java.io.PrintStream(printed, True, "UTF-8"))
    for rows in FRAMES:
        tables.from_elements(rows, NAMES).execute().print()
    print(printed.toString("UTF-8"))


def version_of(package):
    if package == "mariadb":
        return re.findall(r"[\d.]+(?=-MariaDB)", subprocess.getoutput("mariadb --version"))[0]
    return version(package)


ENGINES = {
    "spark": ("spark", "pyspark", spark),
    "spark-vertical": ("spark-vertical", "pyspark", spark_vertical),
    "datafusion": ("arrow", "datafusion", datafusion),
    "polars": ("polars", "polars", polars),
    "polars-ascii": ("polars", "polars", lambda: polars(tbl_formatting="ASCII_FULL_CONDENSED")),
    "polars-right": ("polars", "polars", lambda: polars(tbl_cell_numeric_alignment="RIGHT")),
    "duckdb": ("duckdb", "duckdb", duckdb),
    "duckdb-1": ("duckdb", "duckdb", duckdb),
    "mariadb": ("padded", "mariadb", mariadb),
    "flink": ("padded", "apache-flink", flink),
    "prettytable": ("padded", "prettytable", prettytable),
    "tabulate": ("psql", "tabulate", tabulate),
    "snowpark": ("snowpark", "snowflake-snowpark-python", snowpark),
}

if __name__ == "__main__":
    for name in sys.argv[1:]:
        dialect, package, show = ENGINES[name]
        with contextlib.redirect_stdout(io.StringIO()) as out:
            print(dialect, "as printed by", package, version_of(package), end="\n\n")
            show()
        (Path(__file__).parent / "engines" / f"{name}.txt").write_text(out.getvalue(), "utf-8")
