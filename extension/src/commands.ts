import * as vscode from "vscode";
import { Accepter } from "./accept";
import { DiffView } from "./diff";
import { commandQueue, type Handler } from "./execute";
import { toggleInlineDiff } from "./inline";
import type { Target } from "./protocol";
import { openSample } from "./sample";
import type { Server } from "./server";
import { testHandlers } from "./testing";
import { Typing } from "./typing";

const copyFormats = [
  { label: "CSV", format: "csv" },
  { label: "JSON", format: "json" },
  { label: "Markdown", format: "markdown" },
  { label: "Spark DDL", format: "ddl" },
  { label: "StructType", format: "structtype" },
];

/** Binds the manifest's commands, except the keys'. One with no handler here is the server's as it stands. */
export function registerCommands(
  server: Server,
  typing: Typing,
  context: vscode.ExtensionContext,
): vscode.Disposable[] {
  const run = commandQueue(server);
  const accepter = new Accepter(server, run);
  const diffView = new DiffView(server, run, accepter);

  const withClipboard: Handler = async (command, target) =>
    run(command, { ...target, text: await vscode.env.clipboard.readText() });

  const handlers: Record<string, Handler> = {
    ...accepter.handlers,
    ...diffView.handlers,
    ...testHandlers(server, run),
    "showtable.restart": () => server.restart(),
    "showtable.showLog": async () => server.log.show(),
    "showtable.openSample": () => openSample(context, run),
    "showtable.paste": withClipboard,
    "showtable.compare": withClipboard,
    "showtable.renameColumn": async () => vscode.commands.executeCommand("editor.action.rename"),
    "showtable.toggleInlineDiff": toggleInlineDiff,
    "showtable.copy": async (command, target) => {
      const format =
        target.format ?? (await vscode.window.showQuickPick(copyFormats, { title: "Copy table as" }))?.format;
      const result = format ? await run(command, { ...target, format }) : null;
      if (result?.text) {
        await vscode.env.clipboard.writeText(result.text);
      }
    },
  };

  const declared: { command: string }[] = context.extension.packageJSON.contributes.commands;
  const commands = declared.filter(({ command }) => !Typing.commands.includes(command));
  return [
    diffView,
    ...commands.map(({ command }) =>
      vscode.commands.registerCommand(command, async (argument?: Target) => {
        try {
          await typing.settled();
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
  const { uri, range, id, format, action, gap } = argument ?? {};
  return { uri, range, id, format, action, gap };
}
