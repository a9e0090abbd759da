// An editor in a real terminal, read from the screen. Each has a tmux server of its own.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { eventually, repository, required, scratchFolder, writeFiles } from "./workbench.mjs";

export const table = (first, second) =>
  `+---+----+\n| id|name|\n+---+----+\n${first}\n${second}\n+---+----+\n`;
export const doctest = (rows) => `"""\n>>> print(open("table.txt").read(), end="")\n${rows}"""\n`;
export const expected = table("|  1| Zoë|", "|  2|  Cy|");
export const actual = table("|  1|  Bo|", "|  2|  Di|");

/** The expected table with the actual one drawn over it. Every line ends in the same column. */
export const onTheGrid = [
  "+---+---------+",
  "| id|     name|",
  "+---+---------+",
  "|  1| Zoë → Bo|",
  "|  2|  Cy → Di|",
  "+---+---------+",
];

/** Returns the manual's set-up for an editor. */
export function documented(language) {
  const manual = readFileSync(join(repository, "docs/editor.md"), "utf8");
  return manual
    .split(`\`\`\`${language}\n`)
    .slice(1)
    .map((block) => block.split("```")[0]);
}

export class Terminal {
  folder = scratchFolder();
  // With no display, the editors leave the real clipboard alone.
  env = {
    PATH: dirname(required("SHOWTABLE_BINARY")) + delimiter + process.env.PATH,
    HOME: this.folder,
    LANG: "C.UTF-8",
    SHELL: "/bin/sh",
  };

  constructor(t, files) {
    writeFiles(this.folder, {
      "showtable.toml": "",
      "report.py": doctest(expected),
      "table.txt": actual,
      ...files,
    });
    t.after(() => {
      spawnSync("tmux", ["-S", join(this.folder, "socket"), "kill-server"]);
      rmSync(this.folder, { recursive: true, maxRetries: 10 });
    });
  }

  tmux(...args) {
    const options = { cwd: this.folder, env: this.env, encoding: "utf8" };
    return execFileSync("tmux", ["-u", "-S", join(this.folder, "socket"), ...args], options);
  }

  start(...command) {
    this.tmux("new-session", "-d", "-x", "110", "-y", "32", ...command);
  }

  keys(...keys) {
    this.tmux("send-keys", ...keys);
  }

  screen() {
    return this.tmux("capture-pane", "-p");
  }

  /** Waits until the screen has each text on a line of its own, in order and starting in one column. */
  async shows(...texts) {
    await eventually(() => {
      const screen = this.screen();
      const lines = screen.split("\n");
      const found = lines.some((line, top) => {
        const column = line.indexOf(texts[0]);
        return column >= 0 && texts.every((text, i) => lines[top + i]?.startsWith(text, column));
      });
      assert.ok(found, `the screen lacks\n${texts.join("\n")}\n\n${screen}`);
    });
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** Runs the doctest under `showtable run`, and returns its exit status. */
  runTest() {
    const args = ["run", "--", "python", "-m", "doctest", "report.py"];
    return spawnSync("showtable", args, { cwd: this.folder, env: this.env }).status;
  }
}
