import * as vscode from "vscode";

export function alignsOnSave(document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration("showtable", document).get("alignOnSave", true);
}
