import * as vscode from "vscode";
import { WillSaveTextDocumentWaitUntilRequest } from "vscode-languageclient/node";
import type { Server } from "./server";
import { alignsOnSave } from "./settings";

/** A notebook's cells get no will-save event of their own, so this asks the server for each. */
export function registerNotebookSave(server: Server): vscode.Disposable {
  async function align({ notebook, reason }: vscode.NotebookDocumentWillSaveEvent) {
    const edit = new vscode.WorkspaceEdit();
    for (const { document } of notebook.getCells()) {
      const client = server.clientFor(document);
      if (client && alignsOnSave(document)) {
        const edits = await client.sendRequest(WillSaveTextDocumentWaitUntilRequest.type, {
          textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
          reason,
        });
        edit.set(document.uri, await client.protocol2CodeConverter.asTextEdits(edits ?? []));
      }
    }
    return edit;
  }
  return vscode.workspace.onWillSaveNotebookDocument((event) => event.waitUntil(align(event)));
}
