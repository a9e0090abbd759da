// Colours are decorations because a semantic-token provider would displace the host language's.
import * as vscode from "vscode";
import { DocumentHighlightRequest } from "vscode-languageclient/node";
import { Painter, paintedRange } from "./painter";
import { spanKinds, spansRequest } from "./protocol";
import type { Server } from "./server";

/** Paints tables, and keeps the `showtable.inTable` context that Tab and the menus depend on. */
export function registerDecorations(server: Server): vscode.Disposable[] {
  const styles = spanKinds.map((kind) => ({
    kind,
    style: vscode.window.createTextEditorDecorationType({
      color: new vscode.ThemeColor(`showtable.${kind}`),
      fontStyle: kind === "null" || kind === "comment" ? "italic" : undefined,
      fontWeight: kind === "header" ? "bold" : undefined,
    }),
  }));
  const columnStyle = vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor("showtable.column"),
  });
  const tables = new WeakMap<vscode.TextEditor, vscode.Range[]>();

  let inTable = false;
  function updateContext(): void {
    const editor = vscode.window.activeTextEditor;
    // A selection of several lines is being indented, not edited as a cell.
    const line = editor?.selection.isSingleLine ? editor.selection.active.line : -1;
    const now =
      !!editor && !!tables.get(editor)?.some(({ start, end }) => start.line <= line && line <= end.line);
    if (now !== inTable) {
      inTable = now;
      void vscode.commands.executeCommand("setContext", "showtable.inTable", now);
    }
  }

  async function paint(editor: vscode.TextEditor): Promise<void> {
    const { document, selection } = editor;
    const client = server.clientFor(document);
    if (!client) {
      return;
    }
    const { version } = document;
    const cursor = client.code2ProtocolConverter.asTextDocumentPositionParams(document, selection.active);
    const [spans, column] = await Promise.all([
      client.sendRequest(spansRequest, { textDocument: cursor.textDocument, range: paintedRange(editor) }),
      client.sendRequest(DocumentHighlightRequest.type, cursor),
    ]);
    if (document.version !== version) {
      return;
    }
    const { asRange } = client.protocol2CodeConverter;
    const colored = vscode.workspace.getConfiguration("showtable", document).get("colors", true);
    for (const { kind, style } of styles) {
      editor.setDecorations(style, colored ? spans[kind].map((range) => asRange(range)) : []);
    }
    editor.setDecorations(columnStyle, colored && column ? column.map(({ range }) => asRange(range)) : []);
    tables.set(
      editor,
      spans.table.map((range) => asRange(range)),
    );
    updateContext();
  }

  const painter = new Painter(server, paint);
  return [
    painter,
    columnStyle,
    ...styles.map(({ style }) => style),
    vscode.window.onDidChangeActiveTextEditor(updateContext),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      updateContext();
      painter.schedule(textEditor);
    }),
  ];
}
