import * as path from "node:path";
import * as vscode from "vscode";

const scheme = "showtable-diff";

/** Shows a file before and after accept in VS Code's side-by-side view, both read-only. */
export class DiffView implements vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private serial = 0;
  private readonly registrations = vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      provideTextDocumentContent: (uri) => this.texts.get(uri.query),
    }),
    vscode.workspace.onDidCloseTextDocument(
      ({ uri }) => uri.scheme === scheme && this.texts.delete(uri.query),
    ),
  );

  async show(file: vscode.Uri, expected: string, actual: string): Promise<void> {
    await vscode.commands.executeCommand(
      "vscode.diff",
      this.add(file, expected),
      this.add(file, actual),
      `${path.posix.basename(file.path)}: expected ↔ actual`,
    );
  }

  dispose(): void {
    this.registrations.dispose();
  }

  /** The file's own path gives each side the right highlighting. */
  private add(file: vscode.Uri, text: string): vscode.Uri {
    const query = String(this.serial++);
    this.texts.set(query, text);
    return vscode.Uri.from({ scheme, path: file.path, query });
  }
}
