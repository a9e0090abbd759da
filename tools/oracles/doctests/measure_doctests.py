"""measure_doctests.py SHOWTABLE PACKAGE...

Copies the installed packages' modules, makes every table in their passing doctests stale, runs
them, and accepts from the saved log, which does not state the flags. It counts the tables that
come back byte for byte, and runs them again. Spark is slow, so its examples run only once, and
doctest then judges what they printed that time.
"""

from __future__ import annotations

import difflib
import importlib.metadata
import importlib.util
import json
import random
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

from docstrings import docstrings, expected_outputs
from stale import make_stale

GOAL = 0.97
MODULES = {
    "polars": ["**/*.py"],
    "pyspark": [
        f"sql/{name}.py"
        for name in ("column", "dataframe", "functions/builtin", "group", "session", "window")
    ],
}


def copy_modules(package: str, folder: Path) -> list[Path]:
    """Names each copy after its module, so that the examples can use the module's names."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    (folder / "showtable.toml").touch()
    spec = importlib.util.find_spec(package)
    assert spec and spec.origin, f"{package} is not installed"
    root = Path(spec.origin).parent
    for pattern in MODULES[package]:
        for path in root.glob(pattern):
            if any(docstrings(path)):
                shutil.copy(path, folder / ".".join(path.relative_to(root.parent).parts))
    return sorted(folder.glob("*.py"))


def run(package: str, folder: Path, log: str) -> dict[str, bool]:
    runner = Path(__file__).with_name("run_doctests.py")
    with (folder / log).open("w") as out, (folder / "errors.log").open("a") as errors:
        command = [sys.executable, "-W", "ignore", str(runner), package, str(folder)]
        if package == "pyspark" and (folder / "outputs.json").exists():
            command.append("--replay")
        subprocess.run(command, stdout=out, stderr=errors, check=True)
    outcomes: dict[str, bool] = json.loads((folder / "outcomes.json").read_text())
    return outcomes


def outputs_of(paths: list[Path]) -> dict[str, list[str]]:
    return {key: lines for path in paths for key, (_, lines) in expected_outputs(path).items()}


def spoil(path: Path, passed: dict[str, bool]) -> dict[str, str]:
    """Makes the file's passing tables stale, and returns the change made to each."""
    changes = {}
    lines = path.read_text("utf-8").split("\n")
    for key, (start, output) in reversed(expected_outputs(path).items()):
        if passed.get(key) and (stale := make_stale(output, random.Random(key))):
            changes[key], lines[start : start + len(output)] = stale
    path.write_text("\n".join(lines), "utf-8")
    return changes


def measure(showtable: Path, package: str) -> bool:
    folder = Path("build", "doctests", package).resolve()
    paths = copy_modules(package, folder)
    original = outputs_of(paths)
    passed = run(package, folder, "original.log")
    changes = {key: name for path in paths for key, name in spoil(path, passed).items()}
    passed = run(package, folder, "stale.log")
    # A wildcard may cover the change.
    changes = {key: name for key, name in changes.items() if not passed.get(key)}
    shutil.copytree(folder, folder / ".stale")
    with (folder / "showtable.log").open("w") as out:
        for command in (["capture", "stale.log"], ["accept"]):
            subprocess.run([showtable, *command], cwd=folder, stdout=out, stderr=out, check=False)
    accepted = outputs_of(paths)
    passed = run(package, folder, "accepted.log")

    differing = [key for key in changes if accepted.get(key) != original[key]]
    failing = [key for key in changes if not passed.get(key)]
    with (folder / "differences.txt").open("w", encoding="utf-8") as out:
        for key in differing:
            difference = difflib.ndiff(original[key], accepted.get(key, []))
            print(f"{key}, {changes[key]}", *difference, sep="\n", file=out)
    same = len(changes) - len(differing)
    print(f"{package} {importlib.metadata.version(package)}: {dict(Counter(changes.values()))}")
    print(f"  {same} of {len(changes)} came back byte for byte ({same / len(changes):.1%})")
    print(f"  {len(changes) - len(failing)} pass; failing: {', '.join(failing) or 'none'}")
    print(f"  logs and differences: {folder}")
    return same >= GOAL * len(changes) and not failing


if __name__ == "__main__":
    results = [measure(Path(sys.argv[1]).resolve(), package) for package in sys.argv[2:]]
    sys.exit(0 if all(results) else 1)
