# Its tables are terse on purpose. showtable: ignore-file
"""Times a passing 20-row assertion with showtable, chispa and PySpark's own, in one run.

Each tool gets a fresh actual frame, and starts from the same table text: making the expected
frame is part of the time for the tools that need one. The tools take turns, and the medians count.
"""

import statistics
import time
from collections.abc import Callable
from typing import Any

import chispa
from pyspark.sql import DataFrame, SparkSession
from pyspark.testing import assertDataFrameEqual
from showtable import assert_table, table

ROUNDS, WARM_UP = 40, 10
ROWS = [(n, f"store {n}", n * 1.5) for n in range(20)]
TEXT = "|id|store|sales|\n[int|string|double]\n" + "".join(
    "|{}|{}|{}|\n".format(*row) for row in ROWS
)


def median_times(make: Callable[[], object], tools: dict[str, Callable[..., object]]) -> str:
    times: dict[str, list[float]] = {name: [] for name in tools}
    for _ in range(WARM_UP + ROUNDS):
        for name, tool in tools.items():
            actual = make()
            start = time.perf_counter()
            tool(actual)
            times[name].append(time.perf_counter() - start)
    return ", ".join(
        f"{name} {statistics.median(each[WARM_UP:]) * 1000:.1f} ms" for name, each in times.items()
    )


def main() -> None:
    settings: dict[str, Any] = {
        "spark.master": "local[2]",
        "spark.driver.host": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.shuffle.partitions": "2",
    }
    spark = SparkSession.builder.config(map=settings).getOrCreate()
    fixture = table(TEXT)

    def expected() -> DataFrame:
        return fixture.to_spark(spark)

    tools: dict[str, Callable[..., object]] = {
        "assert_table": lambda actual: assert_table(actual, TEXT),
        "chispa (in order)": lambda actual: chispa.assert_df_equality(
            actual, expected(), ignore_metadata=True
        ),
        "assertDataFrameEqual": lambda actual: assertDataFrameEqual(actual, expected()),
    }
    actuals: dict[str, Callable[[], object]] = {
        "local data": expected,
        "createDataFrame(rows)": lambda: spark.createDataFrame(
            ROWS, "id int, store string, sales double"
        ),
        "aggregated": lambda: (
            expected().groupBy("id", "store").max("sales").toDF("id", "store", "sales").sort("id")
        ),
    }
    for name, make in actuals.items():
        print(f"{name}: {median_times(make, tools)}")
    print("without Spark:", median_times(fixture.to_arrow, {"assert_table": tools["assert_table"]}))


if __name__ == "__main__":
    main()
