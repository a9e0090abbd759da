// Tab and Enter are a round trip to the server, and the keys typed after them reach the buffer
// first, at the old cursor. The extension host hears of all of them in order. So a Replay keeps
// the text that slow typing would give, does each key to that, and writes it over the buffer.
import * as vscode from "vscode";
import { difference, isSame, readChanges, readMove, type Snapshot } from "./strokes";

/** A key's effect on the text, or undefined if it cannot be known. */
export type Step = (to: Snapshot) => Snapshot | undefined | Promise<Snapshot | undefined>;

/** An editor that refuses this many writes in a row, with no key between them, is not going to take one. */
const maxAttempts = 5;

export class Replay {
  /** Resolves once the buffer is as it should be, with false if it had to be left as it was. */
  readonly done: Promise<boolean>;
  private readonly steps: Step[];
  private buffer: Snapshot;
  private selection: vscode.Selection;
  private wanted: Snapshot;
  /** The text that our own edit, which is on its way, will give. */
  private writing: string | undefined;

  constructor(
    private readonly editor: vscode.TextEditor,
    first: Step,
    onEnd: () => void,
  ) {
    this.steps = [first];
    this.selection = editor.selection;
    this.buffer = this.snapshot();
    this.wanted = this.buffer;
    const listeners = vscode.Disposable.from(
      vscode.workspace.onDidChangeTextDocument((event) => this.hearChange(event)),
      vscode.window.onDidChangeTextEditorSelection((event) => this.hearSelection(event)),
    );
    this.done = this.run(() => {
      listeners.dispose();
      onEnd();
    });
  }

  add(step: Step): void {
    this.steps.push(step);
  }

  private snapshot(): Snapshot {
    const { document } = this.editor;
    const { start, end } = this.selection;
    return { text: document.getText(), start: document.offsetAt(start), end: document.offsetAt(end) };
  }

  private hearChange({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (document !== this.editor.document || contentChanges.length === 0) {
      return;
    }
    const text = document.getText();
    if (text === this.writing) {
      this.writing = undefined;
      this.buffer = this.snapshot();
      return;
    }
    const { stroke, start, end } = readChanges(this.buffer, contentChanges);
    const isUndoOrRedo = reason !== undefined;
    this.add(isUndoOrRedo ? () => undefined : stroke);
    this.buffer = { text, start, end };
  }

  private hearSelection({ textEditor, selections, kind }: vscode.TextEditorSelectionChangeEvent): void {
    if (textEditor !== this.editor || !selections[0]) {
      return;
    }
    const before = this.buffer;
    this.selection = selections[0];
    this.buffer = this.snapshot();
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    if ((kind === Keyboard || kind === Mouse) && !isSame(before, this.buffer)) {
      this.add(readMove(before, this.buffer, kind === Keyboard));
    }
  }

  /** Nothing may be awaited between finding the buffer right and `end`, or a key would go unheard. */
  private async run(end: () => void): Promise<boolean> {
    try {
      for (let attempts = 0; attempts < maxAttempts; attempts++) {
        for (let step = this.steps.shift(); step; step = this.steps.shift()) {
          const next = await step(this.wanted);
          if (!next) {
            return false;
          }
          this.wanted = next;
          attempts = 0;
        }
        if (isSame(this.buffer, this.wanted)) {
          return true;
        }
        await this.write();
      }
      return false;
    } finally {
      end();
    }
  }

  /** A key may still land before the edit, which VS Code then refuses, or before the selection. Either is heard as any other. */
  private async write(): Promise<void> {
    const { editor, wanted } = this;
    const rangeOf = (start: number, end: number) =>
      new vscode.Selection(editor.document.positionAt(start), editor.document.positionAt(end));
    if (this.buffer.text !== wanted.text) {
      const { rangeOffset, rangeLength, text } = difference(this.buffer.text, wanted.text);
      this.writing = wanted.text;
      await editor.edit((edit) => edit.replace(rangeOf(rangeOffset, rangeOffset + rangeLength), text));
      this.writing = undefined;
    }
    if (this.buffer.text === wanted.text) {
      editor.selection = rangeOf(wanted.start, wanted.end);
      editor.revealRange(editor.selection);
      // Its answer comes after the news of the selection.
      await vscode.commands.executeCommand("noop");
    }
  }
}
