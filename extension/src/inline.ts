// Draws the server's inline diff with decorations, which unlike inlay hints have colours and no length limit.
import * as vscode from "vscode";
import { Painter, paintedRange } from "./painter";
import { type InlineDiff, type Insert, inlineDiffRequest, type MarkKind, type Style } from "./protocol";
import type { Server } from "./server";

const color = (id: string) => new vscode.ThemeColor(id);

const expected = {
  color: color("showtable.expected"),
  backgroundColor: color("diffEditor.removedTextBackground"),
};
const actual = {
  color: color("showtable.actual"),
  backgroundColor: color("diffEditor.insertedTextBackground"),
};
const standsOut = { fontWeight: "bold", textDecoration: "underline" };

const styles: Record<Style, vscode.ThemableDecorationAttachmentRenderOptions> = {
  plain: {},
  remark: { color: color("descriptionForeground") },
  expected,
  expectedPart: { ...expected, ...standsOut, backgroundColor: color("showtable.expectedPart") },
  actual,
  actualPart: { ...actual, ...standsOut, backgroundColor: color("showtable.actualPart") },
  struck: { ...expected, textDecoration: "line-through" },
};

function gutter(shape: string): vscode.DecorationRenderOptions {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 20">${shape}</svg>`;
  return {
    gutterIconPath: vscode.Uri.parse(`data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`),
    gutterIconSize: "contain",
  };
}

// An icon cannot take a theme's colour. These have a contrast of 3:1 on both white and black.
const marks: Record<MarkKind, vscode.DecorationRenderOptions> = {
  expected: { ...expected, outline: "1px dashed", outlineColor: color("diffEditor.removedTextBorder") },
  expectedPart: styles.expectedPart,
  struck: styles.struck,
  changedLine: gutter('<path d="M3 7h10M3 12h10M10.5 3.5l-5 12" stroke="#c27400" stroke-width="1.7"/>'),
  removedLine: gutter('<path d="M3 9.5h10" stroke="#e5484d" stroke-width="2.4"/>'),
  gapBelow: {
    ...gutter('<path d="M9 14l7 6H9z" fill="#2e9e4a"/>'),
    borderStyle: "solid",
    borderWidth: "0 0 2px 0",
    borderColor: color("showtable.actual"),
  },
};

/** More pieces than the server puts at one position. */
const slotCount = 16;

export function registerInlineDiff(server: Server): vscode.Disposable[] {
  const create = (options: vscode.DecorationRenderOptions) =>
    vscode.window.createTextEditorDecorationType({
      ...options,
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    });
  const markTypes = Object.entries(marks).map(([kind, options]) => ({
    kind: kind as MarkKind,
    type: create(options),
  }));
  // VS Code orders the decorations at one position by their types' keys, as text.
  const slots = Array.from({ length: slotCount }, () => create({})).sort((a, b) =>
    `${a.key}-` < `${b.key}-` ? -1 : 1,
  );
  const painted = new WeakSet<vscode.TextEditor>();

  async function fetch(editor: vscode.TextEditor): Promise<InlineDiff | null> {
    const { document } = editor;
    const client = server.clientFor(document);
    const shown = vscode.workspace.getConfiguration("showtable", document).get("inlineDiff", true);
    if (!client || !shown || server.pendingIn(document.uri).length === 0) {
      return null;
    }
    return client.sendRequest(inlineDiffRequest, {
      textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
      range: paintedRange(editor),
      tabSize: Number(editor.options.tabSize),
    });
  }

  async function paint(editor: vscode.TextEditor): Promise<void> {
    const { version } = editor.document;
    const diff = await fetch(editor);
    if (editor.document.version !== version || (!diff && !painted.delete(editor))) {
      return;
    }
    if (diff) {
      painted.add(editor);
    }
    for (const { kind, type } of markTypes) {
      const ranges = (diff?.marks[kind] ?? []).map(
        ({ start, end }) => new vscode.Range(start.line, start.character, end.line, end.character),
      );
      editor.setDecorations(type, ranges);
    }
    const spacing = vscode.workspace.getConfiguration("editor", editor.document).get("letterSpacing", 0);
    const bySlot = intoSlots(diff?.inserts ?? [], spacing);
    for (const [slot, type] of slots.entries()) {
      editor.setDecorations(type, bySlot[slot] ?? []);
    }
  }

  const painter = new Painter(server, paint);
  return [
    painter,
    server.onDidChangePending(() => painter.scheduleAll()),
    vscode.window.onDidChangeTextEditorOptions(({ textEditor }) => painter.schedule(textEditor)),
    ...markTypes.map(({ type }) => type),
    ...slots,
  ];
}

export async function toggleInlineDiff(): Promise<void> {
  const settings = vscode.workspace.getConfiguration("showtable");
  const inWorkspace = settings.inspect("inlineDiff")?.workspaceValue !== undefined;
  await settings.update("inlineDiff", !settings.get("inlineDiff", true), !inWorkspace);
}

/** Gives the nth insert at each position to the nth slot. */
function intoSlots(inserts: Insert[], letterSpacing: number): vscode.DecorationOptions[][] {
  const bySlot = Array.from({ length: slotCount }, (): vscode.DecorationOptions[] => []);
  const taken = new Map<string, number>();
  for (const insert of inserts) {
    const { line, character } = insert.position;
    const slot = taken.get(`${line}:${character}`) ?? 0;
    taken.set(`${line}:${character}`, slot + 1);
    bySlot[Math.min(slot, slotCount - 1)]?.push({
      range: new vscode.Range(line, character, line, character),
      renderOptions: { after: attachment(insert, letterSpacing) },
    });
  }
  return bySlot;
}

function attachment(insert: Insert, letterSpacing: number): vscode.ThemableDecorationAttachmentRenderOptions {
  const columns = (count: number) => `calc(${count} * (1ch + ${Number(letterSpacing)}px))`;
  const options = {
    fontStyle: "normal",
    fontWeight: "normal",
    ...styles[insert.style],
    // Plain spaces would collapse.
    contentText: insert.text.replaceAll(" ", "\u00a0"),
    // With its width given, text in a fallback font moves no bar.
    width: columns(insert.width),
    margin: `0 ${columns(-(insert.back ?? 0))} 0 0`,
  };
  if (insert.below) {
    // The API has no option for a position, but passes this one's value on as CSS.
    options.textDecoration = `none; position: absolute; left: ${columns(insert.indent ?? 0)}; top: ${insert.below}00%`;
  }
  return options;
}
