import * as vscode from "vscode";
import type { Run } from "./execute";

/** Opens a fresh copy of the walkthrough's sample, and gives its last table a result to differ from. */
export async function openSample(context: vscode.ExtensionContext, run: Run): Promise<void> {
  const read = async (name: string) => {
    const asset = vscode.Uri.joinPath(context.extensionUri, "extension/assets/walkthrough", name);
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(asset));
  };
  const content = await read("sample.py");
  const document = await vscode.workspace.openTextDocument({ language: "python", content });
  const cursor = document.positionAt(content.lastIndexOf("120.5"));
  const selection = new vscode.Range(cursor, cursor);
  await vscode.window.showTextDocument(document, { selection, viewColumn: vscode.ViewColumn.Beside });
  // The walkthrough may take the focus back, so the cursor cannot stand for the table.
  const place = { line: cursor.line, character: cursor.character };
  await run("showtable.compare", {
    uri: document.uri.toString(),
    range: { start: place, end: place },
    text: await read("actual.csv"),
  });
}
