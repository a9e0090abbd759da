"""The plugin captures from any assertion's message, or says why it cannot."""


def test_any_message_with_two_tables(project):
    project.load("messages").fails_then_passes(3, "test_messages.py")


def test_an_interpolated_row_stays(project):
    before = project.load("messages").read("test_interpolated.py")
    project.fails_then_passes(1, "test_interpolated.py")
    assert project.read("test_interpolated.py") == before.replace("|old|4  |", "|old|5  |")


def test_a_table_or_frame_without_a_capture_gets_one_line(project):
    result = project.load("messages").pytest("--doctest-modules", "test_notes.py")
    result.assert_outcomes(failed=4)
    result.stdout.fnmatch_lines(
        [
            "*test_notes.stock: not captured: it shows a pandas frame*; edit it by hand*",
            "*test_no_literal: not captured: *not a table literal*; write it as one*",
            "*test_one_side: not captured: *does not show one expected and one actual table*",
        ]
    )
    assert result.stdout.str().count("not captured") == 3
