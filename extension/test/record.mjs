// Records docs/images from the real extension, with real pytest and Spark.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { copySales, pytest, salesTest } from "./sales.mjs";
import { repository, Workbench, writeFiles } from "./workbench.mjs";

const images = join(repository, "docs/images");
const w = new Workbench();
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

try {
  copySales(w.folder);
  writeFiles(w.folder, {
    [salesTest]: w.read(salesTest).replace("|80            |800 ", "|75            |750 "),
  });
  await w.start({
    viewport: { width: 860, height: 440 },
    settings: {
      "workbench.activityBar.location": "hidden",
      "window.commandCenter": false,
      "workbench.layoutControl.enabled": false,
      "breadcrumbs.enabled": false,
      "editor.occurrencesHighlight": "off",
      "editor.lightbulb.enabled": "off",
      "editor.scrollBeyondLastLine": false,
      "editor.fontSize": 15,
    },
  });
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
  await w.page.mouse.move(0, 0);

  await pytest(w.folder);
  const accept = w.inEditor(".codelens-decoration a").getByText("Accept");
  await accept.waitFor();
  await w.inEditor(".view-line").getByText("missing").first().waitFor();
  await frame(2600);
  await w.page.screenshot({ path: join(images, "inline-diff.png") });
  await accept.hover();
  await frame(700);
  await accept.click();
  await accept.waitFor({ state: "hidden" });
  await w.save();
  await frame(2600);

  execFileSync("python", [join(import.meta.dirname, "make_gif.py"), join(images, "demo.gif"), ...frames]);
} finally {
  await w.stop();
}
