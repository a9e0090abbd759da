// Editing tables in real VS Code, beside another Python formatter that also runs on save.
import assert from "node:assert/strict";
import { after, before } from "node:test";
import { eventually, Workbench, writeFiles } from "./workbench.mjs";

const people = `from showtable import table


def test_people():
    people = table("""
        +---+------+------+
        |id |name  |score |
        [int|string|double]
        +---+------+------+
        |1  |Ann   |1.5   | The first.
        # No score yet.
        |2  |Bo    |null  |
        +---+------+------+
    """)
    assert people
`;
const cell = ['t = table("""\n', "|id |name|\n", "|1|Annabel|\n", '""")'];
const notebook = {
  cells: [{ cell_type: "code", execution_count: null, metadata: {}, outputs: [], source: cell }],
  metadata: { language_info: { name: "python" } },
  nbformat: 4,
  nbformat_minor: 2,
};

const w = new Workbench();
const shows = (pattern) => eventually(async () => assert.match(await w.text(), pattern));

before(async () => {
  writeFiles(w.folder, {
    "showtable.toml": "",
    "tab.py": people,
    "complete.py": people,
    "rows.py": people,
    "look.py": people,
    "save.py": `x=[1,\n  2]\n${people}`,
    "paste.py": 'def test_paste():\n    t = table("")\n',
    "markup.py":
      't = table("""\n|[click](command:workbench.action.quit) <b>x</b>|\n|``` [me](command:x)|\n""")\n',
    "cells.ipynb": JSON.stringify(notebook),
  });
  await w.start({
    formatter: true,
    settings: { "editor.formatOnSave": true, "editor.showFoldingControls": "always" },
  });
});
after(() => w.stop());

w.test("Tab realigns and moves between cells, only inside a table", async () => {
  await w.open("tab.py");
  await w.goTo("tab.py", "Ann", 3);
  await w.inTable();
  await w.type("abel Lee");
  await w.press("Tab");
  await w.status("(3 selected)").waitFor();
  await w.type("2.25");
  // Quick presses each go one cell further: to 2, Bo, null, and back to Bo.
  await w.press("Tab", "Tab", "Tab", "Shift+Tab");
  await eventually(async () =>
    assert.match(await w.status("Ln ").innerText(), /Ln 12, Col 16 \(2 selected\)/),
  );
  await shows(/\|1 {2}\|Annabel Lee\|2\.25 {2}\| The first\.\n.*\n {8}\|2 {2}\|Bo {9}\|null {2}\|/);

  await w.press("Control+End", "Tab");
  await w.status("Ln 16, Col 5").waitFor();
});

w.test("Tab accepts a completion, and then follows its snippet", async () => {
  await w.open("complete.py");
  await w.goTo("complete.py", "string|");
  await w.inTable();
  await w.press(...Array(6).fill("Delete"));
  await w.type("ma");
  await w.press("Control+Space");
  await w.page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: "map<" }).waitFor();
  await w.screenshot("completion");
  await w.press("Tab");
  await shows(/\[int\|map<string,string>\|double\]/);
  await w.press("Tab");
  await w.type("date");
  await shows(/\[int\|map<string,date>\|double\]/);
  await w.press("Escape", "Escape");
});

w.test("saving runs the other formatter and aligns tables too", async () => {
  await w.open("save.py");
  await w.goTo("save.py", "Bo", 2);
  await w.inTable();
  await w.type("bby Tables");
  await w.save();
  const saved = w.read("save.py");
  assert.match(saved, /^x = \[1, 2\]\n/);
  assert.match(saved, /\|1 {2}\|Ann {9}\|1\.5 {3}\|/);
  assert.match(saved, /\|2 {2}\|Bobby Tables\|null {2}\|/);
  assert.equal(await w.page.locator(".notification-toast, .monaco-dialog-box").count(), 0);
});

w.test("a spreadsheet's cells are pasted as a table and copied out again", async () => {
  await w.open("paste.py");
  await w.goTo("paste.py", '""', 1);
  await w.setClipboard("zip\tcity\tshare\n00501\tHoltsville\t0.5\n");
  await w.command("showtable: Paste as Table");
  await shows(/\[string\|string {4}\|double\]\n.*\n {8}\|00501 \|Holtsville\|0\.5 {3}\|/);
  await w.save();
  await w.goTo("paste.py", "Holtsville");
  await w.inTable();
  await w.screenshot("paste");
  await w.command("showtable: Copy Table As");
  await w.page.locator(".quick-input-list .monaco-list-row", { hasText: "JSON" }).click();
  await eventually(async () =>
    assert.deepEqual(JSON.parse(await w.clipboard()), [{ zip: "00501", city: "Holtsville", share: 0.5 }]),
  );
});

w.test("a row moves with its comment, F2 renames a column, and a refusal is explained", async () => {
  await w.open("rows.py");
  await w.goTo("rows.py", "Bo");
  await w.inTable();
  await w.command("showtable: Move Row Up");
  await shows(/# No score yet\.\n.*Bo.*\n.*Ann.*The first/);
  await w.status("Ln 11").waitFor();
  await w.command("showtable: Move Row Up");
  await w.page.locator(".notification-toast", { hasText: "there is no row above this one" }).waitFor();
  await w.command("Notifications: Clear All Notifications");
  await w.press("F2");
  await w.page.locator(".rename-box input:focus").fill("first_name");
  await w.press("Enter");
  await shows(/\|id \|first_name\|score \|/);
});

w.test("tables are coloured in both themes, and fold beside the language's own folds", async () => {
  await w.open("look.py");
  await w.goTo("look.py", "Ann");
  await w.inTable();
  const colour = (text) =>
    w
      .inEditor(".view-line span span")
      .getByText(text)
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  for (const [theme, header] of [
    ["Light", "rgb(0, 16, 128)"],
    ["Dark", "rgb(156, 220, 254)"],
  ]) {
    await w.command("Preferences: Toggle between Light/Dark Themes");
    await eventually(async () => {
      const colours = await Promise.all(["score", "double", "null", "The", "Ann", "def"].map(colour));
      assert.equal(colours[0], header);
      assert.equal(new Set(colours.slice(0, 5)).size, 5);
      assert.notEqual(colours[5], colours[4]);
    });
    await w.screenshot(`theme-${theme.toLowerCase()}`);
  }

  await w.press("Control+Shift+BracketLeft");
  await shows(/\|id \|name {2}\|score \|⋯\n {4}"""\)/);
  await w.goTo("look.py", "def test");
  await w.press("Control+Shift+BracketLeft");
  await shows(/def test_people\(\):⋯\n?$/);
  await w.pick("@", "id, name, score");
});

w.test("cell text is no link in a hover", async () => {
  await w.open("markup.py");
  await w.goTo("markup.py", "me]");
  await w.inTable();
  await w.command("Show or Focus Hover");
  const hover = w.page.locator(".monaco-hover:visible", { hasText: "[me](command:x)" });
  await hover.waitFor();
  assert.equal(await hover.locator(".markdown-hover a, .markdown-hover b").count(), 0);
  await w.press("Escape");
});

w.test("a notebook cell is checked, moved through, and aligned on save", async () => {
  await w.open("cells.ipynb");
  await w.inEditor(".squiggly-warning").first().waitFor({ state: "attached" });
  await w.inEditor(".view-line").getByText("Annabel").click();
  await w.inTable();
  await w.press("End", "ArrowLeft");
  await w.type("!");
  await w.save();
  const saved = JSON.parse(w.read("cells.ipynb")).cells[0].source;
  assert.deepEqual(saved.slice(1, 3), ["|id |name    |\n", "|1  |Annabel!|\n"]);
  await w.press("Tab");
  await shows(/Annabel!\|\n\|null\| {8}\|/);
  await w.screenshot("notebook");
});
