import * as vscode from "vscode";
import { ExecuteCommandRequest } from "vscode-languageclient/node";
import { DiffView } from "./diff";
import type { CommandResult, Target } from "./protocol";
import type { Server } from "./server";

const copyFormats = [
  { label: "CSV", format: "csv" },
  { label: "JSON", format: "json" },
  { label: "Markdown", format: "markdown" },
  { label: "Spark DDL", format: "ddl" },
  { label: "StructType", format: "structtype" },
];

type Handler = (command: string, target: Target) => Promise<unknown>;

/** Binds every command of the manifest. One with no handler here is the server's as it stands. */
export function registerCommands(server: Server, context: vscode.ExtensionContext): vscode.Disposable[] {
  const diffView = new DiffView();

  // Each key press must see the cursor that the one before it left.
  let queue: Promise<unknown> = Promise.resolve();
  function run(command: string, target: Target): Promise<CommandResult | null> {
    const result = queue.then(() => execute(server, command, target));
    queue = result.catch(() => undefined);
    return result;
  }

  const withClipboard: Handler = async (command, target) =>
    run(command, { ...target, text: await vscode.env.clipboard.readText() });

  const orElse =
    (usualCommand: string): Handler =>
    async (command, target) =>
      (server.client && (await run(command, target))) || vscode.commands.executeCommand(usualCommand);

  const handlers: Record<string, Handler> = {
    "showtable.restart": () => server.restart(),
    "showtable.showLog": async () => server.log.show(),
    "showtable.nextCell": orElse("tab"),
    "showtable.previousCell": orElse("outdent"),
    "showtable.paste": withClipboard,
    "showtable.compare": withClipboard,
    "showtable.renameColumn": async () => vscode.commands.executeCommand("editor.action.rename"),
    "showtable.showDiff": async (command, target) => {
      const result = await run(command, target);
      const uri = target.uri ? vscode.Uri.parse(target.uri) : vscode.window.activeTextEditor?.document.uri;
      if (result && uri) {
        await diffView.show(uri, result.expected ?? "", result.actual ?? "");
      }
    },
    "showtable.copy": async (command, target) => {
      const format =
        target.format ?? (await vscode.window.showQuickPick(copyFormats, { title: "Copy table as" }))?.format;
      const result = format ? await run(command, { ...target, format }) : null;
      if (result?.text) {
        await vscode.env.clipboard.writeText(result.text);
      }
    },
  };

  const commands: { command: string }[] = context.extension.packageJSON.contributes.commands;
  return [
    diffView,
    ...commands.map(({ command }) =>
      vscode.commands.registerCommand(command, async (argument?: Target) => {
        try {
          await (handlers[command] ?? run)(command, toTarget(argument));
        } catch (error) {
          void vscode.window.showWarningMessage(`showtable: ${(error as Error).message}`);
        }
      }),
    ),
  ];
}

/** Menus pass a Uri or an item of the pending list; only a target's own fields go to the server. */
function toTarget(argument: Target | undefined): Target {
  const { uri, range, id, format } = argument ?? {};
  return { uri, range, id, format };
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
    const range = client.protocol2CodeConverter.asRange(result.selection);
    editor.selection = new vscode.Selection(range.start, range.end);
    editor.revealRange(range);
  }
  return result;
}
