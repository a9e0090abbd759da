// Stands in for a user's test extension. It knows the tests in files named test_own*.py,
// and "runs" one by writing its name and the file's saved text to ran.txt.
const { readFileSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const vscode = require("vscode");

exports.activate = () => {
  const controller = vscode.tests.createTestController("runner", "Runner");
  controller.createRunProfile("Run", vscode.TestRunProfileKind.Run, (request) => {
    const run = controller.createTestRun(request);
    for (const test of request.include) {
      const file = test.uri.fsPath;
      writeFileSync(join(dirname(file), "ran.txt"), `${test.label}\n${readFileSync(file, "utf8")}`);
      run.passed(test);
    }
    run.end();
  });

  function discover(document) {
    if (document.uri.scheme !== "file" || !/test_own.*\.py$/.test(document.uri.path)) {
      return;
    }
    for (const { 1: name, index } of document.getText().matchAll(/^def (test_\w+)/gm)) {
      const test = controller.createTestItem(name, name, document.uri);
      test.range = document.lineAt(document.positionAt(index).line).range;
      controller.items.add(test);
    }
  }
  vscode.workspace.textDocuments.forEach(discover);
  vscode.workspace.onDidOpenTextDocument(discover);
  vscode.workspace.onDidChangeTextDocument(({ document }) => discover(document));
};
