import * as vscode from "vscode";
import type { TableContext } from "./context";
import { pasteRequest } from "./protocol";
import type { Server } from "./server";
import type { Typing } from "./typing";

/** Marks text that was copied out of a table in a source file, and so is spelled for a literal already. */
const fromSourceType = "application/vnd.showtable.source";

/** Lets Ctrl+V fit printed tables and a spreadsheet's cells. VS Code then offers plain text as the other choice. */
export function registerPaste(server: Server, context: TableContext, typing: Typing): vscode.Disposable[] {
  // VS Code has had paste providers since 1.97.
  if (!vscode.DocumentDropOrPasteEditKind) {
    return [];
  }
  const kind = vscode.DocumentDropOrPasteEditKind.Text.append("table");

  async function paste(document: vscode.TextDocument, range: vscode.Range, data: vscode.DataTransfer) {
    const text = (await data.get("text/plain")?.asString()) ?? "";
    // No other paste should wait for the server.
    const mayBeOurs = context.isInTable(document, range.start.line) ? /[\t\n]/ : /\n[ \t]*[+|─-╿ ].*[+|─-╿]/;
    const client = server.clientFor(document);
    if (!client || !mayBeOurs.test(text)) {
      return undefined;
    }
    const edit = new vscode.DocumentPasteEdit("", "Paste as Table", kind);
    edit.additionalEdit = new vscode.WorkspaceEdit();
    const outcome = await client.sendRequest(pasteRequest, {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      range: client.code2ProtocolConverter.asRange(range),
      text,
      fromSource: !!data.get(fromSourceType),
    });
    if (!outcome) {
      return undefined;
    }
    edit.additionalEdit.set(document.uri, await client.protocol2CodeConverter.asTextEdits(outcome.edits));
    return [edit];
  }

  const provider: vscode.DocumentPasteEditProvider = {
    prepareDocumentPaste(document, ranges, data) {
      if (
        ranges.some(({ start, end }) => [start, end].some(({ line }) => context.isInTable(document, line)))
      ) {
        data.set(fromSourceType, new vscode.DataTransferItem("true"));
      }
    },
    async provideDocumentPasteEdits(document, [range, ...more], data) {
      const isOn = vscode.workspace.getConfiguration("showtable", document).get("pasteTables", true);
      if (!range || more.length > 0 || !isOn || typing.isBusy) {
        return undefined;
      }
      return paste(document, range, data).catch((error: Error) => {
        void vscode.window.showWarningMessage(`showtable: nothing was pasted: ${error.message}`);
        return [new vscode.DocumentPasteEdit("", "Paste Nothing", kind)];
      });
    },
  };
  return [
    vscode.languages.registerDocumentPasteEditProvider(server.selector, provider, {
      providedPasteEditKinds: [kind],
      copyMimeTypes: [fromSourceType],
      pasteMimeTypes: ["text/plain", fromSourceType],
    }),
  ];
}
