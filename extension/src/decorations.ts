// Colours are decorations because a semantic-token provider would displace the host language's.
import * as vscode from "vscode";
import { DocumentHighlightRequest } from "vscode-languageclient/node";
import type { TableContext } from "./context";
import { Painter, paintedRange } from "./painter";
import { spanKinds, spansRequest } from "./protocol";
import type { Server } from "./server";

/** Paints tables, and tells the context where they are. */
export function registerDecorations(server: Server, context: TableContext): vscode.Disposable[] {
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
    context.set(editor, {
      tables: spans.table.map((range) => asRange(range)),
      fixtures: spans.fixture.map((range) => asRange(range)),
    });
  }

  const painter = new Painter(server, paint);
  return [
    painter,
    columnStyle,
    ...styles.map(({ style }) => style),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => painter.schedule(textEditor)),
  ];
}
