// An untrusted multi-root workspace, with Scala and Rust tables, and a server that cannot start.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { eventually, required, Workbench, writeFiles } from "./workbench.mjs";

const table = (name) => {
  const border = `+----+-${"-".repeat(name.length)}-+`;
  return [border, `| id | ${"name".padEnd(name.length)} |`, border, `| 1  | ${name} |`, border];
};
const rustLines = (name) => table(name).map((line) => `        ${JSON.stringify(line)},\n`);
const rust = (name) => `#[test]
fn people() {
    let expected = [
${rustLines(name).join("")}    ];
    let actual: Vec<_> = include_str!("actual.txt").lines().collect();
    assert_eq!(actual, expected);
}
`;
const scala = (row) => `val expected =
  """+---+----+
    || id|name|
    |+---+----+
    |${row}
    |+---+----+
    |""".stripMargin
`;

const w = new Workbench();
const marker = join(w.scratch, "ran");
const runRust = () =>
  spawnSync(
    required("SHOWTABLE_BINARY"),
    ["run", "--", "sh", "-c", "rustc --test people.rs -o people && ./people"],
    { cwd: join(w.folder, "rust"), encoding: "utf8" },
  );

before(async () => {
  writeFiles(w.folder, {
    "rust/showtable.toml": "",
    "rust/people.rs": rust("Anne"),
    "rust/actual.txt": table('Bo "B" Li').join("\n"),
    "scala/showtable.toml": "",
    "scala/People.scala": scala("|  1| Ann|"),
    "server.sh": `#!/bin/sh\ntouch '${marker}'\n`,
    "both.code-workspace": JSON.stringify({
      folders: [{ path: "scala" }, { path: "rust" }],
      settings: { "showtable.serverPath": join(w.folder, "server.sh") },
    }),
  });
  await w.start({
    trusted: false,
    workspace: "both.code-workspace",
    settings: {
      "security.workspace.trust.startupPrompt": "never",
      "security.workspace.trust.banner": "never",
    },
  });
});
after(() => w.stop());

w.test("an untrusted workspace's server path is ignored", async () => {
  await w.status("Restricted Mode").waitFor();
  await w.open("scala/People.scala");
  await w.goTo("scala/People.scala", "Ann");
  await w.inTable();
  assert.equal(existsSync(marker), false);
});

w.test(
  "a Scala table is compared with the clipboard, and a Rust one with a real run; both are accepted",
  async () => {
    await w.setClipboard("+---+----+\n| id|name|\n+---+----+\n|  1|  Cy|\n+---+----+\n");
    await w.command("showtable: Compare with Clipboard");
    await w.status("1 table diff").waitFor();
    const failed = runRust();
    assert.equal(failed.status, 101, failed.stderr);
    await w.status("2 table diffs").click();

    await w.page.locator(".monaco-list-row", { hasText: /people.*1 cell differs/ }).click();
    await eventually(async () => assert.match(await w.text(), /Anne→Bo "B" Li/));
    // No test is run in a workspace that is not trusted.
    await w.lenses(/\| Accept \| Show diff \| Reject$/);
    await w.screenshot("pending-rust");
    await w.lens("Accept").click();
    await eventually(() => assert.equal(w.read("rust/people.rs"), rust('Bo "B" Li')));
    assert.equal(runRust().status, 0);

    await w.status("1 table diff").waitFor();
    await w.command("showtable: Accept All in Workspace");
    await w.page.locator(".monaco-dialog-box").getByRole("button", { name: "Accept All" }).click();
    await w.status("table diff").waitFor({ state: "hidden" });
    await eventually(() => assert.equal(w.read("scala/People.scala"), scala("|  1|  Cy|")));
  },
);

w.test("an untitled buffer is checked, after a restart too", async () => {
  await w.command("showtable: Restart Server");
  await w.command("File: New Untitled Text File");
  await w.page.locator(".tab.active", { hasText: "Untitled" }).waitFor();
  await w.page.keyboard.insertText("+---+----+\n| id|name|\n+---+----+\n|1|Ann|\n+---+----+\n");
  await w.inEditor(".squiggly-warning").first().waitFor({ state: "attached" });
});

w.test("once the workspace is trusted its server path is used, and the failure is explained", async () => {
  await w.status("Restricted Mode").click();
  await w.page
    .locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust/ })
    .first()
    .click();
  await w.page
    .locator(".notification-toast", { hasText: "Check the showtable.serverPath setting" })
    .waitFor();
  await w.screenshot("cannot-start");
  assert.equal(existsSync(marker), true);
});
