// Headless Neovim, configured with nothing but the snippet in the manual.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { repository, required, scratchFolder, writeFiles } from "./workbench.mjs";

const doctest = (row) => `"""
>>> print(open("table.txt").read(), end="")
+---+----+
| id|name|
+---+----+
${row}
+---+----+
"""
`;

const session = `
local function await(what, done) assert(vim.wait(60000, done, 20), "gave up waiting for " .. what) end
local function row() return vim.fn.getline(6) end
local function expect(got, want) assert(got == want, ("got %s, want %s"):format(got, want)) end

vim.cmd.edit("report.py")
await("the finding", function() return #vim.diagnostic.get(0) == 1 end)
vim.lsp.buf.format({ timeout_ms = 60000 })
expect(row(), "|  1| Zoë|")
vim.cmd.write()

vim.fn.system({ "showtable", "run", "--", "python", "-m", "doctest", "report.py" })
expect(vim.v.shell_error, 1)
await("the inline diff", function() return #vim.lsp.inlay_hint.get({ bufnr = 0 }) == 1 end)
expect(vim.lsp.inlay_hint.get({ bufnr = 0 })[1].inlay_hint.label, "→ Bo")

vim.api.nvim_win_set_cursor(0, { 6, 3 })
vim.cmd("Showtable nextCell")
expect(vim.fn.col("."), 7)
vim.cmd("Showtable copy ddl")
expect(vim.trim(vim.fn.getreg('"')):lower(), "id int, name string")

vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title:match("^Accept") end })
await("the accepted row", function() return row() == "|  1|  Bo|" end)
vim.cmd.write()
`;

test("Neovim formats and accepts with the documented snippet", (t) => {
  const folder = scratchFolder();
  t.after(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, {
    "init.lua": readFileSync(join(repository, "docs/editor.md"), "utf8").match(/```lua\n(.*?)```/s)[1],
    "session.lua": session,
    "showtable.toml": "",
    "report.py": doctest("|1|Zoë|"),
    "table.txt": "+---+----+\n| id|name|\n+---+----+\n|  1|  Bo|\n+---+----+\n",
  });
  // With no display, Neovim leaves the real clipboard alone.
  const env = {
    PATH: dirname(required("SHOWTABLE_BINARY")) + delimiter + process.env.PATH,
    HOME: folder,
    LANG: "C.UTF-8",
  };
  const options = { cwd: folder, env, encoding: "utf8", timeout: 300_000 };
  const nvim = spawnSync(
    "nvim",
    ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-l", "session.lua"],
    options,
  );
  assert.equal(nvim.status, 0, nvim.stderr);
  assert.equal(readFileSync(join(folder, "report.py"), "utf8"), doctest("|  1|  Bo|"));
  execFileSync("python", ["-m", "doctest", "report.py"], options);
});
