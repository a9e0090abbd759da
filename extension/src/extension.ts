import type * as vscode from "vscode";
import { registerCommands } from "./commands";
import { TableContext } from "./context";
import { registerDecorations } from "./decorations";
import { registerInlineDiff } from "./inline";
import { registerPaste } from "./paste";
import { registerPendingView } from "./pending";
import { registerNotebookSave } from "./save";
import { Server } from "./server";
import { Typing } from "./typing";

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  server = new Server(context);
  const tables = new TableContext();
  const typing = new Typing(server, tables);
  context.subscriptions.push(
    tables,
    typing,
    ...registerCommands(server, typing, context),
    ...registerDecorations(server, tables),
    ...registerPaste(server, tables, typing),
    ...registerInlineDiff(server),
    ...registerPendingView(server),
    registerNotebookSave(server),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
