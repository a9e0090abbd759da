import * as vscode from "vscode";
import type { Range } from "vscode-languageclient/node";
import type { Server } from "./server";

/** Lines painted beyond those in view, so that scrolling rarely shows an unpainted table. */
const margin = 60;
const delayMs = 10;

/** Paints an editor again soon after its text, its view or the settings have changed. */
export class Painter implements vscode.Disposable {
  private readonly timers = new Map<vscode.TextEditor, NodeJS.Timeout>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly server: Server,
    private readonly paint: (editor: vscode.TextEditor) => Promise<void>,
  ) {
    const all = () => this.scheduleAll();
    this.subscriptions = vscode.Disposable.from(
      server.onDidStart(all),
      vscode.workspace.onDidChangeConfiguration(all),
      // A change of language arrives as a newly opened document.
      vscode.workspace.onDidOpenTextDocument(all),
      vscode.window.onDidChangeVisibleTextEditors(all),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.schedule(textEditor)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.scheduleAll(document)),
    );
  }

  schedule(editor: vscode.TextEditor): void {
    if (this.timers.has(editor)) {
      return;
    }
    const run = () => {
      this.timers.delete(editor);
      this.paint(editor).catch((error) => this.server.log.debug(`Could not paint tables: ${error}`));
    };
    this.timers.set(editor, setTimeout(run, delayMs));
  }

  /** Schedules the visible editors, or those of one document. */
  scheduleAll(document?: vscode.TextDocument): void {
    for (const editor of vscode.window.visibleTextEditors) {
      if (!document || editor.document === document) {
        this.schedule(editor);
      }
    }
  }

  dispose(): void {
    this.timers.forEach(clearTimeout);
    this.subscriptions.dispose();
  }
}

export function paintedRange({ visibleRanges, selection }: vscode.TextEditor): Range {
  const first = (visibleRanges[0] ?? selection).start.line;
  const last = (visibleRanges.at(-1) ?? selection).end.line;
  return {
    start: { line: Math.max(0, first - margin), character: 0 },
    end: { line: last + margin, character: 0 },
  };
}
