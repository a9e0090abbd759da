import * as vscode from "vscode";

interface Known {
  tables: vscode.Range[];
  fixtures: vscode.Range[];
}

/** Keeps the contexts that the keys and menus depend on, without waiting for the server at each move of the cursor. */
export class TableContext implements vscode.Disposable {
  private readonly known = new WeakMap<vscode.TextEditor, Known>();
  private readonly held = new Set<vscode.TextEditor>();
  private readonly values = new Map<string, boolean>();
  private readonly subscriptions = vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(() => this.update()),
    vscode.window.onDidChangeTextEditorSelection(() => this.update()),
  );

  /** Takes the server's word on where an editor's tables are. */
  set(editor: vscode.TextEditor, known: Known): void {
    this.known.set(editor, known);
    this.update();
  }

  /** Reports whether a line was in a table when the server last said. */
  isInTable(document: vscode.TextDocument, line: number): boolean {
    return vscode.window.visibleTextEditors.some(
      (editor) => editor.document === document && covers(this.known.get(editor)?.tables, line),
    );
  }

  /** Keeps the keys bound while the editor's text is not yet what they will make it. Returns the way to let go. */
  hold(editor: vscode.TextEditor): () => void {
    const line = editor.selection.active.line;
    this.held.add(editor);
    this.update();
    return () => {
      this.held.delete(editor);
      // The keys may have added rows, which the server has yet to tell of.
      const grown = (range: vscode.Range) => (covers([range], line) ? range.union(editor.selection) : range);
      const { tables = [], fixtures = [] } = this.known.get(editor) ?? {};
      this.set(editor, { tables: tables.map(grown), fixtures: fixtures.map(grown) });
    };
  }

  private update(): void {
    const editor = vscode.window.activeTextEditor;
    const known = editor && this.known.get(editor);
    const isHeld = !!editor && this.held.has(editor);
    // A selection of several lines is being indented, not edited as a cell.
    const line = editor?.selection.isSingleLine ? editor.selection.active.line : -1;
    this.publish("showtable.inTable", isHeld || covers(known?.tables, line));
    this.publish(
      "showtable.inFixtureRow",
      isHeld || (!!editor && covers(known?.fixtures, line) && isMidLine(editor)),
    );
  }

  private publish(name: string, value: boolean): void {
    if (value !== (this.values.get(name) ?? false)) {
      this.values.set(name, value);
      void vscode.commands.executeCommand("setContext", name, value);
    }
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

function covers(ranges: vscode.Range[] | undefined, line: number): boolean {
  return !!ranges?.some(({ start, end }) => start.line <= line && line <= end.line);
}

function isMidLine({ document, selection }: vscode.TextEditor): boolean {
  const { text } = document.lineAt(selection.active.line);
  return !!text.slice(0, selection.start.character).trim() && !!text.slice(selection.end.character).trim();
}
