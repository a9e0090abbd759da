"""Steps of `make dist`: `dist.py licences OUTPUT PLATFORM...`, `dist.py archive OUTPUT FILE...`."""

import os
import re
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

LICENCE_NAME = re.compile(r"(licen[cs]e|copying|notice|patents)", re.IGNORECASE)


def go(*arguments: str, platform: str) -> list[str]:
    system, architecture = platform.split("-")
    environment = {**os.environ, "GOOS": system, "GOARCH": architecture, "CGO_ENABLED": "0"}
    return subprocess.check_output(["go", *arguments], env=environment, text=True).splitlines()


def licences(output: Path, platforms: list[str]) -> None:
    """Collects the licence of Go and of every module that is linked on any of the platforms."""
    template = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
    modules = {"Go\t" + go("env", "GOROOT", platform=platforms[0])[0]}
    for platform in platforms:
        modules.update(go("list", "-deps", "-f", template, "./cmd/showtable", platform=platform))
    sections = []
    for module in sorted(modules - {""}):
        name, folder = module.split("\t")
        files = sorted(
            f for f in Path(folder).iterdir() if LICENCE_NAME.match(f.name) and f.is_file()
        )
        if not files:
            sys.exit(f"{name} is linked but has no licence file")
        sections += [f"==== {name}: {f.name} ====\n\n{f.read_text('utf-8')}" for f in files]
    output.write_text("\n".join(sections), "utf-8")


def anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
    return member


def archive(output: Path, files: list[str]) -> None:
    if output.suffix == ".zip":
        with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as zipped:
            for file in files:
                zipped.write(file, Path(file).name)
    else:
        with tarfile.open(output, "w:gz") as tarred:
            for file in files:
                tarred.add(file, Path(file).name, filter=anonymous)


if __name__ == "__main__":
    {"licences": licences, "archive": archive}[sys.argv[1]](Path(sys.argv[2]), sys.argv[3:])
