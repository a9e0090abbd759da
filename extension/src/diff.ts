import * as path from "node:path";
import * as vscode from "vscode";
import type { Accepter } from "./accept";
import type { Handler, Run } from "./execute";
import type { PendingDiff, Target } from "./protocol";
import type { Server } from "./server";
import { Texts } from "./texts";

/** A pending diff that has a tab. */
interface View {
  diff: PendingDiff;
  expected: vscode.Uri;
  actual: vscode.Uri;
}

/** Shows a file before and after accept in VS Code's side-by-side view, and steps through the pending tables. */
export class DiffView implements vscode.Disposable {
  private readonly sides = new Texts("showtable-diff");
  private readonly rows = new Texts("showtable-rows");
  /** By the query of the actual side. */
  private readonly views = new Map<string, View>();
  private readonly closing = vscode.workspace.onDidCloseTextDocument(
    ({ uri }) => uri.scheme === this.sides.scheme && this.views.delete(uri.query),
  );

  constructor(
    private readonly server: Server,
    private readonly run: Run,
    private readonly accepter: Accepter,
  ) {}

  readonly handlers: Record<string, Handler> = {
    "showtable.showDiff": (_, target) => this.show(target),
    "showtable.showExtraRows": (command, target) => this.peek(command, target),
    "showtable.review": async () => {
      const [first] = this.reviewable();
      await (first ? this.show(first) : finished());
    },
    "showtable.reviewAccept": () => this.step((view) => this.accept(view)),
    "showtable.reviewReject": () => this.step(({ diff }) => this.accepter.reject(targetOf(diff))),
    "showtable.reviewNext": () => this.step(),
  };

  dispose(): void {
    vscode.Disposable.from(this.sides, this.rows, this.closing).dispose();
  }

  private reviewable(): PendingDiff[] {
    return this.server.pending.filter((diff) => diff.showable);
  }

  private async show(target: Target): Promise<void> {
    const file = target.uri ? vscode.Uri.parse(target.uri) : vscode.window.activeTextEditor?.document.uri;
    const result = await this.run("showtable.showDiff", targetOf(target));
    const diff = file && this.server.pendingIn(file).find(({ id }) => id === result?.id);
    if (!file || !diff) {
      return;
    }
    const expected = this.sides.add(file.path, result?.expected ?? "");
    const actual = this.sides.add(file.path, result?.actual ?? "");
    this.views.set(actual.query, { diff, expected, actual });
    const title = `${diff.tests[0] ?? path.posix.basename(file.path)}: expected ↔ actual`;
    await vscode.commands.executeCommand("vscode.diff", expected, actual, title);
  }

  /** Takes only what the user has seen, since the test may have run again or the file changed. */
  private async accept({ diff, expected, actual }: View): Promise<void> {
    const now = await this.run("showtable.showDiff", targetOf(diff));
    const changes = [
      this.sides.replace(expected, now?.expected ?? ""),
      this.sides.replace(actual, now?.actual ?? ""),
    ];
    if (changes.includes(true)) {
      throw new Error("the file or the result has changed; look at the new diff, and accept again");
    }
    await this.accepter.accept("showtable.accept", targetOf(diff));
  }

  /** Settles the diff in the active tab, or skips it, and shows the next in its place. */
  private async step(settle?: (view: View) => Promise<unknown>): Promise<void> {
    const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
    const side = tab?.input instanceof vscode.TabInputTextDiff ? tab.input.modified : undefined;
    const view = side?.scheme === this.sides.scheme ? this.views.get(side.query) : undefined;
    if (!tab || !view) {
      throw new Error("the active editor is not a table's diff");
    }
    const all = this.reviewable();
    const at = all.findIndex(({ uri, id }) => uri === view.diff.uri && id === view.diff.id);
    const [next] = [...all.slice(at + 1), ...all.slice(0, Math.max(at, 0))];
    if (!next && !settle && at >= 0) {
      void vscode.window.showInformationMessage("showtable: this is the only pending diff.");
      return;
    }
    await settle?.(view);
    await vscode.window.tabGroups.close(tab);
    await (next ? this.show(next) : finished());
  }

  /** Opens all of a table's extra rows between its lines. */
  private async peek(command: string, target: Target): Promise<void> {
    const result = await this.run(command, target);
    const editor = vscode.window.activeTextEditor;
    if (!result?.actual || !editor) {
      return;
    }
    const rows = this.rows.add("/extra rows.diff", result.actual);
    const first = new vscode.Position(result.reveal?.start.line ?? 0, 0);
    const above = new vscode.Position(target.range?.start.line ?? editor.selection.active.line, 0);
    await vscode.commands.executeCommand(
      "editor.action.peekLocations",
      editor.document.uri,
      above,
      [new vscode.Location(rows, first)],
      "peek",
    );
  }
}

function targetOf({ uri, id, range }: Target): Target {
  return { uri, id, range };
}

function finished(): void {
  vscode.window.setStatusBarMessage("$(check) No table diffs are left to review", 5000);
}
