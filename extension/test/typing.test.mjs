// Typing and pasting in real VS Code, with a server that answers late.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually, Workbench, writeFiles } from "./workbench.mjs";

const inPython = (...lines) => `t = table("""\n${lines.map((line) => `    ${line}\n`).join("")}""")\n`;
const start = inPython("|id  |name  |qty |", "[int |string|int ]", "|1   |Ann   |7   |");
const rounds = Array.from({ length: 20 }, (_, i) => `fast${i}.py`);

const printed = ["+---+------+", "| id|  path|", "+---+------+", "|  1|C:\\new|", "+---+------+"];
const escaped = printed.map((line) => line.replace("\\", "\\\\"));
const framed = (before, lines, after = "") => lines.map((line) => `${before}${line}${after}\n`).join("");
const pastes = [
  {
    name: "paste.py",
    text: 'def test():\n    expected = """\n        ‸\n    """\n',
    want: `def test():\n    expected = """\n${framed("        ", escaped)}    """\n`,
  },
  {
    name: "Paste.scala",
    text: 'val expected =\n  """\n    |‸""".stripMargin\n',
    want: `val expected =\n  """\n${framed("    |", printed)}    |""".stripMargin\n`,
  },
  {
    name: "paste.rs",
    text: 'let expected = [\n    "‸",\n];\n',
    want: `let expected = [\n${framed('    "', escaped, '",')}];\n`,
  },
  {
    name: "paste.md",
    text: "- It prints:\n\n  ```\n  ‸\n  ```\n",
    want: `- It prints:\n\n  \`\`\`\n${framed("  ", printed)}  \`\`\`\n`,
  },
];

const w = new Workbench();

/** Types a text in which a tab, a line feed and a backspace are those keys. */
async function keys(text, delay) {
  for (const key of text) {
    await w.press({ "\t": "Tab", "\n": "Enter", "\b": "Backspace" }[key] ?? key);
    await sleep(delay);
  }
}

async function openAt(name, needle, shift = needle.length) {
  await w.open(name);
  await w.goTo(name, needle, shift);
}

/** Saves at once, and waits until the file and the editor hold a text. */
async function saves(name, want) {
  await w.press("Control+s");
  await eventually(async () => {
    assert.equal(w.read(name), want);
    assert.equal((await w.text()).trimEnd(), want.trimEnd());
  });
}

/** Waits until the editor holds a text, and then saves it. */
async function becomes(name, want) {
  await eventually(async () => assert.equal((await w.text()).trimEnd(), want.trimEnd()));
  await saves(name, want);
}

before(async () => {
  writeFiles(w.folder, {
    "showtable.toml": "",
    ".vscode/settings.json": "{}",
    ...Object.fromEntries([...rounds, "enter.py", "usual.py", "cells.py"].map((name) => [name, start])),
    ...Object.fromEntries(pastes.map(({ name, text }) => [name, text.replace("‸", "")])),
    "plain.py": pastes[0].text.replace("‸", ""),
    "types.py": inPython("|id|at|ok|", "[int|", "|1|2025-03-03 10:00:00|true|"),
    "snippet.py": "t = table()\n",
  });
  await w.start({ settings: { "showtable.serverPath": join(import.meta.dirname, "slow_server.mjs") } });
});
after(() => w.stop());

w.test("three rows typed at 20 ms a key come out right, twenty times over", async () => {
  const want = inPython(
    "|id |name        |qty|",
    "[int|string      |int]",
    "|1  |Ann         |7  |",
    "|2  |Bob         |45 |",
    "|3  |Cecilia (Cy)|6  |",
    "|4  |Di          |100|",
  );
  for (const name of rounds) {
    await openAt(name, "|7");
    await w.inTable();
    await keys("\t2\tBob\t45\t3\tCecilia (Cy)\t6\n4\tDu\bi\t100", 20);
    await saves(name, want);
  }
});

w.test("Enter goes down a column, and does as usual at a line's end or when switched off", async () => {
  await openAt("enter.py", "Ann");
  await w.inTable();
  await keys("e\nBo\nCy", 0);
  const rows = ["|1   |Anne  |7   |", "|null|Bo    |null|", "|null|Cy    |null|"];
  await saves("enter.py", inPython("|id  |name  |qty |", "[int |string|int ]", ...rows));

  await openAt("usual.py", "Ann");
  await w.inTable();
  await w.press("End");
  await keys("\n# Done.", 0);
  const commented = start.replace("7   |\n", "7   |\n    # Done.\n");
  await saves("usual.py", commented);
  await w.goTo("usual.py", "|1");
  await w.press("Tab", "Tab", "Shift+Tab");
  await eventually(async () => assert.match(await w.text(), /\n {8}\|1 /));
  await w.press("Shift+Tab");
  await becomes("usual.py", commented);

  const settings = { "showtable.enterMovesDown": false, "editor.lineNumbers": "off" };
  writeFiles(w.folder, { ".vscode/settings.json": JSON.stringify(settings) });
  // Once the second setting shows, the first has been read too.
  await eventually(async () =>
    assert.equal((await w.inEditor(".line-numbers").allInnerTexts()).join(""), ""),
  );
  await w.goTo("usual.py", "Ann", 1);
  await w.press("Enter");
  await eventually(async () => assert.match(await w.text(), /\|A\n *nn/));
});

w.test("a type completes in an unfinished type row, and Tab stays in that row", async () => {
  await openAt("types.py", "[int|");
  await w.type("times");
  await w.press("Control+Space");
  await w.page
    .locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: "timestamp" })
    .waitFor();
  await w.press("Tab");
  await eventually(async () => assert.match(await w.text(), /\[int\|timestamp\n/));
  await w.press("Tab");
  await w.status("(7 selected)").waitFor();
  assert.match(await w.text(), /\[int\|timestamp +\|boolean\]/);
});

w.test("a snippet starts a table, and Tab goes on from its last cell", async () => {
  await openAt("snippet.py", "table(");
  await w.type("showtable");
  await w.press("Control+Space");
  await w.page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: "Python" }).waitFor();
  await keys("\tsku\tprice\tstring\tdouble\tA1\t2.5\t", 50);
  await w.inTable();
  await keys("\tB2\t3", 0);
  const border = "+------+------+";
  const rows = ["|A1    |2.5   |", "|B2    |3     |"];
  await saves("snippet.py", inPython(border, "|sku   |price |", "[string|double]", border, ...rows, border));
});

for (const { name, text, want } of pastes) {
  w.test(`Ctrl+V fits show() output to ${name}`, async () => {
    await openAt(name, text.split("‸")[0]);
    await w.setClipboard(`${printed.join("\n")}\n\n`);
    await w.press("Control+v");
    await becomes(name, want);
  });
}

w.test("plain text stays one choice away", async () => {
  await openAt("plain.py", pastes[0].text.split("‸")[0]);
  await w.setClipboard(printed.join("\n"));
  await w.press("Control+v");
  await w.page.locator(".post-edit-widget").waitFor();
  await w.screenshot("ctrl-v");
  await w.quickFix("Insert Plain Text");
  await becomes("plain.py", pastes[0].text.replace("‸", printed.join("\n        ")));
});

w.test("Ctrl+V fills cells from a spreadsheet's, and leaves another paste alone", async () => {
  await openAt("cells.py", "Ann");
  await w.inTable();
  await w.setClipboard("Zoë\t1\r\nBobby Tables\t2\r\n");
  await w.press("Control+v");
  const top = ["|id  |name        |qty |", "[int |string      |int ]", "|1   |Zoë         |1   |"];
  await becomes("cells.py", inPython(...top, "|null|Bobby Tables|2   |"));
  await w.goTo("cells.py", "Bobby");
  await w.press("Tab");
  await w.status("(1 selected)").waitFor();
  await w.setClipboard("3\n4\n");
  await w.press("Control+v");
  const rows = ["|null|Bobby Tables|3   |", "|null|            |4   |"];
  await becomes("cells.py", inPython(...top, ...rows));
  await w.goTo("cells.py", "4   |");
  await w.setClipboard("9");
  await w.press("Control+v");
  await eventually(async () => assert.match(await w.text(), /\|null\| {12}\|94 {3}\|\n"""/));
});
