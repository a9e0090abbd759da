"""Runs the manual's Python examples. One that fails is followed by its message."""

import re
from pathlib import Path

import pytest

EXAMPLE = re.compile(r"```python\n(.*?)```\n(?:\n```text\n(.*?)\n```)?", re.DOTALL)


@pytest.mark.parametrize("page", ["python.md", "types.md"])
def test_examples(spark, page):
    examples = EXAMPLE.findall((Path(__file__).parents[2] / "docs" / page).read_text("utf-8"))
    assert len(examples) >= 3
    names = {"spark": spark}
    for code, message in examples:
        if not message:
            exec(code, names)
            continue
        with pytest.raises(AssertionError) as raised:
            exec(code, names)
        assert f"AssertionError: {raised.value}" == message
