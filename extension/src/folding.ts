import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";

/**
 * VS Code folds by indentation only while no provider answers, so answering with tables alone
 * would take the folds away from a language that has no provider. This asks VS Code what it would
 * fold without us, and adds the tables to that.
 */
export function keepHostFolding(): Middleware["provideFoldingRanges"] {
  const askedByUs = new Set<vscode.TextDocument>();
  return async (document, context, token, next) => {
    if (askedByUs.delete(document)) {
      return undefined;
    }
    const tables = await next(document, context, token);
    if (!tables?.length) {
      return undefined;
    }
    askedByUs.add(document);
    try {
      const host = await vscode.commands.executeCommand<vscode.FoldingRange[] | undefined>(
        "vscode.executeFoldingRangeProvider",
        document.uri,
      );
      return [...(host ?? []), ...tables];
    } finally {
      askedByUs.delete(document);
    }
  };
}
