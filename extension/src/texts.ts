import * as vscode from "vscode";

/** Read-only documents that exist only to be shown. Each lasts until VS Code closes it. */
export class Texts implements vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly registrations: vscode.Disposable;
  private serial = 0;

  constructor(readonly scheme: string) {
    this.registrations = vscode.Disposable.from(
      this.changed,
      vscode.workspace.registerTextDocumentContentProvider(scheme, {
        onDidChange: this.changed.event,
        provideTextDocumentContent: (uri) => this.get(uri),
      }),
      vscode.workspace.onDidCloseTextDocument(
        ({ uri }) => uri.scheme === scheme && this.texts.delete(uri.query),
      ),
    );
  }

  /** The path gives the document its title and its highlighting. */
  add(path: string, text: string): vscode.Uri {
    const query = String(this.serial++);
    this.texts.set(query, text);
    return vscode.Uri.from({ scheme: this.scheme, path, query });
  }

  get(uri: vscode.Uri): string | undefined {
    return this.texts.get(uri.query);
  }

  /** Reports whether the text is another than before. */
  replace(uri: vscode.Uri, text: string): boolean {
    if (this.get(uri) === text) {
      return false;
    }
    this.texts.set(uri.query, text);
    this.changed.fire(uri);
    return true;
  }

  dispose(): void {
    this.registrations.dispose();
  }
}
