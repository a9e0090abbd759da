// The main job, end to end: a failing PySpark test becomes an inline diff, and one click fixes it.
import assert from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { copySales, pytest, salesTest } from "./sales.mjs";
import { eventually, repository, Workbench } from "./workbench.mjs";

const w = new Workbench();
const lenses = async () => (await w.inEditor(".codelens-decoration a").allInnerTexts()).join(" | ");
const errors = (count) =>
  eventually(async () => assert.equal(await w.inEditor(".squiggly-error").count(), count));

before(async () => {
  copySales(w.folder);
  await w.start({ viewport: { width: 1280, height: 800 } });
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

w.test("hover shows the schema and the cell's value", async () => {
  await w.goTo(salesTest, "|15 ", 1);
  const hover = await w.hover(w.inEditor(".cursor"), "avg_units_sold: double = 15.0");
  assert.match(await hover.innerText(), /2 rows, 3 columns.*week_of_year\s+int\s+int32\s+0/s);
  await w.screenshot("hover");
  await w.press("Escape");
});

w.test("a wrong expectation shows inline, and after the quick fix pytest passes", async () => {
  await w.goTo(salesTest, "|80            |", 1);
  await w.press("Delete");
  await w.type("7");
  await w.goTo(salesTest, "|15            |", 1);
  await w.press("End", "Enter");
  await w.type("|9|1|1|");
  await w.save();
  const failed = await pytest(w.folder);
  assert.equal(failed.status, 1, failed.output);

  const lens = "1 cell differs, 1 row missing | Accept | Show diff | Reject";
  await eventually(async () => {
    assert.equal((await lenses()).replace(/\s/g, " "), lens);
    assert.match(await w.text(), /✗ missing.*\|70\s*→ 80\.0/s);
  });
  await errors(2);
  await w.status("1 table diff").waitFor();
  await w.screenshot("inline-diff");

  await w.inEditor(".codelens-decoration a").getByText("Show diff").click();
  await w.page.locator(".monaco-diff-editor .modified .view-line", { hasText: "|80.0" }).waitFor();
  await w.page.locator(".monaco-diff-editor .line-delete").first().waitFor({ state: "attached" });
  await w.screenshot("side-by-side");
  await w.command("View: Close Editor");

  // An unsaved change above the table must not mislead the fix, and one undo must take back only the fix.
  await w.goTo(salesTest, "from showtable");
  await w.type("# Unsaved.\n");
  await w.goTo(salesTest, "|70");
  await w.quickFix("Accept actual as expected");
  await errors(0);
  await w.press("Control+z");
  await errors(2);
  await w.press("Control+y");
  await errors(0);
  await w.save();
  assert.match(
    w.read(salesTest),
    /^# Unsaved.*\|15 {12}\|300 {8}\|\n {4}# A comment line\.\n {4}\|2 +\|80\.0 +\|800 +\| A trailing/s,
  );

  // One start of Spark serves this check as well.
  cpSync(join(import.meta.dirname, "check_refactoring.py"), join(w.folder, "test_refactoring.py"));
  cpSync(join(repository, "server/testdata/refactor.txtar"), join(w.folder, "refactor.txtar"));
  const passed = await pytest(w.folder);
  assert.equal(passed.status, 0, passed.output);
  assert.match(passed.output, /\b7 passed/);
  assert.deepEqual(readdirSync(join(w.folder, ".showtable")), [".gitignore"]);
});
