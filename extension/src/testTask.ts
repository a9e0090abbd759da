// Runs `showtable.testCommand` under `showtable run`. No shell sees a name, and neither does VS Code's own
// task runner, which would act on a "${command:…}" in one.
import { type ChildProcess, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";
import type { FoundTest } from "./protocol";

const defaultCommands: Record<string, string[]> = {
  python: ["python", "-m", "pytest", "--doctest-modules", "{nodeId}"],
  go: ["go", "-C", "{folder}", "test", "-run", "^{function}$"],
  rust: ["cargo", "test", "{function}"],
};

export function testTask(binary: string, test: FoundTest): vscode.Task {
  const uri = vscode.Uri.parse(test.uri);
  const args = ["run", "--", ...commandFor(uri, test)];
  const task = new vscode.Task(
    { type: "showtable" },
    vscode.workspace.getWorkspaceFolder(uri) ?? vscode.TaskScope.Workspace,
    "Run test",
    "showtable",
    new vscode.CustomExecution(async () => new ProcessTerminal(binary, args, test.root)),
    [],
  );
  task.presentationOptions = { clear: true, showReuseMessage: false };
  return task;
}

function commandFor(uri: vscode.Uri, test: FoundTest): string[] {
  const settings = vscode.workspace.getConfiguration("showtable", { uri, languageId: test.language });
  const configured = settings.get<unknown>("testCommand", []);
  if (!Array.isArray(configured) || configured.some((word) => typeof word !== "string")) {
    throw new Error('showtable.testCommand must be a list of arguments, such as ["pytest", "{nodeId}"]');
  }
  const template: string[] | undefined = configured.length > 0 ? configured : defaultCommands[test.language];
  if (!template) {
    throw new Error("no test extension has found a test in this file; set showtable.testCommand to run it");
  }
  const values: Record<string, string> = {
    file: uri.fsPath,
    folder: path.dirname(uri.fsPath),
    test: test.name,
    function: test.function,
    nodeId: test.nodeId,
  };
  return template.map((word) =>
    word.replace(/\{(file|folder|test|function|nodeId)\}/g, (_, name: string) => plain(values[name] ?? "")),
  );
}

/** Windows starts a runner such as sbt.bat or mvn.cmd through its shell, whatever we do. */
function plain(value: string): string {
  if (process.platform === "win32" && /["%&|<>^!\r\n]/.test(value)) {
    throw new Error("the test's name or path has a character that Windows would read as shell text");
  }
  return value;
}

/** The extension host has not activated the project's virtual environment, as a terminal would have. */
function environment(root: string, columns: number | undefined): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = { ...process.env, PYTHONUNBUFFERED: "1" };
  const programs = path.join(root, ".venv", process.platform === "win32" ? "Scripts" : "bin");
  if (existsSync(programs)) {
    const name = Object.keys(env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
    env[name] = programs + path.delimiter + (env[name] ?? "");
  }
  if (columns) {
    env.COLUMNS = String(columns);
  }
  return env;
}

class ProcessTerminal implements vscode.Pseudoterminal {
  private readonly written = new vscode.EventEmitter<string>();
  private readonly closed = new vscode.EventEmitter<number>();
  readonly onDidWrite = this.written.event;
  readonly onDidClose = this.closed.event;
  private child: ChildProcess | undefined;

  constructor(
    private readonly binary: string,
    private readonly args: string[],
    private readonly cwd: string,
  ) {}

  open(size: vscode.TerminalDimensions | undefined): void {
    const write = (text: string) => this.written.fire(text.replace(/\r?\n/g, "\r\n"));
    const words = this.args.map((word) => (/^[\w./:=-]+$/.test(word) ? word : JSON.stringify(word)));
    write(`showtable ${words.join(" ")}\n`);
    const env = environment(this.cwd, size?.columns);
    const child = spawn(this.binary, this.args, { cwd: this.cwd, env, stdio: ["ignore", "pipe", "pipe"] });
    child.stdout.setEncoding("utf8").on("data", write);
    child.stderr.setEncoding("utf8").on("data", write);
    child.on("error", (error) => write(`${error.message}\n`));
    child.on("close", (status) => this.closed.fire(status ?? 1));
    this.child = child;
  }

  handleInput(keys: string): void {
    if (keys.includes("\x03")) {
      this.child?.kill("SIGINT");
    }
  }

  close(): void {
    this.child?.kill();
  }
}
