"""Measures the command line beside rg, ruff and Prettier: bench.py BINARY PRETTIER [TREE]."""

import importlib.util
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

SHOWTABLE, PRETTIER = sys.argv[1:3]


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds * 1000:,.1f} ms, {self.megabytes:,.0f} MB"


def run_once(command: list[str]) -> float:
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    seconds = time.perf_counter() - start
    if done.returncode > 1:
        sys.exit(f"{command} failed: {done.stderr.decode()}")
    return seconds


def peak_megabytes(command: list[str]) -> float:
    # A child's peak starts at its parent's, so a small process does the measuring.
    done = subprocess.run(["time", "-f", "%M", *command], capture_output=True, check=False)
    return int(done.stderr.split()[-1]) / 1024


def measure(*commands: list[str], runs: int, reset: Callable[[], object] = list) -> list[Cost]:
    """Returns each command's median time. They take turns, so that noise falls on all alike."""
    costs, times = [], []
    for command in commands:
        reset()
        costs.append(peak_megabytes(command))
    for _ in range(runs):
        for command in commands:
            reset()
            times.append(run_once(command))
    return [Cost(statistics.median(times[i :: len(costs)]), peak) for i, peak in enumerate(costs)]


def ragged_rows(rows: int, columns: int) -> list[str]:
    header = [f"column_{c}" for c in range(columns)]
    body = [[str((r + 1) * 7 ** (c % 9) % 10**10) for c in range(columns)] for r in range(rows)]
    return ["|" + "|".join(cells) + "|" for cells in [header, *body]]


def fixture(rows: int, columns: int) -> str:
    header, *body = ragged_rows(rows, columns)
    border, types = "+---" * columns + "+", "[" + "|".join(["bigint"] * columns) + "]"
    return "\n".join(['table("""', border, header, types, border, *body, border, '""")\n'])


def check_a_tree(tree: str) -> None:
    ours, grep = measure([SHOWTABLE, "check", tree], ["rg", "-c", r"\+-{3,}\+", tree], runs=41)
    [ruff] = measure(["ruff", "format", "--check", "--no-cache", tree], runs=5)
    print(f"check: {ours}; rg: {grep}; ruff format: {ruff}")
    print(f"  {ours.seconds / grep.seconds:.2f}x rg, {ours.seconds / ruff.seconds:.3f}x ruff")


def format_a_table(folder: Path) -> None:
    source, markdown, text = folder / "rows.py", folder / "rows.md", fixture(10_000, 5)
    header, *body = ragged_rows(10_000, 5)
    pipes = "\n".join([header, "|---" * 5 + "|", *body, ""])
    [ours] = measure(
        [SHOWTABLE, "fmt", str(source)], runs=21, reset=lambda: source.write_text(text)
    )
    [prettier] = measure(
        [PRETTIER, "--write", str(markdown)], runs=3, reset=lambda: markdown.write_text(pipes)
    )
    if source.read_text() == text or markdown.read_text() == pipes:
        sys.exit("a formatter did not do its work")
    print(f"fmt of 10,000 rows: {ours}; Prettier: {prettier}")
    print(f"  {prettier.seconds / ours.seconds:.0f}x faster")


def grow_tenfold(folder: Path) -> None:
    sizes = {"files": (500, 20, 5), "rows": (1, 20_000, 5), "columns": (1, 100, 900)}
    for axis, (name, size) in enumerate(sizes.items()):
        commands = []
        for factor in (1, 10):
            files, rows, columns = (n * factor if i == axis else n for i, n in enumerate(size))
            tree, text = folder / f"{name}{factor}", fixture(rows, columns)
            tree.mkdir()
            for file in range(files):
                (tree / f"test_{file}.py").write_text(text)
            commands.append([SHOWTABLE, "check", str(tree)])
        small, large = measure(*commands, runs=5)
        print(f"check of {size[axis]:,} {name}: {small}; of ten times as many: {large}")
        time_ratio, memory_ratio = large.seconds / small.seconds, large.megabytes / small.megabytes
        print(f"  {time_ratio:.1f}x the time, {memory_ratio:.1f}x the memory")


def main() -> None:
    print(f"{os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        if sys.argv[3:]:
            tree = sys.argv[3]
        elif (spec := importlib.util.find_spec("pyspark")) and spec.origin:
            # In place, rg and ruff would obey this checkout's ignore files and settings.
            tree = shutil.copytree(Path(spec.origin).parent, f"{folder}/pyspark")
        else:
            sys.exit("pyspark is not installed; name a tree")
        check_a_tree(tree)
        format_a_table(Path(folder))
        grow_tenfold(Path(folder))


if __name__ == "__main__":
    main()
