// The inline diff, measured in pixels, and the review loop around it. Real pytest leaves the captures.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { pytest } from "./sales.mjs";
import { eventually, repository, Workbench, writeFiles } from "./workbench.mjs";

const w = new Workbench();
const awkward = `a b'"$(touch x);\`touch y\`\${command:workbench.action.closeAllEditors}`;
const smallTest = (name, extra = "") => `${extra}def test_${name}:
    assert_table(table("|n|m|\\n|2|a|").to_arrow(), """
    |n|m|
    |1|a|
    """)
`;
const imports = "import pytest\nfrom showtable import assert_table, table\n\n\n";

before(async () => {
  execFileSync("python", [join(import.meta.dirname, "grid_cases.py"), w.folder]);
  symlinkSync(join(repository, ".venv"), join(w.folder, ".venv"));
  writeFiles(w.folder, {
    "showtable.toml": "",
    "test_own.py": `${imports}def test_first():\n    pass\n\n\n${smallTest("second()")}`,
    "test_names.py":
      imports + smallTest("names(case)", `@pytest.mark.parametrize("case", [${JSON.stringify(awkward)}])\n`),
    "People.scala": `val expected =
  """+---+-----+-----+
    || id| name|total|
    |+---+-----+-----+
    ||  1|  Ann|    5|
    || 22|Bobby|   70|
    |+---+-----+-----+
    |""".stripMargin
`,
  });
  const [failed] = await Promise.all([
    pytest(w.folder),
    w.start({
      viewport: { width: 1440, height: 800 },
      extensions: ["runner"],
      settings: { "editor.inlayHints.enabled": "off" },
    }),
  ]);
  assert.match(failed.output, /8 failed, 1 passed/);
});
after(() => w.stop());

/** Returns the x of each bar or joint. A line's first few are the table's, and the others the block's beside it. */
async function bars(inTable = 0) {
  const found = { table: [], block: [] };
  for (const { text, xs } of await w.drawn()) {
    const unmargined = text.replace(/^( +)\|(?=[|+])/, "$1 ");
    const marks = [...unmargined.matchAll(/[|[\]]|\+(?=-)|(?<=-)\+/g)].map(({ index }) => xs[index]);
    if (marks.length > 1) {
      found.table.push(marks.slice(0, inTable));
    }
    if (marks.length > inTable) {
      found.block.push(marks.slice(inTable));
    }
  }
  return found;
}

function assertInLine(lines, count) {
  assert.ok(lines.length > 1, "no lines are drawn");
  for (const xs of lines) {
    assert.equal(xs.length, count, `the bars of a line are at ${xs}`);
    const off = Math.max(...xs.map((x, i) => Math.abs(x - lines[0][i])));
    assert.ok(off < 0.5, `bars at ${xs} are not under those at ${lines[0]}`);
  }
}

/** Waits until the editor's text matches each pattern. */
async function reads(...patterns) {
  await eventually(async () => {
    const text = await w.text();
    for (const pattern of patterns) {
      assert.match(text, pattern);
    }
  });
}

/** Like reads, and then every line of the table or the block has its count of bars, on the same pixels. */
async function onGrid(counts, ...patterns) {
  await reads(...patterns);
  // VS Code takes the decorations of one diff in several messages.
  return eventually(async () => {
    const found = await bars(counts.table);
    for (const [part, count] of Object.entries(counts)) {
      assertInLine(found[part], count);
    }
    return found;
  });
}

const gutterMarks = () => w.inEditor(".glyph-margin-widgets [class*=TextEditorDecorationType]").count();
const times = [
  /09:00:00→2024-03-01 10:00:00\|2024-03-01 17:30:00→2024-03-01 18:30:00\|/,
  /\|Rob→Bob +\|.*\|80→80\.5\|/,
  /Chen→O'Neil \\ "C"/,
  /Dara→達拉/,
];

w.test("several changed timestamps in one row keep the grid, with inlay hints off", async () => {
  await w.open("test_times.py");
  await onGrid({ table: 6 }, ...times);
  await w.lenses(
    /^6 cells differ \(customer, ordered and 2 more\) \| Accept \| Show diff \| Reject \| Run test/,
  );
  await w.screenshot("grid-times");
});

w.test("the diff follows typing, and can be switched off", async () => {
  await w.goTo("test_times.py", "Rob");
  await w.press("Delete");
  await w.type("B");
  await onGrid({ table: 6 }, /\|Bob +\|/, times[0]);
  // The value to copy stays in view while the cell is no timestamp.
  await w.goTo("test_times.py", "09:00:00");
  await w.press("Delete");
  await w.type("x");
  await onGrid({ table: 6 }, /x9:00:00→2024-03-01 10:00:00\|/);
  await w.command("File: Revert File");
  await reads(...times);
  await w.command("showtable: Toggle Inline Diff");
  await reads(/^[^→]*$/);
  await w.command("showtable: Toggle Inline Diff");
  await reads(...times);
});

w.test("a long path shows the part that differs", async () => {
  await w.open("test_paths.py");
  await onGrid({ table: 3 }, /→….*0001\.snappy\.parquet/, /→….*month=04\/part/);
  await w.screenshot("grid-paths");
});

w.test("extra and missing rows and columns", async () => {
  await w.open("test_shape.py");
  await onGrid(
    { table: 5, block: 4 },
    /\|id \|tax {3}\|name/,
    /\|2 {2}\|0\.5 {3}\|Bo/,
    /\+ \|3 +\|0\.75\|Cy/,
    /10 more rows/,
  );
  await w.lenses(/^1 column missing \(status\), 1 extra column \(tax\).*\+ 15 extra rows$/);
  const struck = await w
    .inEditor(".view-line span span")
    .evaluateAll((spans) =>
      spans
        .filter((span) => getComputedStyle(span).textDecorationLine === "line-through")
        .map((span) => span.textContent),
    );
  assert.match(struck.join("").replace(/\s/g, ""), /^(?=.*status)(?=.*paid)(?=.*\|99\|Zed\|void\|)(?!.*Ann)/);
  await w.screenshot("grid-shape");

  await w.lens("+ 15 extra rows").click();
  await w.page.locator(".peekview-widget .view-line", { hasText: /\|3\s+\|0\.75\|Cy/ }).waitFor();
  const [peek, row] = await Promise.all([
    w.page.locator(".peekview-widget").boundingBox(),
    w.inEditor(".view-line").filter({ hasText: "open" }).boundingBox(),
  ]);
  assert.ok(peek.y > row.y, "the rows do not open where they belong");
  await w.screenshot("grid-peek");
  await w.page.locator(".peekview-widget .monaco-editor").hover();
  await w.page.mouse.wheel(0, 200);
  await w.page.locator(".peekview-widget .view-line", { hasText: "Quin" }).waitFor();
  await w.page.locator(".peekview-widget .codicon-close").click();
});

w.test(
  "25 columns: the gutter and the lens tell of what is off screen, and a command reveals it",
  async () => {
    await w.open("test_wide.py");
    await onGrid({ table: 26 }, /\|222→7 +\|/, /324→1234567890\|/);
    await w.lenses(
      /3 cells differ \(measure_01, measure_22, measure_24\), 1 extra row.*\+ 1 extra row \| \(400, 401/,
    );
    await eventually(async () => assert.equal(await gutterMarks(), 3));
    await w.screenshot("grid-wide");
    for (const column of [21, 252, 274]) {
      await w.command("showtable: Go to Next Difference");
      await w.status(`Col ${column}`).waitFor();
    }
    await eventually(async () => {
      const { text, xs } = (await w.drawn()).find((line) => line.text.includes("324→"));
      assert.ok(xs[text.indexOf("324→")] > 400 && xs[text.indexOf("324→") + 14] < 1430);
    });
    await w.screenshot("grid-wide-revealed");
    await w.command("showtable: Go to Previous Difference");
    await w.status("Col 252").waitFor();
  },
);

w.test("200 rows keep one grid from top to bottom", async () => {
  await w.open("test_tall.py");
  const lines = (await onGrid({ table: 4 }, /4\.5→4\.75/)).table;
  for (const [needle, pattern] of [
    ["|100|", /→Llanfairpwllgwyngyll\|/],
    ["|149|", /\+ \|152\|/],
    ["|201|", /301\.5→0\.001/],
  ]) {
    await w.goTo("test_tall.py", needle);
    lines.push(...(await onGrid({ table: 4 }, pattern)).table);
    await w.screenshot(`grid-tall-${needle.slice(1, -1)}`);
  }
  assertInLine(lines, 4);
});

w.test("an empty expectation previews the whole table, also past the end of the file", async () => {
  await w.open("test_empty.py");
  const { block } = await onGrid(
    { block: 4 },
    /\|id +\|customer/,
    /\|int\|string/,
    /\+ \|4 +\|Dara +\|2024-03-04 09:00:00\|/,
  );
  assert.equal(block.length, 6);
  await w.lenses(/^got 4 rows of 3 columns/);
  await w.screenshot("grid-empty");
});

w.test("a right-aligned table behind a Scala margin", async () => {
  await w.open("People.scala");
  await w.goTo("People.scala", "Ann");
  await w.inTable();
  await w.setClipboard("id,name,total\n1,Ann,6\n22,Robertson,70\n");
  await w.command("showtable: Compare with Clipboard");
  await onGrid({ table: 4 }, /\| +Ann\| +5→6\|/, /\|Bobby→Robertson\|/);
  await w.screenshot("grid-scala");
});

w.test("the diff is readable in every kind of theme", async () => {
  for (const [theme, kind] of [
    ["Light Modern", "vs"],
    ["Dark High Contrast", "hc-black"],
    ["Light High Contrast", "hc-light"],
    ["Dark Modern", "vs-dark"],
  ]) {
    await w.theme(theme);
    await w.page.locator(`.monaco-workbench.${kind}`).waitFor();
    for (const [name, pattern, count] of [
      ["shape", /10 more rows/, 5],
      ["times", times[0], 6],
    ]) {
      await w.open(`test_${name}.py`);
      await onGrid({ table: count }, pattern);
      await w.lenses(/Accept/);
      await w.screenshot(`grid-${name}-${kind}`);
    }
  }
});

w.test("a cell, a row and a column are accepted and saved one by one", async () => {
  await w.open("test_times.py");
  await w.goTo("test_times.py", "Rob");
  await w.press("Control+.");
  const fixes = w.page.locator(".action-widget .monaco-list-row.action");
  await fixes.first().waitFor();
  const titles = (await fixes.allInnerTexts()).map((title) => title.trim());
  const wanted = ["actual as expected", "this cell", "this row", "this column"].map(
    (what) => `Accept ${what}`,
  );
  assert.deepEqual(titles.slice(0, 4), wanted);
  assert.ok(titles.includes("Delete row") && !titles.includes("Add borders"), titles.join());
  await w.screenshot("quick-fixes");
  await w.press("Escape");

  for (const [needle, title, saved] of [
    ["Rob", "Accept this cell", /\|Bob +\|.*\|80 +\|\n.*\|Chen /],
    ["Alice", "Accept this row", /10:00:00\|2024-03-01 18:30:00\|.*\|80 +\|.*\|Chen /s],
    ["amount", "Accept this column", /\|80\.5 +\|\n.*\|Chen /],
  ]) {
    await w.goTo("test_times.py", needle);
    await w.quickFix(title);
    await eventually(() => assert.match(w.read("test_times.py"), saved));
  }
  await w.lenses(/^2 cells differ \(customer\)/);
});

w.test("accept leaves a file with other changes unsaved, and says so", async () => {
  await w.open("test_paths.py");
  const saved = w.read("test_paths.py");
  await w.goTo("test_paths.py", "from jobs");
  await w.type("# Unsaved.\n");
  await w.lens("Accept").click();
  const notice = w.notification("test_paths.py is unsaved");
  await notice.waitFor();
  assert.equal(w.read("test_paths.py"), saved);
  await notice.getByRole("button", { name: "Save" }).click();
  await eventually(() => assert.match(w.read("test_paths.py"), /^# Unsaved.*snappy/s));
});

w.test("reject can be undone", async () => {
  await w.open("test_wide.py");
  await w.press("Control+Home");
  await w.lens("Reject").click();
  await reads(/^[^→]*$/);
  await w.notification("rejected").getByRole("button", { name: "Undo" }).click();
  await reads(/222→7/);
});

w.test("the user's own test extension runs the test, after accept has saved the file", async () => {
  await w.open("test_own.py");
  await w.inEditor(".testing-run-glyph").first().waitFor();
  await w.lens("Accept and run again").click();
  await eventually(() => assert.match(w.read("ran.txt"), /^test_second\n.*\|2 +\|a +\|\n/s));
});

w.test("without one, the test runs as a task, and its name is only an argument", async () => {
  await w.open("test_names.py");
  await w.lens("Accept and run again").click();
  await w.prints(/1 passed/);
  assert.equal(existsSync(join(w.folder, "x")) || existsSync(join(w.folder, "y")), false);
  await w.page.locator(".tab.active", { hasText: "test_names.py" }).waitFor();
  await w.command("View: Toggle Panel Visibility");
});

w.test("the diff view has equal widths, and steps through the pending tables", async () => {
  const title = (test) => w.page.locator(".tab.active", { hasText: `${test}: expected ↔ actual` }).waitFor();
  const press = (name) =>
    w.page.locator(".editor-actions").getByRole("button", { name, exact: true }).click();
  await w.open("test_shape.py");
  await w.lens("Show diff").click();
  await title("test_shape");
  await press("Next");
  await title("test_tall");
  await press("Reject");
  await title("test_times");
  const changedLines = w.page.locator(".monaco-diff-editor .modified .line-insert");
  await eventually(async () => assert.equal(await changedLines.count(), 2));
  await w.screenshot("side-by-side");
  await press("Accept");
  await title("test_wide");
  assert.match(w.read("test_times.py"), /O'Neil/);
  await w.command("View: Close Editor");
});

w.test("Accept All in Workspace asks first, and leaves tests that pass", async () => {
  await w.status("4 table diffs").click();
  await w.page.locator(".monaco-list-row .label-name", { hasText: /^test_shape$/ }).waitFor();
  await w.command("showtable: Accept All in Workspace");
  const dialog = w.page.locator(".monaco-dialog-box", { hasText: "4 tables in 4 files" });
  await dialog.waitFor();
  await w.screenshot("accept-all");
  await dialog.getByRole("button", { name: "Accept All" }).click();
  await w.status("table diff").waitFor({ state: "hidden" });
  await eventually(async () => assert.equal(await w.page.locator(".tab.dirty").count(), 0));
  const { output } = await pytest(w.folder, "--ignore=test_tall.py");
  assert.match(output, /^8 passed/m);
});
