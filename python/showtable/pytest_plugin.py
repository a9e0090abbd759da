"""The pytest plugin: it captures the tables of failed tests, lists them, and can accept them.

Under xdist each worker writes its own captures, and the controller alone edits files.
"""

from __future__ import annotations

import json
from collections.abc import Generator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest
from showtable import _bridge, _running
from showtable._original_reader import Watcher
from showtable._places import imported_files, stack
from showtable._pytest_item import Files, Item
from showtable._reading import Reading, may_be_table

if TYPE_CHECKING:
    from _pytest.terminal import TerminalReporter


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.getgroup("showtable").addoption(
        "--showtable-accept",
        action="store_true",
        help="write the actual results of failed tests into their expected tables",
    )


@pytest.hookimpl(tryfirst=True)
def pytest_load_initial_conftests(early_config: pytest.Config) -> None:
    watcher = Watcher()
    watcher.start()
    early_config.add_cleanup(watcher.stop)


def pytest_configure(config: pytest.Config) -> None:
    config.pluginmanager.register(_Run(config), "showtable-run")


class _Imports(_running.Test):
    """Stands in for a test while modules are collected, to hear what their constants read."""

    def __init__(self, readings: list[Reading]) -> None:
        self._readings = readings

    def note_read(self, reading: Reading) -> None:
        self._readings.append(reading)


class _Run:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._files = Files([], set())
        self._shared: dict[object, list[Reading]] = {None: []}
        self._test: Item | None = None
        self._cleared = False
        self._passes: dict[str, None] = {}  # uses, as JSON
        self._captured: list[_bridge.Captured] = []
        self._lines: list[str] = []
        self._had_captures = cache(_has_captures)

    @pytest.hookimpl(hookwrapper=True)
    def pytest_collection(self, session: pytest.Session) -> Generator[None, Any, None]:
        imports = _Imports(self._shared[None])
        _running.enter(imports)
        yield
        _running.leave(imports)
        with suppress(Exception):
            roots = self._config.rootpath, self._config.invocation_params.dir
            imported = [f for f in imported_files() if any(map(Path(f).is_relative_to, roots))]
            self._files = Files(imported, {str(item.path) for item in session.items})

    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, Any, None]:
        self._test = test = Item(item, self._files, self._shared)
        _running.enter(test)
        yield
        _running.leave(test)
        self._test = None

    @pytest.hookimpl(hookwrapper=True)
    def pytest_fixture_setup(self, fixturedef: object) -> Generator[None, Any, None]:
        read = self._test.read if self._test else []
        before = len(read)
        yield
        self._shared[fixturedef] = read[before:]

    def pytest_assertrepr_compare(self, op: str, left: Any, right: Any) -> None:
        if type(left) is type(right) is list and all(type(line) is str for line in left + right):
            left, right = "\n".join(left), "\n".join(right)  # as from splitlines()
        texts = isinstance(left, str) and isinstance(right, str)
        if self._test and op in ("==", "in") and texts and any(map(may_be_table, (left, right))):
            # pytest's rewritten assert statement calls this function, which calls the hook.
            calls = (f for f, _ in stack() if f.f_code.co_name == "_call_reprcompare")
            call = next(calls, None)
            if call and call.f_back:
                note = self._test.note_unequal if op == "==" else self._test.note_missing
                note(call.f_back, str(left), str(right))

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> Generator[None, Any, None]:
        outcome = yield
        test = self._test
        if test is None or outcome.excinfo is not None:
            return
        report: pytest.TestReport = outcome.get_result()
        # Trouble in capturing never changes an outcome. This runs too often to afford suppress().
        try:
            if call.when == "setup":
                self._cleared = False
                test.begin()
            if call.when == "call" or not report.passed:
                self._hear(test, call, report)
            if call.when == "teardown":
                for reading in test.passes():
                    self._passes[json.dumps(test.use(reading.text, reading.places))] = None
        except Exception:
            pass

    def _hear(self, test: Item, call: pytest.CallInfo[None], report: pytest.TestReport) -> None:
        """Handles the outcome of a test's function or subtest, or trouble in its fixtures."""
        skipped = report.skipped and not hasattr(report, "wasxfail")
        if not skipped and not self._cleared:
            self._cleared = True
            self._forget(test)
        if report.failed and call.excinfo is not None:
            _record(test, call.excinfo.value, report)
        test.note_outcome(report)

    def _forget(self, test: Item) -> None:
        """Drops a test's older captures."""
        with suppress(Exception):
            if self._captured or self._had_captures(test.home()):
                _bridge.call("clear", use=test.use("", ()))

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        left = getattr(report, "showtable", None)
        if left:
            self._captured += left["captured"]
            self._lines += left["troubles"]

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node: Any) -> None:
        self._passes.update(dict.fromkeys(getattr(node, "workeroutput", {}).get("showtable", ())))

    def pytest_sessionfinish(self) -> None:
        if hasattr(self._config, "workeroutput"):
            self._config.workeroutput["showtable"] = list(self._passes)
            return
        try:
            passes = [json.loads(use) for use in self._passes]
            if self._captured or any(self._had_captures(use["home"]) for use in passes):
                reply = _bridge.call(
                    "finish",
                    passes=passes,
                    captured=self._captured,
                    accept=self._config.getoption("showtable_accept"),
                    dir=str(self._config.invocation_params.dir),
                )
                self._lines += reply.text.splitlines()
        except Exception as trouble:
            self._lines.append(f"cannot read the captures: {trouble}")

    def pytest_terminal_summary(self, terminalreporter: TerminalReporter) -> None:
        if self._lines:
            terminalreporter.section("showtable")
            for line in self._lines:
                terminalreporter.line(line)


def _record(test: Item, error: BaseException, report: pytest.TestReport) -> None:
    """Captures a failure, and leaves word of it on the report, which xdist carries."""
    captured: list[_bridge.Captured] = []
    troubles = []
    for record in test.recorders(error):
        try:
            captured += record()
        except Exception as trouble:
            reason = str(trouble).strip().partition("\n")[0]
            troubles.append(f"{report.nodeid}: not captured: {reason}")
    if captured or troubles:
        vars(report)["showtable"] = {"captured": captured, "troubles": troubles}


def _has_captures(test_file: str) -> bool:
    """Spares the projects that have none from starting the binary."""
    folders = (folder / ".showtable" for folder in Path(test_file).parents)
    return any(folder.is_dir() and any(folder.glob("*.json")) for folder in folders)
