import { execFile } from "node:child_process";
import * as os from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import { keepHostFolding } from "./folding";
import { type PendingDiff, pendingNotification } from "./protocol";
import { alignsOnSave } from "./settings";

/** The documents that the server is told about: those of the languages that activate the extension. */
function selectorOf({ extension }: vscode.ExtensionContext): { scheme: string; language: string }[] {
  const events: string[] = extension.packageJSON.activationEvents;
  const languages = events.flatMap((event) => event.match(/^onLanguage:(.+)/)?.[1] ?? []);
  return ["file", "untitled", "vscode-notebook-cell"].flatMap((scheme) =>
    languages.map((language) => ({ scheme, language })),
  );
}

/** Finds the binary, and keeps one language client running on it. */
export class Server {
  readonly log = vscode.window.createOutputChannel("showtable", { log: true });
  private readonly started = new vscode.EventEmitter<void>();
  private readonly pendingChanged = new vscode.EventEmitter<PendingDiff[]>();
  readonly onDidStart = this.started.event;
  readonly onDidChangePending = this.pendingChanged.event;
  /** The workspace's pending diffs, in the order of their files and lines. */
  pending: PendingDiff[] = [];
  /** Set while typed keys are still on their way to their cells, when a save must not realign. */
  isTyping = false;
  // The server watches the projects it knows; this finds the first capture of one it does not.
  private readonly watcher = vscode.workspace.createFileSystemWatcher("**/.showtable/*.json");
  readonly selector: ReturnType<typeof selectorOf>;
  private current: LanguageClient | undefined;
  private restarting = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {
    this.selector = selectorOf(context);
    context.subscriptions.push(
      this.log,
      this.watcher,
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.restart()),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (["serverPath", "trace"].some((key) => change.affectsConfiguration(`showtable.${key}`))) {
          void this.restart();
        }
      }),
    );
  }

  get client(): LanguageClient | undefined {
    return this.current?.isRunning() ? this.current : undefined;
  }

  /** The running client, if the document is one that it is told about. */
  clientFor(document: vscode.TextDocument): LanguageClient | undefined {
    return vscode.languages.match(this.selector, document) > 0 ? this.client : undefined;
  }

  pendingIn(file: vscode.Uri): PendingDiff[] {
    return this.pending.filter(({ uri }) => uri === file.toString());
  }

  private setPending(diffs: PendingDiff[]): void {
    // The server may escape a closed file's name in another way than VS Code.
    this.pending = diffs.map((diff) => ({ ...diff, uri: vscode.Uri.parse(diff.uri).toString() }));
    this.pendingChanged.fire(this.pending);
  }

  restart(): Promise<void> {
    this.restarting = this.restarting.then(() => this.stop()).then(() => this.start());
    return this.restarting;
  }

  async stop(): Promise<void> {
    const client = this.current;
    this.current = undefined;
    this.setPending([]);
    await client?.dispose().catch((error) => this.log.warn(`The server did not stop cleanly: ${error}`));
  }

  private async start(): Promise<void> {
    const command = this.binary();
    try {
      // A wrong path fails here with one clear message, not in the client's restart loop.
      const { stdout } = await promisify(execFile)(command, ["--version"], { timeout: 30_000 });
      if (!stdout.startsWith("showtable ")) {
        throw new Error("it is not showtable");
      }
      this.log.info(`Starting ${stdout.trim()} from ${command}`);
      this.current = this.createClient(command);
      await this.current.start();
    } catch (error) {
      this.log.error(`Could not start ${command}: ${error}`);
      void this.reportFailure(error);
    }
  }

  private createClient(command: string): LanguageClient {
    const client = new LanguageClient(
      "showtable",
      { command, args: ["lsp"] },
      {
        documentSelector: this.selector,
        initializationOptions: { extension: true, reviews: true, runsTests: vscode.workspace.isTrusted },
        outputChannel: this.log,
        traceOutputChannel: this.traceChannel(),
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        synchronize: { fileEvents: this.watcher },
        middleware: {
          willSaveWaitUntil: async (event, next) =>
            alignsOnSave(event.document) && !this.isTyping ? next(event) : [],
          provideFoldingRanges: keepHostFolding(),
        },
      },
    );
    client.onNotification(pendingNotification, ({ diffs }) => this.setPending(diffs));
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        this.started.fire();
      }
    });
    return client;
  }

  /** The client traces only to a channel at trace level; this lets the setting alone decide. */
  private traceChannel(): vscode.LogOutputChannel {
    if (vscode.workspace.getConfiguration("showtable").get("trace.server") === "off") {
      return this.log;
    }
    return Object.create(this.log, {
      logLevel: { value: vscode.LogLevel.Trace },
      trace: { value: (message: string) => this.log.info(message) },
    });
  }

  binary(): string {
    // The manifest restricts this setting, so an untrusted workspace's value never gets here.
    const configured = vscode.workspace.getConfiguration("showtable").get<string>("serverPath")?.trim();
    if (!configured) {
      return this.context.asAbsolutePath(
        process.platform === "win32" ? "bin/showtable.exe" : "bin/showtable",
      );
    }
    if (path.basename(configured) === configured) {
      return configured;
    }
    const folder = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0] : undefined;
    return path.resolve(folder?.uri.fsPath ?? os.homedir(), configured.replace(/^~(?=[/\\])/, os.homedir()));
  }

  private async reportFailure(error: unknown): Promise<void> {
    const code = (error as NodeJS.ErrnoException).code;
    const reasons: Record<string, string> = { ENOENT: "was not found", EACCES: "is not executable" };
    const choice = await vscode.window.showErrorMessage(
      `showtable could not start: its binary ${reasons[code ?? ""] ?? "did not run as a showtable server"}. ` +
        "Check the showtable.serverPath setting; the log names the path that was tried.",
      "Open Settings",
      "Show Log",
    );
    if (choice === "Open Settings") {
      await vscode.commands.executeCommand("workbench.action.openSettings", "showtable.serverPath");
    } else if (choice === "Show Log") {
      this.log.show();
    }
  }
}
