import sys

import pytest


def test_summary_accept_and_clearing(project):
    before = project.load("basic").sources()
    result = project.pytest()
    result.assert_outcomes(failed=1, passed=1, xfailed=1)
    result.stdout.fnmatch_lines(
        ["*= showtable =*", "test_basic.py:9: 1 cell differs", "Next: *showtable accept*"],
        consecutive=True,
    )
    assert (project.sources(), len(project.captures())) == (before, 1)

    project.write("test_basic.py", before["test_basic.py"].replace("|3|", "|2|"))
    assert "showtable =" not in project.pytest().stdout.str()
    assert project.captures() == []


@pytest.mark.parametrize("workers", ["0", "2"])
def test_tables_are_followed_to_where_they_are_written(project, monkeypatch, workers):
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    project.load("followed").fails_then_passes(11, "-n", workers)


@pytest.mark.parametrize("workers", ["0", "2"])
def test_tests_that_disagree_about_a_table_block_accept(project, workers):
    before = project.load("shared").sources()
    result = project.pytest("--showtable-accept", "-n", workers)
    result.assert_outcomes(failed=7, passed=3)
    result.stdout.fnmatch_lines(
        [
            "conftest.py:*cannot accept*different results*",
            "test_shared.py:*cannot accept*different results*",
            "test_shared.py:*cannot accept*test_one_passes[[]1[]], which passes*",
            "test_shared.py:*cannot accept*test_with_pandas[[]1[]], which passes*",
            "test_shared.py:*cannot accept*test_text_passes, which passes*",
        ]
    )
    assert project.sources() == before


def test_doctests_and_text(project):
    project.load("text").fails_then_passes(5, "--doctest-modules")


def test_pandas_and_polars_assertions(project):
    project.load("dataframe_tools").fails_then_passes(5)


def test_spark_assertions(spark, project, monkeypatch):
    for name in [name for name in sys.modules if name.startswith("dataframe_show_reader")]:
        monkeypatch.delitem(sys.modules, name)
    project.load("spark_tools").fails_then_passes(8)


def test_no_accept_that_would_leave_the_test_failing(project):
    before = project.load("unacceptable").sources()
    result = project.pytest("--showtable-accept")
    result.assert_outcomes(failed=6)
    result.stdout.fnmatch_lines(
        [
            "*test_built_at_run_time: not captured: *not a table literal*",
            "*cannot accept: assert_frame_equal would fail even*index*",
            "*cannot accept: its columns differ from*schema=*",
            "*cannot accept: the table is also the test's input (given)*",
        ]
    )
    assert (project.sources(), len(project.captures())) == (before, 3)


def test_accept_adds_only_the_defaulted_columns_that_matter(project):
    project.load("defaults").fails_then_passes(1)
    listed = project.run("showtable", "convert", "test_defaults.py:8", "--to", "csv")
    assert listed.stdout.split() == ["id,status", "1,paid", "2,void"]


def test_trouble_in_capturing_changes_no_outcome(project):
    project.load("basic").write(".showtable", "A file is in the folder's way.")
    result = project.pytest()
    result.assert_outcomes(failed=1, passed=1, xfailed=1)
    result.stdout.fnmatch_lines(["*test_wrong: not captured: *"])


def test_without_pytest(project):
    project.load("unittest")
    command = (sys.executable, "-B", "-m", "unittest")
    assert "Captured for" in project.run(*command).stderr
    assert "(Sums.test_sum)" in project.run("showtable", "diff").stdout
    project.write("test_plain.py", project.read("test_plain.py").replace("|3|", "|2|"))
    assert (project.run(*command).returncode, project.captures()) == (0, [])
