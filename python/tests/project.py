"""A scratch project with the real plugin and the real binary."""

import re
import subprocess
import sys
from pathlib import Path


class Project:
    def __init__(self, pytester):
        self.pytester = pytester
        self.root = pytester.path
        self.write("pyproject.toml", "[tool.pytest.ini_options]\n")

    def load(self, name):
        """Unpacks projects/NAME.txtar."""
        text = (Path(__file__).parent / "projects" / f"{name}.txtar").read_text("utf-8")
        _, *parts = re.split(r"(?m)^-- (.+) --\n", text)
        for path, content in zip(parts[::2], parts[1::2], strict=True):
            self.write(path, content)
        return self

    def write(self, path, content):
        (self.root / path).write_text(content, "utf-8")

    def read(self, path):
        return (self.root / path).read_text("utf-8")

    def sources(self):
        return {path.name: path.read_text("utf-8") for path in self.root.glob("*.py")}

    def captures(self):
        return list(self.root.glob(".showtable/*.json"))

    def pytest(self, *arguments):
        """Runs in this process, and so shares its Spark session."""
        # Cached bytecode goes by size and by the second, and accept may change neither.
        before, sys.dont_write_bytecode = sys.dont_write_bytecode, True
        try:
            return self.pytester.runpytest_inprocess("--tb=line", *arguments)
        finally:
            sys.dont_write_bytecode = before

    def run(self, *command):
        return subprocess.run(command, cwd=self.root, capture_output=True, text=True, check=False)

    def fails_then_passes(self, count, *arguments):
        self.pytest("--showtable-accept", *arguments).assert_outcomes(failed=count)
        self.pytest(*arguments).assert_outcomes(passed=count)
        assert self.captures() == []
