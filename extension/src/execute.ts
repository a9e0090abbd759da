import * as vscode from "vscode";
import { ExecuteCommandRequest } from "vscode-languageclient/node";
import type { CommandResult, Target } from "./protocol";
import type { Server } from "./server";

/** Runs one of the server's commands. */
export type Run = (command: string, target: Target) => Promise<CommandResult | null>;

/** Does all that one of the manifest's commands means. */
export type Handler = (command: string, target: Target) => Promise<unknown>;

/** Commands run one at a time, so that each key press sees the cursor that the one before it left. */
export function commandQueue(server: Server): Run {
  let queue: Promise<unknown> = Promise.resolve();
  return (command, target) => {
    const result = queue.then(() => execute(server, command, target));
    queue = result.catch(() => undefined);
    return result;
  };
}

async function execute(server: Server, command: string, target: Target): Promise<CommandResult | null> {
  const client = server.client;
  if (!client) {
    throw new Error('the server is not running; see "showtable: Show Log"');
  }
  const editor = vscode.window.activeTextEditor;
  const cursor = editor && {
    uri: client.code2ProtocolConverter.asUri(editor.document.uri),
    range: client.code2ProtocolConverter.asRange(editor.selection),
  };
  const argument = target.uri ? target : { ...target, ...cursor };
  const result: CommandResult | null = await client.sendRequest(ExecuteCommandRequest.type, {
    command,
    arguments: [argument],
  });
  if (result?.selection && editor && argument.uri === cursor?.uri) {
    const { asRange } = client.protocol2CodeConverter;
    const range = asRange(result.selection);
    editor.selection = new vscode.Selection(range.start, range.end);
    if (result.reveal) {
      editor.revealRange(asRange(result.reveal), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    } else {
      editor.revealRange(range);
    }
  }
  return result;
}
