import * as vscode from "vscode";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { TableContext } from "./context";
import { moveRequest } from "./protocol";
import { Replay, type Step } from "./replay";
import type { Server } from "./server";
import type { Snapshot } from "./strokes";
import { type Usual, usualKeys } from "./usual";

const warmUp = Symbol("warm up");

/** Runs Tab, Shift+Tab and Enter so that typing at any speed gives what slow typing would. */
export class Typing implements vscode.Disposable {
  static readonly commands = Object.keys(usualKeys);
  private readonly replays = new Map<vscode.TextEditor, Replay>();
  private readonly savedEarly = new WeakSet<vscode.TextDocument>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly context: TableContext,
  ) {
    this.subscriptions = vscode.Disposable.from(
      ...Typing.commands.map((command) =>
        vscode.commands.registerCommand(command, (argument) => argument === warmUp || this.press(command)),
      ),
      vscode.workspace.onWillSaveTextDocument((event) => this.noteEarlySave(event)),
      vscode.workspace.onDidSaveTextDocument((document) => this.repeatEarlySave(document)),
    );
    // VS Code holds a command's first use back for an activation event, and later keys would overtake it unheard.
    for (const command of Typing.commands) {
      void vscode.commands.executeCommand(command, warmUp);
    }
  }

  get isBusy(): boolean {
    return this.replays.size > 0;
  }

  /** Resolves once every key so far has had its effect. */
  async settled(): Promise<void> {
    await Promise.allSettled([...this.replays.values()].map(({ done }) => done));
  }

  /** A save overtakes Tab as any key does, so it is done again on the right text. A timed one comes again by itself. */
  private noteEarlySave({ document, reason }: vscode.TextDocumentWillSaveEvent): void {
    if (this.isBusy && reason !== vscode.TextDocumentSaveReason.AfterDelay) {
      this.savedEarly.add(document);
    }
  }

  /** This waits for the early save to end, because VS Code drops a save that comes during another. */
  private async repeatEarlySave(document: vscode.TextDocument): Promise<void> {
    if (!this.savedEarly.delete(document)) {
      return;
    }
    await this.settled();
    if (vscode.window.activeTextEditor?.document === document) {
      // Unlike document.save(), this realigns even if the first save has just caught the last key.
      await vscode.commands.executeCommand("workbench.action.files.save");
    } else {
      await document.save();
    }
  }

  private async press(command: string): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    if (!editor) {
      return;
    }
    const step: Step = (to) => this.move(editor, command, to);
    const running = this.replays.get(editor);
    if (running) {
      running.add(step);
      await running.done;
      return;
    }
    const release = this.context.hold(editor);
    const replay = new Replay(editor, step, () => {
      this.replays.delete(editor);
      this.server.isTyping = this.isBusy;
      release();
    });
    this.replays.set(editor, replay);
    this.server.isTyping = true;
    if (!(await replay.done)) {
      vscode.window.setStatusBarMessage("showtable: the text changed before the cursor could move", 5000);
    }
  }

  private async move(editor: vscode.TextEditor, command: string, to: Snapshot): Promise<Snapshot> {
    try {
      const usual = usualKeys[command] as Usual;
      return (await this.ask(editor.document, command, to)) ?? usual(to, editor);
    } catch (error) {
      void vscode.window.showWarningMessage(`showtable: ${(error as Error).message}`);
      return to;
    }
  }

  private async ask(
    document: vscode.TextDocument,
    command: string,
    at: Snapshot,
  ): Promise<Snapshot | undefined> {
    const client = this.server.clientFor(document);
    if (!client) {
      return undefined;
    }
    const before = TextDocument.create("", "", 0, at.text);
    const outcome = await client.sendRequest(moveRequest, {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      command,
      text: at.text,
      range: { start: before.positionAt(at.start), end: before.positionAt(at.end) },
    });
    if (!outcome?.selection) {
      return undefined;
    }
    const after = TextDocument.create("", "", 0, TextDocument.applyEdits(before, outcome.edits));
    const { start, end } = outcome.selection;
    return { text: after.getText(), start: after.offsetAt(start), end: after.offsetAt(end) };
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
