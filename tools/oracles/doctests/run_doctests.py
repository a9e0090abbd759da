"""run_doctests.py PACKAGE FOLDER [--replay]

Runs the doctests of the copied modules in a folder, with the flags that the package uses. It
prints doctest's own report, and lists the examples that passed and failed in outcomes.json.
With --replay, doctest judges what the examples printed in the last run, and does not run them.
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
        self.outputs: dict[int, str] = {}

    def _note(
        self, test: doctest.DocTest, example: doctest.Example, got: str, passed: bool
    ) -> None:
        if not self.optionflags & IGNORE_RESULT and example.exc_msg is None:
            index = next(i for i, e in enumerate(test.examples) if e is example)
            self.outcomes[index] = passed
            self.outputs[index] = got

    def replay(self, test: doctest.DocTest, outputs: dict[int, str]) -> None:
        flags = self.optionflags
        for index, got in outputs.items():
            example = test.examples[index]
            self.optionflags = flags
            for flag, on in example.options.items():
                self.optionflags = self.optionflags | flag if on else self.optionflags & ~flag
            passed = Checker().check_output(example.want, got, self.optionflags)
            report = self.report_success if passed else self.report_failure
            report(sys.stdout.write, test, example, got)

    def report_success(
        self, out: Any, test: doctest.DocTest, example: doctest.Example, got: str
    ) -> None:
        self._note(test, example, got, True)

    def report_failure(
        self, out: Any, test: doctest.DocTest, example: doctest.Example, got: str
    ) -> None:
        self._note(test, example, got, False)
        super().report_failure(out, test, example, got)


def spark_names() -> dict[str, Any]:
    from pyspark.sql import SparkSession

    spark = (
        SparkSession.builder.master("local[2]")
        .config("spark.ui.enabled", "false")
        .config("spark.ui.showConsoleProgress", "false")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", "4")
        # Compiling would take most of the time, since the frames have a few rows each.
        .config("spark.sql.codegen.wholeStage", "false")
        .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
        .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        .getOrCreate()
    )
    spark.sparkContext.setLogLevel("OFF")
    return {"spark": spark, "sc": spark.sparkContext}


def main(package: str, folder: Path, replay: bool) -> None:
    outcomes: dict[str, bool] = {}
    saved = folder / "outputs.json"
    outputs: dict[str, str] = json.loads(saved.read_text()) if replay else {}
    if package == "polars":
        names = {"pl": importlib.import_module("polars")}
    else:
        names = {} if replay else spark_names()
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
            keys = [key(path, number, i) for i in range(len(test.examples))]
            if replay:
                runner.replay(test, {i: outputs[k] for i, k in enumerate(keys) if k in outputs})
            else:
                runner.run(test)
            outcomes |= {keys[i]: passed for i, passed in runner.outcomes.items()}
            outputs |= {keys[i]: got for i, got in runner.outputs.items()}
            if package == "polars":
                names["pl"].Config.restore_defaults()
    print(f"{sum(outcomes.values())} of {len(outcomes)} examples passed.")
    (folder / "outcomes.json").write_text(json.dumps(outcomes))
    saved.write_text(json.dumps(outputs))


if __name__ == "__main__":
    copies = Path(sys.argv[2]).resolve()
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)  # Examples write files.
        main(sys.argv[1], copies, "--replay" in sys.argv[3:])
