const { execFileSync } = require("node:child_process");
const vscode = require("vscode");

exports.activate = () => {
  vscode.languages.registerDocumentFormattingEditProvider("python", {
    provideDocumentFormattingEdits(document) {
      const formatted = execFileSync(process.env.RUFF, ["format", "-"], {
        input: document.getText(),
        encoding: "utf8",
      });
      return [vscode.TextEdit.replace(new vscode.Range(0, 0, document.lineCount, 0), formatted)];
    },
  });
};
