"""Each subtest, and each call in a loop, is a use of its table."""

import sys

import pytest

UNITTEST = (sys.executable, "-B", "-m", "unittest")
PYTEST = (sys.executable, "-B", "-m", "pytest")


def accepts_only_what_agrees(project, command, refusals, accepted):
    before = project.load("subtests").sources()
    assert project.run(*command).returncode == 1
    result = project.run("showtable", "accept")
    output = result.stdout + result.stderr
    assert output.count("several different results") == refusals[0], output
    assert output.count("this table that passes") == refusals[1], output
    changed = [
        new.strip("| ")
        for name, text in sorted(project.sources().items())
        for new in text.splitlines()
        if new not in before[name].splitlines() and new.strip("| ").isdigit()
    ]
    assert changed == accepted


@pytest.mark.parametrize("wrapper", [(), ("showtable", "run", "--")], ids=["alone", "run"])
def test_under_unittest(project, wrapper):
    accepts_only_what_agrees(project, wrapper + UNITTEST, (1, 3), ["3", "2", "5"])
    assert project.run(*UNITTEST, "-k", "agree").returncode == 0


@pytest.mark.parametrize("wrapper", [(), ("showtable", "run", "--")], ids=["alone", "run"])
def test_under_pytest(project, wrapper):
    files = ("test_plain.py", "pytest_only.py")
    accepted = ["7", "4", "3", "2", "5"]
    accepts_only_what_agrees(project, wrapper + PYTEST + files, (3, 5), accepted)
    assert project.run(*PYTEST, *files, "-k", "agree").returncode == 0


def test_a_second_run_in_one_process_starts_afresh(project):
    project.load("unittest")
    project.write("test_plain.py", project.read("test_plain.py").replace("1 + 1", "N"))
    script = """if True:
        import unittest, test_plain
        for test_plain.N in (1, 3):
            unittest.main(test_plain, exit=False)
    """
    assert project.run(sys.executable, "-B", "-c", script).stderr.endswith("OK\n")
    assert project.captures() == []
