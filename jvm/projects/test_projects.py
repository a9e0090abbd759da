"""Fail, diff, accept and pass with real build tools, on copies that have only the installed jar."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).parents[2]
JAR = Path.home() / ".m2/repository/showtable/showtable-spark/0.1.0/showtable-spark-0.1.0.jar"
SCALATEST, JUNIT = "examples/spark_scalatest", "examples/spark_junit"

MAVEN = ["mvn", "--batch-mode", "--quiet", "test"]
GRADLE = ["gradle", "--no-daemon", "--console=plain", "test"]
SBT = ["sbt", "-batch", "-Dsbt.server.autostart=false"]

# Each makes the project a module, "sales", of a larger build.
MAVEN_PARENT = {
    "pom.xml": "<project><modelVersion>4.0.0</modelVersion><groupId>sales</groupId>"
    "<artifactId>all</artifactId><version>0</version><packaging>pom</packaging>"
    "<modules><module>sales</module></modules></project>"
}
GRADLE_PARENT = {"settings.gradle": 'include "sales"'}
SBT_PARENT = {
    "build.sbt": "lazy val sales = project",
    "project/build.properties": (REPOSITORY / SCALATEST / "project/build.properties").read_text(),
}

CASES = {
    "scalatest-maven": (SCALATEST, MAVEN, {}),
    "scalatest-maven-spark35": (SCALATEST, [*MAVEN, "-Pspark35"], {}),
    "scalatest-sbt-module": (SCALATEST, [*SBT, "test"], SBT_PARENT),
    "scala3-sbt": (SCALATEST, [*SBT, "++3.3.7!", "test"], {}),
    "junit-maven-module": (JUNIT, MAVEN, MAVEN_PARENT),
    "junit-gradle-module": (JUNIT, GRADLE, GRADLE_PARENT),
    "kotlin-gradle": ("jvm/projects/kotlin", GRADLE, {}),
}


@pytest.mark.parametrize(("project", "command", "parent"), CASES.values(), ids=list(CASES))
def test_fail_diff_accept_pass(tmp_path, project, command, parent):
    environment = {**os.environ, "SPARK_LOCAL_IP": "127.0.0.1", "LC_ALL": "C.UTF-8"}
    environment.pop("SHOWTABLE_BINARY", None)

    def run(*arguments, status):
        done = subprocess.run(
            arguments, cwd=tmp_path, env=environment, input="", capture_output=True, text=True
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    built = shutil.ignore_patterns("target", "build", ".gradle", ".showtable")
    module = tmp_path / "sales" if parent else tmp_path
    shutil.copytree(REPOSITORY / project, module, ignore=built, dirs_exist_ok=True)
    for name, text in parent.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    [test] = module.glob("src/test/**/Sales*.*")
    right = test.read_text()
    test.write_text(right.replace("|15   |", "|16   |"))

    assert "|north|16 → 15.0|" in run(*command, status=1)
    assert "|north|16 → 15.0|" in run("java", "-jar", JAR, "diff", status=1)
    run("java", "-jar", JAR, "accept", status=0)
    assert test.read_text() == right.replace("|15   |", "|15.0 |")
    run(*command, status=0)
    run("java", "-jar", JAR, "check", status=0)
    assert list(tmp_path.glob("**/.showtable/*.json")) == []
