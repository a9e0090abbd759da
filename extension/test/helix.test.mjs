// Helix, configured with nothing but the snippets in the manual.
import assert from "node:assert/strict";
import { test } from "node:test";
import { actual, doctest, documented, onTheGrid, Terminal } from "./terminal.mjs";
import { eventually } from "./workbench.mjs";

const [languages, config] = documented("toml");

/** Picks a code action by its title. */
async function choose(terminal, title) {
  terminal.keys("Space", "a");
  await terminal.shows(title);
  const lines = terminal.screen().split("\n");
  // The actions of ruff, which the manual lists first, are at the top.
  const top = lines.findIndex((line) => /Ruff:|Accept actual/.test(line));
  const steps = lines.findIndex((line) => line.includes(title)) - top;
  terminal.keys(...Array(steps).fill("C-n"), "Enter");
}

test("Helix draws the diff, shows it in a buffer, and drops its hints on accept", async (t) => {
  const terminal = new Terminal(t, {
    ".config/helix/languages.toml": languages,
    ".config/helix/config.toml": config,
  });
  assert.equal(terminal.runTest(), 1);
  terminal.start("hx", "report.py");
  await terminal.shows(...onTheGrid);

  terminal.keys("/Zo", "Enter");
  await choose(terminal, "Show diff");
  await terminal.shows("~ |1  |Zoë → Bo|");
  terminal.keys(":buffer-close", "Enter");

  await choose(terminal, "Accept this row");
  // Helix asks for hints only after a key outside the menu.
  terminal.keys("Escape");
  await terminal.shows("|  1|       Bo|", "|  2|  Cy → Di|");
  terminal.keys("Space", "A");
  await terminal.shows(...actual.trim().split("\n"));
  terminal.keys(":write", "Enter");
  await eventually(() => assert.equal(terminal.read("report.py"), doctest(actual)));
  assert.equal(terminal.runTest(), 0);
});
