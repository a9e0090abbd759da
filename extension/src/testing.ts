// Runs a table's test. This happens only on a click, and only in a trusted workspace.
import * as vscode from "vscode";
import type { Handler, Run } from "./execute";
import type { FoundTest, Target } from "./protocol";
import type { Server } from "./server";
import { testTask } from "./testTask";

export function testHandlers(server: Server, run: Run): Record<string, Handler> {
  async function runTest(target: Target, acceptFirst: boolean): Promise<void> {
    if (!vscode.workspace.isTrusted) {
      throw new Error("tests are run only in a trusted workspace");
    }
    const uri = target.uri ?? vscode.window.activeTextEditor?.document.uri.toString();
    const found = await run("showtable.findTest", target);
    if (!uri || !found?.test) {
      return;
    }
    if (acceptFirst && !found.id) {
      throw new Error("there is no pending diff at the cursor");
    }
    const { test, id } = found;
    const table = await vscode.workspace.openTextDocument(vscode.Uri.parse(uri));
    const home = await vscode.workspace.openTextDocument(vscode.Uri.parse(test.uri));
    // Before the accept, so that nothing changes if the test cannot be run.
    const start = (await hasTestExtension(home.uri))
      ? await inTestExtension(home, test)
      : asTask(testTask(server.binary(), test));
    if (acceptFirst) {
      await run("showtable.accept", { uri, id });
    }
    for (const document of [table, home]) {
      if (document.isDirty && !(await document.save())) {
        throw new Error("the file could not be saved, so the test was not run");
      }
    }
    await start();
  }
  return {
    "showtable.runTest": (_, target) => runTest(target, false),
    "showtable.acceptAndRun": (_, target) => runTest(target, true),
  };
}

type Start = () => Promise<unknown>;

function asTask(task: vscode.Task): Start {
  return async () => vscode.tasks.executeTask(task);
}

async function hasTestExtension(file: vscode.Uri): Promise<boolean> {
  const command = "vscode.testing.getTestsInFile"; // An older VS Code lacks it.
  if (!(await vscode.commands.getCommands()).includes(command)) {
    return false;
  }
  return (await vscode.commands.executeCommand<unknown[]>(command, file)).length > 0;
}

/** Puts the cursor in the test now, so that it moves with the test when accept edits the file. */
async function inTestExtension(document: vscode.TextDocument, { position }: FoundTest): Promise<Start> {
  const editor = await vscode.window.showTextDocument(document);
  editor.selection = new vscode.Selection(
    position.line,
    position.character,
    position.line,
    position.character,
  );
  return async () => vscode.commands.executeCommand("testing.runAtCursor");
}
