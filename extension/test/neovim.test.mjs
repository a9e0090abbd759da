// Neovim, configured with nothing but the snippet in the manual.
import assert from "node:assert/strict";
import { test } from "node:test";
import { actual, doctest, documented, expected, onTheGrid, Terminal, table } from "./terminal.mjs";
import { eventually } from "./workbench.mjs";

const [snippet] = documented("lua");
const nvim = ["nvim", "-n", "-i", "NONE", "-u", "init.lua", "report.py"];

/** Picks a code action by its title. */
async function choose(terminal, title) {
  terminal.keys("gra");
  await terminal.shows(`: ${title}`);
  terminal.keys(terminal.screen().match(new RegExp(`(\\d+): ${title}`))[1], "Enter");
}

test("Neovim draws an earlier run's diff before any edit, and accepts it in parts", async (t) => {
  const terminal = new Terminal(t, { "init.lua": snippet });
  assert.equal(terminal.runTest(), 1);
  terminal.start(...nvim);
  await terminal.shows(...onTheGrid);

  terminal.keys("/Zo", "Enter");
  await choose(terminal, "Accept this cell");
  await terminal.shows("|  1|       Bo|", "|  2|  Cy → Di|");
  await choose(terminal, "Show diff");
  await terminal.shows("~ |2  |Cy → Di|");
  terminal.keys("C-^");
  await choose(terminal, "Accept actual as expected");
  await terminal.shows(...actual.trim().split("\n"));
  terminal.keys(":write", "Enter");
  await eventually(() => assert.equal(terminal.read("report.py"), doctest(actual)));
  assert.equal(terminal.runTest(), 0);
});

test("Neovim formats, runs commands, and draws a diff that arrives while it is idle", async (t) => {
  const terminal = new Terminal(t, {
    "init.lua": snippet,
    "report.py": doctest(table("|1|Zoë|", "|  2|  Cy|")),
  });
  terminal.start(...nvim);
  await terminal.shows("W |1|Zoë|");
  terminal.keys(":lua vim.lsp.buf.format({ timeout_ms = 60000 })", "Enter", ":write", "Enter");
  await eventually(() => assert.equal(terminal.read("report.py"), doctest(expected)));

  assert.equal(terminal.runTest(), 1);
  await terminal.shows(...onTheGrid);

  terminal.keys("6G3l", ":Showtable nextCell", "Enter", ":echo 'column' col('.')", "Enter");
  await terminal.shows("column 7");
  terminal.keys(":Showtable nextDifference", "Enter", ":echo 'line' line('.')", "Enter");
  await terminal.shows("line 7");
  terminal.keys(":Showtable copy ddl", "Enter", ":new", "Enter", `"+p`);
  await terminal.shows("id INT, name STRING");
});
