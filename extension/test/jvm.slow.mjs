// The ScalaTest example as a module of a Maven build, with the installed jar: `make test-jvm-editor`.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { text } from "node:stream/consumers";
import { after, before } from "node:test";
import { eventually, repository, Workbench, writeFiles } from "./workbench.mjs";

const w = new Workbench();
const suite = "sales/src/test/scala/sales/SalesSuite.scala";
const errors = (count) =>
  eventually(async () => assert.equal(await w.inEditor(".squiggly-error").count(), count));

async function maven() {
  const child = spawn("mvn", ["--batch-mode", "--quiet", "test"], {
    cwd: w.folder,
    env: { ...process.env, SHOWTABLE_BINARY: "", SPARK_LOCAL_IP: "127.0.0.1" },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, "exit")]);
  return { status, output };
}

before(async () => {
  const filter = (path) => !["target", ".showtable"].includes(basename(path));
  cpSync(join(repository, "examples/spark_scalatest"), join(w.folder, "sales"), { recursive: true, filter });
  writeFiles(w.folder, {
    "pom.xml": `<project><modelVersion>4.0.0</modelVersion><groupId>sales</groupId><artifactId>all</artifactId>
      <version>0</version><packaging>pom</packaging><modules><module>sales</module></modules></project>`,
    "Paste.scala": 'import showtable.Tables._\n\nobject Paste {\n  val places = table("")\n}\n',
  });
  await w.start({ viewport: { width: 1280, height: 900 } });
});
after(() => w.stop());

w.test("paste adds a type row, and values are checked against it", async () => {
  await w.open("Paste.scala");
  await w.goTo("Paste.scala", '""', 1);
  await w.setClipboard("zip\tshare\n00501\t0.5\n");
  await w.command("showtable: Paste as Table");
  await eventually(async () => assert.match(await w.text(), /\[string\|double\]/));
  await w.save();
  await w.goTo("Paste.scala", "0.5");
  await w.type("x");
  await errors(1);
  await w.screenshot("jvm-paste");
  await w.press("Backspace");
  await errors(0);
});

w.test("a plain mvn test shows its diff inline, and passes after accept", async () => {
  await w.open(suite);
  await w.goTo(suite, "|15   |", 2);
  await w.press("Delete");
  await w.type("6");
  await w.save();
  const failed = await maven();
  assert.equal(failed.status, 1, failed.output);
  await eventually(async () => assert.match(await w.text(), /\|16\s*→\s*15\.0/));
  await w.screenshot("jvm-diff");

  await w.quickFix("Accept actual as expected");
  await errors(0);
  await w.save();
  assert.match(w.read(suite), /\|north\|15\.0 \| Two sales\./);
  const passed = await maven();
  assert.equal(passed.status, 0, passed.output);
});
