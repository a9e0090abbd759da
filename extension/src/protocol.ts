// What the server adds to LSP. docs/editor.md describes each message.
import {
  NotificationType,
  type Position,
  type Range,
  RequestType,
  type TextEdit,
} from "vscode-languageclient/node";

/** The one argument of every server command. */
export interface Target {
  uri?: string;
  range?: Range;
  id?: string;
  text?: string;
  format?: string;
  action?: string;
  gap?: number;
}

export interface CommandResult {
  selection?: Range;
  text?: string;
  expected?: string;
  actual?: string;
  reveal?: Range;
  id?: string;
  test?: FoundTest;
}

export interface FoundTest {
  uri: string;
  position: Position;
  language: string;
  root: string;
  name: string;
  function: string;
  nodeId: string;
}

export type Style = "plain" | "remark" | "expected" | "expectedPart" | "actual" | "actualPart" | "struck";

export type MarkKind = "expected" | "expectedPart" | "struck" | "changedLine" | "removedLine" | "gapBelow";

/** Text that is not in the file. Its measures count columns, and `below` lines. */
export interface Insert {
  position: Position;
  text: string;
  style: Style;
  width: number;
  back?: number;
  below?: number;
  indent?: number;
}

export interface InlineDiff {
  marks: Partial<Record<MarkKind, Range[]>>;
  inserts: Insert[];
}

export const inlineDiffRequest = new RequestType<
  { textDocument: { uri: string }; range: Range; tabSize: number },
  InlineDiff | null,
  void
>("showtable/inlineDiff");

export const spanKinds = ["header", "type", "null", "comment"] as const;

export type Spans = Record<(typeof spanKinds)[number] | "table" | "fixture", Range[]>;

export const spansRequest = new RequestType<{ textDocument: { uri: string }; range: Range }, Spans, void>(
  "showtable/spans",
);

/** Edits to a text, and what to select in the text after them. */
export interface Outcome {
  edits: TextEdit[];
  selection?: Range;
}

export const moveRequest = new RequestType<
  { textDocument: { uri: string }; command: string; text: string; range: Range },
  Outcome | null,
  void
>("showtable/move");

export const pasteRequest = new RequestType<
  { textDocument: { uri: string }; text: string; range: Range; fromSource: boolean },
  Outcome | null,
  void
>("showtable/paste");

export interface PendingDiff {
  uri: string;
  id: string;
  position: Position;
  summary: string;
  tests: string[];
  stale: boolean;
  showable: boolean;
  refusal: string;
}

export const pendingNotification = new NotificationType<{ diffs: PendingDiff[] }>("showtable/pending");
