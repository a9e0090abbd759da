// What each key does where the server has no cell to move to. The editor's own
// commands cannot be used for this, because later keys would overtake them.
import * as vscode from "vscode";
import { insert, placeOf, type Snapshot } from "./strokes";

export type Usual = (to: Snapshot, editor: vscode.TextEditor) => Snapshot;

export const usualKeys: Record<string, Usual> = {
  "showtable.nextCell": tab,
  "showtable.previousCell": outdent,
  "showtable.cellBelow": enter,
};

function lineOf({ text, start }: Snapshot): { lineStart: number; column: number; indent: string } {
  const { column } = placeOf(text, start);
  const lineStart = start - column;
  const indent = text.slice(lineStart).match(/^[ \t]*/)?.[0] ?? "";
  return { lineStart, column, indent };
}

function tab(to: Snapshot, { options }: vscode.TextEditor): Snapshot {
  const size = Number(options.indentSize);
  return insert(to, options.insertSpaces ? " ".repeat(size - (lineOf(to).column % size)) : "\t");
}

function outdent(to: Snapshot, { options }: vscode.TextEditor): Snapshot {
  const size = Number(options.indentSize);
  const { lineStart, indent } = lineOf(to);
  const step = indent.endsWith("\t") ? 1 : indent.length % size || size;
  const end = lineStart + indent.length;
  const start = Math.max(end - step, lineStart);
  const moved = (offset: number) => (offset >= end ? offset - (end - start) : Math.min(offset, start));
  return { text: to.text.slice(0, start) + to.text.slice(end), start: moved(to.start), end: moved(to.end) };
}

function enter(to: Snapshot, { document }: vscode.TextEditor): Snapshot {
  const { column, indent } = lineOf(to);
  return insert(to, (document.eol === vscode.EndOfLine.CRLF ? "\r\n" : "\n") + indent.slice(0, column));
}
