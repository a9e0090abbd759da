"""Times 2,000 trivial tests with and without the pytest plugin, and with no other plugin.

The two take turns, and the median ratio of their CPU times counts. The first round compiles the tests.
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROUNDS, FILES, TESTS_IN_FILE = 22, 20, 100


def cpu_time(folder: str, *options: str) -> float:
    environment = dict(os.environ)
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:xdist", *options]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, cwd=folder, env=environment, check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def main() -> None:
    tests = "".join(f"def test_{n}():\n    assert {n} + 1 > {n}\n" for n in range(TESTS_IN_FILE))
    with tempfile.TemporaryDirectory() as folder:
        for number in range(FILES):
            Path(folder, f"test_{number}.py").write_text(tests)
        rounds = [(cpu_time(folder, "-p", "no:showtable"), cpu_time(folder)) for _ in range(ROUNDS)]
    added = sorted(idle / without - 1 for without, idle in rounds[1:])
    print(f"idle plugin: {statistics.median(added):+.1%} ({added[0]:+.1%} to {added[-1]:+.1%})")


if __name__ == "__main__":
    main()
