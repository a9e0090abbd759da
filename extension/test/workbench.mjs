// Real VS Code for tests: code-server with the packaged VSIX, driven through Chromium.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { createVSIX } from "@vscode/vsce";
import { chromium } from "playwright-core";
import { drawnLines } from "./drawn.mjs";

export const repository = join(import.meta.dirname, "..", "..");
const entry = join(repository, "build/code-server/node_modules/code-server/out/node/entry.js");
const patience = Number(process.env.PATIENCE_SECONDS ?? 90) * 1000;

const baseSettings = {
  "files.autoSave": "off",
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.tips.enabled": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.cursorBlinking": "solid",
  "editor.fontFamily": "DejaVu Sans Mono, monospace",
  "extensions.ignoreRecommendations": true,
  "chat.commandCenter.enabled": false,
  "git.enabled": false,
  "remote.autoForwardPorts": false,
  "editor.quickSuggestions": { other: "off" },
  "files.watcherExclude": { "**/.venv/**": true },
  "terminal.integrated.gpuAcceleration": "off",
  "keyboard.dispatch": "keyCode",
};

export function required(name) {
  if (!process.env[name]) {
    throw new Error(`${name} is not set; run these tests with "make test-editor"`);
  }
  return process.env[name];
}

function which(program) {
  return execFileSync("sh", ["-c", `command -v ${program}`], { encoding: "utf8" }).trim();
}

export function scratchFolder() {
  return realpathSync(mkdtempSync(join(tmpdir(), "showtable-editor-")));
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}

/** Repeats an assertion until it holds. */
export async function eventually(check, limit = patience) {
  const deadline = Date.now() + limit;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(100);
    }
  }
}

export class Workbench {
  scratch = scratchFolder();
  folder = join(this.scratch, "project");
  settings = {};

  /** Opens a window on `this.folder`, or on a workspace file in it. */
  async start({
    settings = {},
    trusted = true,
    formatter = false,
    extensions = [],
    workspace,
    viewport,
  } = {}) {
    const data = join(this.scratch, "data");
    writeFiles(data, { "User/settings.json": JSON.stringify({ ...baseSettings, ...settings }) });
    const packages = [required("SHOWTABLE_VSIX")];
    for (const name of formatter ? ["formatter", ...extensions] : extensions) {
      const packagePath = join(this.scratch, `${name}.vsix`);
      const cwd = join(import.meta.dirname, name);
      await createVSIX({
        cwd,
        packagePath,
        dependencies: false,
        allowMissingRepository: true,
        skipLicense: true,
      });
      packages.push(packagePath);
    }
    // Extensions get a login shell's PATH, not ours.
    const env = {
      ...process.env,
      EXTENSIONS_GALLERY: "{}",
      RUFF: which("ruff"),
      SPARK_LOCAL_IP: "127.0.0.1",
    };
    for (const kind of ["CONFIG", "DATA", "CACHE", "STATE"]) {
      env[`XDG_${kind}_HOME`] = join(this.scratch, "xdg", kind);
    }
    const common = [entry, "--user-data-dir", data, "--extensions-dir", join(this.scratch, "extensions")];
    execFileSync(
      process.execPath,
      [...common, ...packages.flatMap((path) => ["--install-extension", path])],
      {
        stdio: "pipe",
        env,
      },
    );

    const disabled = ["telemetry", "update-check", "getting-started-override", "proxy"];
    const flags = [...disabled, ...(trusted ? ["workspace-trust"] : [])].map((name) => `--disable-${name}`);
    this.server = spawn(
      process.execPath,
      [...common, "--bind-addr", "127.0.0.1:0", "--auth", "none", ...flags],
      {
        env,
        detached: true,
        stdio: ["ignore", "pipe", "ignore"],
      },
    );
    process.once("exit", () => this.kill());
    let output = "";
    this.server.stdout.on("data", (chunk) => {
      output += chunk;
    });
    this.browser = await chromium.launch({
      executablePath: which("chromium"),
      args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    const context = await this.browser.newContext({
      viewport: viewport ?? { width: 1280, height: 720 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    context.setDefaultTimeout(patience);
    this.page = await context.newPage();
    const url = await eventually(() => output.match(/HTTP server listening on (\S+)/)[1]);
    const query = workspace ? { workspace: join(this.folder, workspace) } : { folder: this.folder };
    await this.page.goto(`${url}?${new URLSearchParams(query)}`);
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  /** Changes the folder's settings. code-server reads the user's only as it starts. */
  configure(settings) {
    this.settings = { ...this.settings, ...settings };
    writeFiles(this.folder, { ".vscode/settings.json": JSON.stringify(this.settings) });
  }

  /** Runs a test, and leaves a screenshot if it fails. */
  test(name, body) {
    test(name, () =>
      body().catch(async (error) => {
        await this.screenshot(`failed-${name.replace(/\W+/g, "-")}`);
        throw error;
      }),
    );
  }

  async stop() {
    await this.browser?.close();
    if (this.kill()) {
      await once(this.server, "exit");
    }
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 10 });
  }

  /** Ends code-server's process group, and reports whether it was running. */
  kill() {
    return (
      this.server?.exitCode === null && !this.server.signalCode && process.kill(-this.server.pid, "SIGKILL")
    );
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** Finds elements in the active editor. */
  inEditor(selector) {
    return this.page.locator(
      `:is(.editor-group-container.active, .notebookOverlay) .monaco-editor ${selector}`,
    );
  }

  /** The visible lines in order, with what is drawn over them, and the x of each character. */
  async drawn() {
    return this.inEditor(".view-lines > .view-line").evaluateAll(drawnLines);
  }

  async text() {
    return (await this.drawn()).map(({ text }) => text).join("\n");
  }

  lens(title) {
    return this.inEditor(".codelens-decoration a").getByText(title, { exact: true });
  }

  /** Waits until the lenses in view, joined by bars, match a pattern. */
  async lenses(pattern) {
    await eventually(async () => {
      const titles = await this.inEditor(".codelens-decoration a").allInnerTexts();
      assert.match(titles.join(" | ").replace(/\s/g, " "), pattern);
    });
  }

  /** Clicks through the open context menu. */
  async menu(...titles) {
    for (const name of titles) {
      // A menu ignores the mouse for a moment after it opens.
      await this.page.getByRole("menuitem", { name, exact: true }).click({ delay: 250 });
    }
  }

  notification(text) {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  async terminal() {
    return (await this.page.locator(".xterm-rows:visible").innerText()).replace(/\u00a0/g, " ");
  }

  /** Waits until the terminal matches. On a busy machine Spark takes minutes to start. */
  async prints(pattern) {
    await eventually(async () => assert.match(await this.terminal(), pattern), 5 * patience);
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async type(text, delay = 0) {
    await this.page.keyboard.type(text, { delay });
  }

  /** Picks from the quick input. A list that was made too early is asked for again. */
  async pick(query, label) {
    const row = this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first();
    await eventually(async () => {
      await this.press("F1");
      await this.page.locator(".quick-input-box input").fill(query, { timeout: 5000 });
      await row.click({ timeout: 5000 }).catch(async (error) => {
        await this.press("Escape");
        throw error;
      });
    });
  }

  async command(title) {
    await this.pick(`>${title}`, title);
  }

  async theme(name) {
    await this.command("Preferences: Color Theme");
    await this.page.getByPlaceholder("Select Color Theme").fill(name);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: name }).first().click();
  }

  async open(name) {
    const base = name.split("/").at(-1);
    await this.pick(join(this.folder, name), base);
    await this.page.locator(".tab.active", { hasText: base }).waitFor();
    await this.inEditor(".view-line").first().waitFor();
  }

  /** Puts the cursor at the start of `needle`, which is looked for in the file on disk, and returns its status. */
  async goTo(name, needle, shift = 0) {
    const text = this.read(name);
    if (!text.includes(needle)) {
      throw new Error(`${name} does not hold ${needle}`);
    }
    const before = text.slice(0, text.indexOf(needle) + shift).split("\n");
    const [line, column] = [before.length, before.at(-1).length + 1];
    await this.pick(`:${line}:${column}`, `line ${line}`);
    const status = this.status(`Ln ${line}, Col ${column}`);
    await status.waitFor();
    return status;
  }

  status(text) {
    return this.page.locator(".statusbar-item", { hasText: text }).first();
  }

  /** Waits until the cursor's column is highlighted, by which time Tab is bound too. */
  async inTable() {
    await eventually(async () => {
      const colours = await this.inEditor(".view-overlays .cdr[class*=TextEditorDecorationType]").count();
      if (colours === 0) {
        throw new Error("no column is highlighted");
      }
    });
  }

  /** Rests the mouse on an element until a hover with the text shows. */
  async hover(element, text) {
    const hover = this.page.locator(".monaco-hover:visible", { hasText: text });
    await eventually(async () => {
      const { x, y, height } = await element.first().boundingBox();
      await this.page.mouse.move(0, 0);
      await this.page.mouse.move(x + 4, y + height / 2);
      await this.page.mouse.move(x + 6, y + height / 2);
      await hover.waitFor({ timeout: 5000 });
    });
    return hover;
  }

  async quickFix(title) {
    await this.page.mouse.move(0, 0);
    const focused = this.page.locator(".action-widget .monaco-list-row.focused");
    const wanted = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
    // A list that was made too early is asked for again.
    await eventually(async () => {
      await this.press("Control+.");
      await wanted.waitFor({ timeout: 10_000 }).catch(async (error) => {
        await this.press("Escape");
        throw error;
      });
    });
    while (!(await focused.innerText()).includes(title)) {
      await this.press("ArrowDown");
    }
    await this.press("Enter");
  }

  async save() {
    await this.page.locator(".tab.active.dirty").waitFor();
    await this.press("Control+s");
    await this.page.locator(".tab.active:not(.dirty)").waitFor();
  }

  async setClipboard(text) {
    await this.page.evaluate((value) => navigator.clipboard.writeText(value), text);
  }

  async clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async screenshot(name) {
    await this.page.screenshot({ path: join(repository, "build/screenshots", `${name}.png`) });
  }
}
