"""The pytest plugin: it captures the tables of failed tests, lists them, and can accept them.

Under xdist each worker writes its own captures, and the controller alone edits files.
"""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Generator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import pluggy
import pytest
from showtable import _bridge, _running
from showtable._original_reader import Watcher
from showtable._places import imported_files, stack
from showtable._pytest_item import Files, Item
from showtable._reading import Reading, may_be_table

if TYPE_CHECKING:
    from _pytest.terminal import TerminalReporter

_Hook = TypeVar("_Hook", bound=Callable[..., object])
_NEW_WRAPPERS = hasattr(pluggy, "Result")


def _cheap_wrapper(hook: _Hook) -> _Hook:
    """Takes pluggy's newer kind of wrapper, which costs less, if it has that.

    There `yield` gives the hook's result, which must be returned. In the older kind it gives an outcome.
    """
    if _NEW_WRAPPERS:
        return pytest.hookimpl(hook, wrapper=True, tryfirst=True)
    return pytest.hookimpl(hook, hookwrapper=True, tryfirst=True)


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

    @_cheap_wrapper
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, Any, Any]:
        self._test = test = Item(item, self._files, self._shared)
        self._cleared = False
        _running.enter(test)
        try:
            return (yield)
        finally:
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
                self._test.compared = call.f_back, op, str(left), str(right)

    @_cheap_wrapper
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> Generator[None, Any, Any]:
        given = yield
        test = self._test
        if test is None:
            return given
        # Trouble in capturing never changes an outcome. This runs too often to afford suppress().
        try:
            report: pytest.TestReport = given if _NEW_WRAPPERS else given.get_result()
            when = call.when
            if when == "setup" and self._cleared:
                self._cleared = False
                test.begin_again()
            if when == "call" or report.outcome != "passed":
                self._hear(test, call, report)
            if when == "teardown":
                for reading in test.passes():
                    self._passes[json.dumps(test.use(reading.text, reading.places))] = None
        except Exception:
            pass
        return given

    def _hear(self, test: Item, call: pytest.CallInfo[None], report: pytest.TestReport) -> None:
        """Handles the outcome of a test's function or subtest, or trouble in its fixtures."""
        outcome = report.outcome
        if not self._cleared and (outcome != "skipped" or hasattr(report, "wasxfail")):
            self._cleared = True
            if self._captured or self._had_captures(test.home()):
                with suppress(Exception):
                    _bridge.call("clear", use=test.use("", ()))  # the test's older captures
        if outcome == "failed" and call.excinfo is not None:
            from showtable import _pytest_failure

            _pytest_failure.record(test, call.excinfo.value, report)
        if outcome != "passed" and call.when != "teardown":
            test.note_unpassed()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        left = getattr(report, "showtable", None)
        if left:
            self._captured += left["captured"]
            self._lines += left["troubles"]
        # Only a subtest's report has a context.
        if hasattr(report, "context") and report.passed and self._test:
            self._test.note_passed_subtest()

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


def _has_captures(test_file: str) -> bool:
    """Spares the projects that have none from starting the binary."""
    folders = (folder / ".showtable" for folder in Path(test_file).parents)
    return any(os.path.isdir(folder) and any(folder.glob("*.json")) for folder in folders)
