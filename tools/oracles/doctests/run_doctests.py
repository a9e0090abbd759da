"""run_doctests.py PACKAGE FOLDER

Runs the doctests of the copied modules in a folder, with the flags that the package uses. It
prints doctest's own report, and lists the examples that passed and failed in outcomes.json.
"""

from __future__ import annotations

import doctest
import importlib
import json
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from docstrings import docstrings, key

IGNORE_RESULT = doctest.register_optionflag("IGNORE_RESULT")  # Polars' own
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


class Checker(doctest.OutputChecker):
    def check_output(self, want: str, got: str, optionflags: int) -> bool:
        return bool(optionflags & IGNORE_RESULT) or super().check_output(want, got, optionflags)


class Runner(doctest.DocTestRunner):
    """Notes the outcome of each example, by its index."""

    def __init__(self, flags: int) -> None:
        super().__init__(Checker(), verbose=False, optionflags=flags)
        self.outcomes: dict[int, bool] = {}

    def _note(self, test: doctest.DocTest, example: doctest.Example, passed: bool) -> None:
        if not self.optionflags & IGNORE_RESULT:
            self.outcomes[next(i for i, e in enumerate(test.examples) if e is example)] = passed

    def report_success(
        self, out: Any, test: doctest.DocTest, example: doctest.Example, got: str
    ) -> None:
        self._note(test, example, True)

    def report_failure(
        self, out: Any, test: doctest.DocTest, example: doctest.Example, got: str
    ) -> None:
        self._note(test, example, False)
        super().report_failure(out, test, example, got)


def spark_names() -> dict[str, Any]:
    from pyspark.sql import SparkSession

    spark = (
        SparkSession.builder.master("local[2]")
        .config("spark.ui.enabled", "false")
        .config("spark.ui.showConsoleProgress", "false")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", "4")
        .getOrCreate()
    )
    spark.sparkContext.setLogLevel("OFF")
    return {"spark": spark, "sc": spark.sparkContext}


def main(package: str, folder: Path) -> None:
    outcomes = {}
    names = spark_names() if package == "pyspark" else {"pl": importlib.import_module("polars")}
    flags = FLAGS | doctest.REPORT_NDIFF if package == "pyspark" else FLAGS
    for path in sorted(folder.glob("*.py")):
        try:
            module = importlib.import_module(path.stem)
        except ModuleNotFoundError:
            continue  # It needs an optional dependency.
        for number, docstring in enumerate(docstrings(path)):
            test = doctest.DocTestParser().get_doctest(
                docstring.value, vars(module) | names, docstring.name, str(path), docstring.line
            )
            runner = Runner(flags)
            runner.run(test)
            outcomes |= {key(path, number, i): passed for i, passed in runner.outcomes.items()}
            if package == "polars":
                names["pl"].Config.restore_defaults()
    print(f"{sum(outcomes.values())} of {len(outcomes)} examples passed.")
    (folder / "outcomes.json").write_text(json.dumps(outcomes))


if __name__ == "__main__":
    copies = Path(sys.argv[2]).resolve()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)  # Examples write files.
        main(sys.argv[1], copies)
