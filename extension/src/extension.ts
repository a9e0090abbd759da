import type * as vscode from "vscode";
import { registerCommands } from "./commands";
import { registerDecorations } from "./decorations";
import { registerInlineDiff } from "./inline";
import { registerPendingView } from "./pending";
import { registerNotebookSave } from "./save";
import { Server } from "./server";

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  server = new Server(context);
  context.subscriptions.push(
    ...registerCommands(server, context),
    ...registerDecorations(server),
    ...registerInlineDiff(server),
    ...registerPendingView(server),
    registerNotebookSave(server),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
