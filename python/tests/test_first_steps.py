"""Follows the README and the getting-started page in an empty project.

A block with a title is a file. In a console block each command is followed by what it prints,
where `…` stands for any text.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

BLOCK = re.compile(r'(?ms)^```(\w+)(?: title="(.+?)")?\n(.*?)^```$')


@pytest.mark.parametrize("page", ["README.md", "docs/getting-started.md"])
def test_page(tmp_path, page):
    text = (Path(__file__).parents[2] / page).read_text("utf-8")
    environment = {
        **os.environ,
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "PYTHONDONTWRITEBYTECODE": "1",
    }
    printed = ""
    for language, title, content in BLOCK.findall(text):
        if title:
            (tmp_path / title).write_text(content, "utf-8")
        if language != "console":
            continue
        for step in re.split(r"(?m)^\$ ", content)[1:]:
            command, _, want = step.partition("\n")
            printed = subprocess.run(
                command,
                shell=True,
                cwd=tmp_path,
                env=environment,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                check=False,
            ).stdout
            pattern = ".*".join(re.escape(part) for part in re.split("…\n?", want))
            assert re.fullmatch(pattern, printed, re.DOTALL), f"{command} printed\n{printed}"
    assert " passed in " in printed
