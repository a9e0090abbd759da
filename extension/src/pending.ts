import * as vscode from "vscode";
import type { PendingDiff } from "./protocol";
import type { Server } from "./server";

interface PendingFile {
  uri: string;
  diffs: PendingDiff[];
}

/** Lists the workspace's pending diffs in the Explorer, and counts them in the status bar. */
export function registerPendingView(server: Server): vscode.Disposable[] {
  let files: PendingFile[] = [];
  const changed = new vscode.EventEmitter<void>();
  const view = vscode.window.createTreeView<PendingFile | PendingDiff>("showtable.pending", {
    treeDataProvider: {
      onDidChangeTreeData: changed.event,
      getChildren: (parent) => (!parent ? files : "diffs" in parent ? parent.diffs : []),
      getTreeItem: (node) => ("diffs" in node ? fileItem(node) : diffItem(node)),
    },
  });
  const status = vscode.window.createStatusBarItem("pending", vscode.StatusBarAlignment.Left);
  status.name = "Pending Table Diffs";
  status.tooltip = "Show the tables that differ from the last test run";
  status.command = "showtable.pending.focus";

  let listed = "[]";
  const subscription = server.onDidChangePending((diffs) => {
    // A new result may differ from the last only in values that the list does not show.
    if (JSON.stringify(diffs) === listed) {
      return;
    }
    listed = JSON.stringify(diffs);
    files = [...new Set(diffs.map(({ uri }) => uri))].map((uri) => ({
      uri,
      diffs: diffs.filter((diff) => diff.uri === uri),
    }));
    changed.fire();
    status.text = `$(diff) ${diffs.length} table ${diffs.length === 1 ? "diff" : "diffs"}`;
    if (diffs.length > 0) {
      status.show();
    } else {
      status.hide();
    }
    void vscode.commands.executeCommand("setContext", "showtable.hasPending", diffs.length > 0);
  });
  return [changed, view, status, subscription];
}

function fileItem(file: PendingFile): vscode.TreeItem {
  const item = new vscode.TreeItem(vscode.Uri.parse(file.uri), vscode.TreeItemCollapsibleState.Expanded);
  item.iconPath = vscode.ThemeIcon.File;
  item.description = true;
  item.contextValue = "file";
  return item;
}

function diffItem(diff: PendingDiff): vscode.TreeItem {
  const { line, character } = diff.position;
  const item = new vscode.TreeItem(diff.tests.join(", ") || `line ${line + 1}`);
  item.description = diff.summary;
  item.tooltip = [...diff.tests, `line ${line + 1}: ${diff.summary}`, diff.refusal].join("\n").trim();
  item.contextValue = diff.stale ? "stale" : diff.refusal ? "refused" : "acceptable";
  item.iconPath = new vscode.ThemeIcon(item.contextValue === "acceptable" ? "diff" : "warning");
  item.command = {
    title: "Open",
    command: "vscode.open",
    arguments: [
      vscode.Uri.parse(diff.uri),
      { selection: new vscode.Range(line, character, line, character) },
    ],
  };
  return item;
}
