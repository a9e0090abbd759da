"""Accept changes as little of a doctest as its flags allow, and the real doctest then passes."""

import sys

import pytest

DOCTEST = (sys.executable, "-B", "-m", "doctest")
JOBS = {
    "+------+------+": "+------+---------+",
    "|   job| state|": "|   job|    state|",
    "|j...|queued|": "|j...|   queued|",
    "| fixed|  done|": "| fixed|cancelled|",
}
TABS = {"│ early │": "│  late │"}
CASES = [
    ("jobs.py", "ELLIPSIS", JOBS),
    ("slopes.py", "ELLIPSIS", {"  9.0|": "  2.0|"}),
    ("stock.py", "NORMALIZE_WHITESPACE", {"|bolts|  4|": "|bolts|  7|"}),
    ("boxes.py", "NORMALIZE_WHITESPACE", {"│ 4   │": "│ 7   │"}),
    ("tabs.py", "NORMALIZE_WHITESPACE", TABS),
    ("boxes.py", "ELLIPSIS", {"│ 4   │": "│ 7   │", " shape:": "shape:"}),
    (
        "stock.py",
        "ELLIPSIS",
        {"  4|\n    +-----+---+\n": "  7|\n    +-----+---+\n    <BLANKLINE>\n"},
    ),
]


def changed(text, changes):
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize(("name", "flag", "changes"), CASES)
def test_under_run(project, name, flag, changes):
    before = project.load("doctests").read(name)
    project.run("showtable", "run", "--", *DOCTEST, "-o", flag, name)
    project.run("showtable", "accept")
    assert project.read(name) == changed(before, changes)
    assert project.run(*DOCTEST, "-o", flag, name).returncode == 0


@pytest.mark.parametrize(("name", "flag", "changes"), CASES)
def test_with_the_plugin(project, name, flag, changes):
    before = project.load("doctests").read(name)
    project.fails_then_passes(1, "--doctest-modules", "-o", f"doctest_optionflags={flag}", name)
    assert project.read(name) == changed(before, changes)


def accept_from_saved_log(project, *command):
    project.write("saved.log", project.run(*command).stdout)
    project.run("showtable", "capture", "saved.log")
    return project.run("showtable", "accept")


@pytest.mark.parametrize(("name", "flag"), [case[:2] for case in CASES if case[2] != TABS])
def test_a_saved_log_gives_a_passing_test(project, name, flag):
    accept_from_saved_log(project.load("doctests"), *DOCTEST, "-o", flag, name)
    assert project.run(*DOCTEST, "-o", flag, name).returncode == 0


def test_a_tab_is_refused(project):
    before = project.load("doctests").sources()
    assert "the output has a tab" in accept_from_saved_log(project, *DOCTEST, "tabs.py").stdout
    assert project.sources() == before


@pytest.mark.parametrize(("flag", "blank_lines"), [("NORMALIZE_WHITESPACE", 0), ("ELLIPSIS", 2)])
def test_flags_are_inferred_from_another_example(project, flag, blank_lines):
    stale = project.load("doctests").read("stock.py")
    sound = stale.replace("  4|", "  7|").replace("def show", "def other")
    project.write("stock.py", stale + sound.replace(">>> show()", ">>> show( )"))
    accept_from_saved_log(project, *DOCTEST, "-o", flag, "stock.py")
    assert project.read("stock.py").count("<BLANKLINE>") == blank_lines
    assert project.run(*DOCTEST, "-o", flag, "stock.py").returncode == 0


def test_flags_are_read_from_pytests_settings(project):
    before = project.load("doctests").read("stock.py")
    project.write("pytest.ini", "[pytest]\ndoctest_optionflags =\n    NORMALIZE_WHITESPACE\n")
    command = sys.executable, "-B", "-m", "pytest", "-p", "no:showtable", "--doctest-modules"
    accept_from_saved_log(project, *command, "stock.py")
    assert project.read("stock.py") == before.replace("  4|", "  7|")
