// The main job, end to end: a failing PySpark test becomes an inline diff, and the mouse alone fixes it.
import assert from "node:assert/strict";
import { cpSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { copySales, salesTest } from "./sales.mjs";
import { eventually, repository, Workbench } from "./workbench.mjs";

const w = new Workbench();
const errors = (count) =>
  eventually(async () => assert.equal(await w.inEditor(".squiggly-error").count(), count));

before(async () => {
  copySales(w.folder);
  symlinkSync(join(repository, ".venv"), join(w.folder, ".venv"));
  await w.start({ viewport: { width: 1280, height: 960 } });
  await w.open(salesTest);
});
after(() => w.stop());

w.test("a misaligned row is realigned on disk when saved", async () => {
  const aligned = w.read(salesTest);
  const cursor = await w.goTo(salesTest, "|80            |", 3);
  await w.inTable();
  await w.press("Delete", "Delete", "Delete");
  await w.inEditor(".squiggly-warning").waitFor({ state: "attached" });
  await w.save();
  assert.equal(w.read(salesTest), aligned);
  await cursor.waitFor();
});

w.test("a mistyped type gets a squiggle", async () => {
  await w.goTo(salesTest, "[int  ", 2);
  await w.press("Delete", "ArrowRight");
  await w.type("n");
  await errors(1);
  await w.hover(w.inEditor(".squiggly-error"), '"itn" is not a type; did you mean "int"?');
  await w.screenshot("squiggle");
  await w.quickFix('Change to "int"');
  await errors(0);
});

w.test("hover shows the cell's value", async () => {
  await w.goTo(salesTest, "|15 ", 1);
  const hover = await w.hover(w.inEditor(".cursor"), "avg_units_sold: double = 15.0");
  assert.equal((await hover.innerText()).trim(), "avg_units_sold: double = 15.0");
  await w.screenshot("hover");
  await w.press("Escape");
});

w.test("a wrong expectation shows inline when the test is run from the context menu", async () => {
  await w.goTo(salesTest, "|80            |", 1);
  await w.press("Delete");
  await w.type("7");
  await w.goTo(salesTest, "|15            |", 1);
  await w.press("End", "Enter");
  await w.type("|9|1|1|");
  await w.save();

  await w.inEditor(".view-line").getByText("gross_sales").click({ button: "right" });
  await w.menu("Table", "Run Test");
  await w.prints(/1 failed/);
  await w.lenses(
    /^1 cell differs \(avg_units_sold\), 1 row missing \| Accept \| Show diff \| Reject \| Run test/,
  );
  await eventually(async () => assert.match(await w.text(), /\|70→80\.0 +\|800/));
  await errors(2);
  await w.status("1 table diff").waitFor();
  await w.screenshot("inline-diff");
});

w.test("an unsaved change does not mislead the quick fix, and one undo takes back only the fix", async () => {
  await w.goTo(salesTest, "from showtable");
  await w.type("# Unsaved.\n");
  await w.goTo(salesTest, "|70");
  await w.quickFix("Accept actual as expected");
  await errors(0);
  await w.press("Control+z");
  await errors(2);
  await w.save();
  assert.match(w.read(salesTest), /^# Unsaved.*\|70 /s);
});

w.test("one click accepts the result and runs the test, which passes", async () => {
  // One start of Spark serves the refactoring's check as well.
  cpSync(join(import.meta.dirname, "check_refactoring.py"), join(w.folder, "test_refactoring.py"));
  cpSync(join(repository, "server/testdata/refactor.txtar"), join(w.folder, "refactor.txtar"));
  const command = ["pytest", "-q", "{nodeId}", "test_refactoring.py"];
  w.configure({ "showtable.testCommand": command, "editor.lineNumbers": "off" });
  // Once the second setting shows, the first has been read too.
  await eventually(async () =>
    assert.equal((await w.inEditor(".line-numbers").allInnerTexts()).join(""), ""),
  );

  await w.lens("Accept and run again").click();
  await w.prints(/\b7 passed/);
  await w.screenshot("passed");
  assert.match(
    w.read(salesTest),
    /^# Unsaved.*\|15 {12}\|300 {8}\|\n {4}# A comment line\.\n {4}\|2 +\|80\.0 +\|800 +\| A trailing/s,
  );
  assert.deepEqual(readdirSync(join(w.folder, ".showtable")), [".gitignore"]);
});
