// What a new user looks at first in real VS Code: the extension's page, the walkthrough, and hovers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before } from "node:test";
import { eventually, repository, Workbench, writeFiles } from "./workbench.mjs";

const measures = Array.from({ length: 27 }, (_, i) => `measure_${i}`);
const rows = [
  ["id", "address", "sold_at", ...measures],
  ["int", "struct<city:string,tags:array<string>>", "timestamp", ...measures.map(() => "double")],
  ...Array.from({ length: 8 }, (_, r) => [
    `${r + 1}`,
    r === 5 ? "{Tromsø, [north, cold]}" : "null",
    `2025-03-1${r} 09:30:00`,
    ...measures.map((_, c) => `${r * c}.5`),
  ]),
];
const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c].length)));
const lines = rows.map((row, r) => {
  const cells = row.map((cell, c) => cell.padEnd(widths[c])).join("|");
  return r === 1 ? `    [${cells}]\n` : `    |${cells}|\n`;
});

const w = new Workbench();

before(async () => {
  writeFiles(w.folder, { "wide.py": `${"\n".repeat(12)}t = table("""\n${lines.join("")}""")\n` });
  await w.start();
});
after(() => w.stop());

async function hoverAt(needle, text) {
  await w.goTo("wide.py", needle, 1);
  await w.inTable();
  await w.command("Show or Focus Hover");
  const hover = w.page.locator(".monaco-hover:visible", { hasText: text });
  await hover.waitFor();
  return hover;
}

w.test("on 30 columns a cell's hover is a few lines, and a header's leads with its column", async () => {
  await w.open("wide.py");
  const cell = await hoverAt("Tromsø", "city = Tromsø");
  await w.screenshot("hover-cell");
  assert.equal((await cell.innerText()).trim().split("\n").length, 3);
  await w.press("Escape");
  const header = await hoverAt("sold_at", "column 3 of 30");
  await w.screenshot("hover-header");
  assert.match(await header.innerText(), /^sold_at: timestamp\n.*8 distinct values\nrange: 2025-03-10/);
  assert.match(await header.innerText(), /▶ sold_at/);
  await w.press("Escape");
});

w.test("the walkthrough opens a sample with a pending diff, which can be accepted", async () => {
  await w.command("Welcome: Open Walkthrough");
  await w.page.locator(".quick-input-list .monaco-list-row", { hasText: "with showtable" }).click();
  await w.page.getByText("Open the sample", { exact: true }).click();
  // A walkthrough takes the focus a moment after it opens, and an editor without it asks for no lenses.
  await eventually(async () => {
    await w.page.locator(".tab", { hasText: "A sample" }).click();
    await w.lens("Accept").waitFor({ timeout: 3000 });
  });
  await w.lenses(/1 cell differs/);
  await w.screenshot("walkthrough");
  await w.lens("Accept").click();
  await eventually(async () =>
    assert.match(await w.text(), /Two days.*\n.*\|200\.5 \|\n.*\n.*\|west {2}\|11/),
  );
  assert.equal(
    await w.page.locator(".notification-toast, .monaco-dialog-box, .quick-input-widget:visible").count(),
    0,
  );
});

w.test("the extension's page has its icon, its picture and every setting", async () => {
  await w.page.locator(".activitybar .codicon-extensions-view-icon").click();
  await w.page.locator(".extension-list-item", { hasText: "showtable" }).first().click();
  const isShown = (image) => image.evaluate(({ naturalWidth }) => naturalWidth > 0);
  const page = w.page.frameLocator("iframe.webview").last().frameLocator("iframe");
  await eventually(async () => assert(await isShown(page.locator("img"))));
  await eventually(async () => assert(await isShown(w.page.locator(".extension-editor img.icon"))));
  await w.screenshot("extension-page");
  const manifest = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
  const text = await page.locator("body").innerText();
  for (const setting of Object.keys(manifest.contributes.configuration.properties)) {
    assert(text.includes(setting), setting);
  }
});
