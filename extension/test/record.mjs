// Records docs/images from the real extension, with real pytest and Spark.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { copySales, pytest, salesTest } from "./sales.mjs";
import { eventually, repository, Workbench, writeFiles } from "./workbench.mjs";

const images = join(repository, "docs/images");
const w = new Workbench();
const viewport = { width: 920, height: 540 };
const frames = [];

/** Adds a frame that is shown for the given time. */
async function frame(ms) {
  await sleep(400);
  const path = join(w.scratch, `frame-${frames.length}.png`);
  await w.page.screenshot({ path });
  frames.push(path, String(ms));
}

async function typeSlowly(text) {
  for (const character of text) {
    await w.type(character);
    await frame(130);
  }
}

/** Saves the editor's lines from the top down to one that has some text. */
async function picture(name, lastLine) {
  await sleep(1500);
  const editor = await w.page.locator(".editor-instance .monaco-editor").boundingBox();
  const last = await w.inEditor(".view-line").filter({ hasText: lastLine }).boundingBox();
  const clip = {
    x: editor.x,
    y: editor.y,
    width: editor.width - 16,
    height: last.y + last.height + 2 - editor.y,
  };
  await w.page.screenshot({ path: join(images, `${name}.png`), clip });
}

async function recordQuickFixes() {
  // In a low window the menu would open upwards, over the table.
  await w.page.setViewportSize({ ...viewport, height: 1200 });
  await w.goTo(salesTest, "|75 ", 1);
  await w.press("Control+.");
  const last = w.page.locator(".action-widget .monaco-list-row", { hasText: "Accept this column" });
  await last.waitFor();
  await sleep(400);
  const top = (await w.lens("Accept").boundingBox()).y - 4;
  const { y, height } = await last.boundingBox();
  const clip = { x: 0, y: top, width: viewport.width - 16, height: y + height + 2 - top };
  await w.page.screenshot({ path: join(images, "accept-quick-fixes.png"), clip });
  await w.press("Escape");
  await w.page.setViewportSize(viewport);
  await w.press("Control+End");
}

async function recordDemo() {
  await w.open(salesTest);
  await w.press("Control+b");
  await w.goTo(salesTest, "750", 3);
  await w.inTable();
  await frame(1200);

  for (const cell of ["3", "12.5", "125"]) {
    await w.press("Tab");
    await w.status("selected").waitFor();
    await frame(450);
    await typeSlowly(cell);
  }
  await w.save();
  await frame(900);
  await w.hover(w.inEditor(".cursor"), "gross_sales: double");
  await frame(2200);
  await w.press("Escape", "Control+End");
  await w.page.mouse.move(500, 15);

  await pytest(w.folder);
  const accept = w.lens("Accept and run again");
  await accept.waitFor();
  await eventually(async () => assert.match(await w.text(), /75→80/));
  await frame(2600);
  await w.page.screenshot({ path: join(images, "inline-diff.png") });

  await recordQuickFixes();

  await accept.hover();
  await frame(900);
  await accept.click();
  await w.prints(/1 passed/);
  await w.goTo(salesTest, "# A comment line");
  await frame(3000);
  execFileSync("python", [join(import.meta.dirname, "make_gif.py"), join(images, "demo.gif"), ...frames]);
  await w.command("View: Toggle Panel Visibility");
}

/** Takes the steps of docs/getting-started.md, with its own files. */
async function recordGettingStarted() {
  const page = readFileSync(join(repository, "docs/getting-started.md"), "utf8");
  const blocks = [...page.matchAll(/```python title="(.+?)"\n(.+?)```/gs)];
  writeFiles(w.folder, Object.fromEntries(blocks.map(([, name, text]) => [name, text])));
  await w.open("test_report.py");
  await picture("verbatim", /^\s+\]$/);
  await w.open("test_sales.py");
  await picture("fixture", "assert_table(totals");

  await pytest(w.folder, "test_sales.py", "--showtable-accept");
  writeFiles(w.folder, { "test_sales.py": w.read("test_sales.py").replace("|80 ", "|90 ") });
  await pytest(w.folder, "test_sales.py");
  await w.lenses(/^1 cell differs/);
  await eventually(async () => assert.match(await w.text(), /200\.5→210\.5/));
  await picture("pending-diff", /^\s+"""\)$/);
}

try {
  copySales(w.folder);
  symlinkSync(join(repository, ".venv"), join(w.folder, ".venv"));
  writeFiles(w.folder, {
    [salesTest]: w.read(salesTest).replace("|80            |800 ", "|75            |750 "),
  });
  await w.start({
    viewport,
    settings: {
      "workbench.activityBar.location": "hidden",
      "window.commandCenter": false,
      "workbench.layoutControl.enabled": false,
      "breadcrumbs.enabled": false,
      "editor.occurrencesHighlight": "off",
      "editor.lightbulb.enabled": "off",
      "editor.scrollBeyondLastLine": false,
      "editor.fontSize": 15,
      "showtable.testCommand": ["pytest", "-q"],
    },
  });
  // On a busy machine VS Code warns that its own terminal host is slow.
  await w.page.addStyleTag({ content: ".statusbar-item.warning-kind { display: none !important }" });
  await recordDemo();
  await recordGettingStarted();
} finally {
  await w.stop();
}
