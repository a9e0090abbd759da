import * as path from "node:path";
import * as vscode from "vscode";
import type { Handler, Run } from "./execute";
import type { Target } from "./protocol";
import type { Server } from "./server";

/** Adds to the server's accept and reject what only the editor can do: save, ask, and offer to undo. */
export class Accepter {
  constructor(
    private readonly server: Server,
    private readonly run: Run,
  ) {}

  private readonly acceptHandler: Handler = (command, target) => this.accept(command, target);

  readonly handlers: Record<string, Handler> = {
    "showtable.accept": this.acceptHandler,
    "showtable.acceptCell": this.acceptHandler,
    "showtable.acceptRow": this.acceptHandler,
    "showtable.acceptColumn": this.acceptHandler,
    "showtable.acceptPart": this.acceptHandler,
    "showtable.acceptFile": this.acceptHandler,
    "showtable.acceptWorkspace": async (command, target) =>
      (await this.confirmWorkspace()) && this.accept(command, target),
    "showtable.reject": (_, target) => this.reject(target),
  };

  /** A test reads the file on disk, so an accept that stays in the buffer would leave it failing with no diff in view. */
  async accept(command: string, target: Target): Promise<void> {
    const before = new Map(
      vscode.workspace.textDocuments
        .filter((document) => this.server.pendingIn(document.uri).length > 0)
        .map((document) => [document, { version: document.version, dirty: document.isDirty }]),
    );
    try {
      await this.run(command, target);
    } finally {
      // Accepting all may change some files and still report the tables that it refused.
      const unsaved: vscode.TextDocument[] = [];
      for (const [document, { version, dirty }] of before) {
        const saves = vscode.workspace.getConfiguration("showtable", document).get("saveOnAccept", true);
        if (document.version === version || document.uri.scheme !== "file" || !saves) {
          continue;
        }
        // One more version than before is the accept's own edit, with no typing beside it.
        const onlyAccepted = !dirty && document.version === version + 1;
        if (!onlyAccepted || !(await document.save())) {
          unsaved.push(document);
        }
      }
      void offerToSave(unsaved.filter(({ isDirty }) => isDirty));
    }
  }

  async reject(target: Target): Promise<void> {
    const uri = target.uri ?? vscode.window.activeTextEditor?.document.uri.toString();
    // In a review, the next table is in view by the time that the message shows.
    const test = this.server.pending.find(({ id }) => id === target.id)?.tests[0];
    await this.run("showtable.reject", target);
    void vscode.window
      .showInformationMessage(`showtable: rejected the result of ${test ?? "the test"}.`, "Undo")
      .then((undo) => undo && vscode.commands.executeCommand("showtable.undoReject", { uri, id: target.id }));
  }

  private async confirmWorkspace(): Promise<boolean> {
    const question = (await this.run("showtable.askWorkspace", {}))?.text;
    if (!question) {
      return true; // The server says why there is nothing to accept.
    }
    const choice = await vscode.window.showWarningMessage(
      question,
      { modal: true, detail: "Files that are not open are written directly." },
      "Accept All",
    );
    return choice !== undefined;
  }
}

async function offerToSave(documents: vscode.TextDocument[]): Promise<void> {
  if (documents.length === 0) {
    return;
  }
  // A notification makes links of some text in brackets.
  const names = documents.map(({ uri }) => path.posix.basename(uri.path).replaceAll("](", "] (")).join(", ");
  const state = documents.length === 1 ? "is unsaved, as it has" : "are unsaved, as they have";
  const choice = await vscode.window.showWarningMessage(
    `showtable: accepted, but ${names} ${state} other changes. Tests fail until you save.`,
    "Save",
  );
  if (choice) {
    await Promise.all(documents.map((document) => document.save()));
  }
}
