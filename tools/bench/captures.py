"""captures.py SHOWTABLE [LAYOUT...]

Times capture, diff, accept and the pytest plugin on 100 and on 1,000 failing tables.
Times are CPU seconds, the least of three runs. The plugin's is what it adds to pytest.
"""

from __future__ import annotations

import os
import resource
import shutil
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

SIZES = 100, 1000
RUNS = 3
PYTEST = (sys.executable, "-m", "pytest", "-p", "no:cacheprovider", "--doctest-continue-on-failure")
SHOW = 'def show(n):\n    return f"+-----+\\n|    n|\\n+-----+\\n|{n:5}|\\n+-----+"\n'


def table(value: int) -> str:
    return f"+-----+\n|    n|\n+-----+\n|{value:5}|\n+-----+"


def examples(count: int) -> str:
    shown = (f">>> print(show({count + i}))\n{table(i)}\n" for i in range(count))
    return "\n".join([">>> from report import show\n", *shown])


def docstring(count: int) -> str:
    return f'"""\n{examples(count)}"""\n'


def function(name: str, expected: int, actual: int) -> str:
    body = f'    expected = """\\\n{table(expected)}"""\n    assert show({actual}) == expected\n'
    return f"\n\ndef {name}:\n{body}"


def functions(count: int) -> str:
    tests = (function(f"test_{i}()", i, count + i) for i in range(count))
    return "from report import show\n" + "".join(tests)


def twins(count: int) -> str:
    """Methods of one class, all with the same table."""
    tests = "".join(function(f"test_{i}(self)", 0, count + i) for i in range(count))
    indented = textwrap.indent(tests, "    ", lambda line: line[0] not in "+|\n")
    return f"from report import show\n\n\nclass TestReport:{indented}"


@dataclass(frozen=True)
class Layout:
    file: str
    text: Callable[[int], str]
    runner: tuple[str, ...]


DOCTEST = (sys.executable, "-m", "doctest")
PLAIN_PYTEST = (*PYTEST, "-p", "no:showtable", "-vv", "--tb=short")
LAYOUTS = {
    "doctest-file": Layout("test_tables.txt", examples, DOCTEST),
    "docstring": Layout("test_tables.py", docstring, DOCTEST),
    "functions": Layout("test_tables.py", functions, PLAIN_PYTEST),
    "twins": Layout("test_tables.py", twins, PLAIN_PYTEST),
}


def run(folder: Path, *command: str) -> tuple[float, str]:
    """Returns the CPU time of a command and its children, and its output."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, done.stdout


def stored(folder: Path, count: int) -> float:
    captures = list(folder.glob(".showtable/*.json"))
    assert len(captures) == count, f"{len(captures)} captures of {count} tables"
    return sum(path.stat().st_size for path in captures) / 1e6


def measure(showtable: str, layout: Layout, count: int, folder: Path) -> dict[str, float]:
    shutil.rmtree(folder / ".showtable", ignore_errors=True)
    (folder / layout.file).write_text(layout.text(count))
    (folder / "tests.log").write_text(run(folder, *layout.runner, layout.file)[1])
    # Without tracebacks, which take pytest far longer than all that is measured here.
    quiet = (*PYTEST, "-q", "--tb=no", "--doctest-modules", layout.file)
    figures = {"plugin": run(folder, *quiet)[0] - run(folder, *quiet, "-p", "no:showtable")[0]}
    stored(folder, count)
    shutil.rmtree(folder / ".showtable")
    figures["capture"] = run(folder, showtable, "capture", "tests.log")[0]
    figures["MB"] = stored(folder, count)
    figures["diff"] = run(folder, showtable, "diff")[0]
    figures["accept"] = run(folder, showtable, "accept")[0]
    stored(folder, 0)
    return figures


def least(showtable: str, layout: Layout, count: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "showtable.toml").touch()
        (folder / "report.py").write_text(SHOW)
        runs = [measure(showtable, layout, count, folder) for _ in range(RUNS)]
    return {step: min(figures[step] for figures in runs) for step in runs[0]}


def main(showtable: str, names: list[str]) -> None:
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
    print(f"{'layout':14}{'step':9}{SIZES[0]:>8}{SIZES[1]:>8}{'ratio':>7}")
    for name in names or LAYOUTS:
        few, many = (least(showtable, LAYOUTS[name], count) for count in SIZES)
        for step in few:
            ratio = many[step] / few[step]
            print(f"{name:14}{step:9}{few[step]:8.3f}{many[step]:8.3f}{ratio:7.1f}", flush=True)


if __name__ == "__main__":
    main(str(Path(sys.argv[1]).resolve()), sys.argv[2:])
