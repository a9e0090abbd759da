"""Builds the binary into the wheel, for the platform that GOOS and GOARCH name."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# The binary is static, so one Linux wheel serves glibc and musl.
PLATFORM_TAGS = {
    "linux/amd64": "manylinux_2_17_x86_64.musllinux_1_1_x86_64",
    "linux/arm64": "manylinux_2_17_aarch64.musllinux_1_1_aarch64",
    "linux/arm": "manylinux_2_17_armv7l.musllinux_1_1_armv7l",
    "darwin/amd64": "macosx_12_0_x86_64",
    "darwin/arm64": "macosx_12_0_arm64",
    "windows/amd64": "win_amd64",
    "windows/arm64": "win_arm64",
}


class BinaryHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if shutil.which("go") is None:
            raise RuntimeError("building showtable needs Go on PATH; a built wheel does not")
        target = "/".join(self._go("env", "GOOS", "GOARCH").split())
        if target not in PLATFORM_TAGS:
            raise RuntimeError(f"no wheel for {target}; choose from {', '.join(PLATFORM_TAGS)}")

        self._scratch = tempfile.TemporaryDirectory()
        name = "showtable.exe" if target.startswith("windows") else "showtable"
        binary = str(Path(self._scratch.name, name))
        self._go(
            "build",
            "-trimpath",
            "-buildvcs=false",
            "-ldflags=-s -w",
            "-o",
            binary,
            "./cmd/showtable",
        )
        build_data["shared_scripts"] = {binary: name}
        # `make dist` gathers the licences of what is linked into the binary.
        if (notices := Path(self.root, "build", "THIRD_PARTY_LICENSES.txt")).is_file():
            build_data["extra_metadata"] = {str(notices): notices.name}
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{PLATFORM_TAGS[target]}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()

    def _go(self, *arguments: str) -> str:
        environment = {**os.environ, "CGO_ENABLED": "0"}
        return subprocess.check_output(
            ["go", *arguments], cwd=self.root, env=environment, text=True
        )
