// What the server adds to LSP. docs/editor.md describes each message.
import { NotificationType, type Position, type Range, RequestType } from "vscode-languageclient/node";

/** The one argument of every server command. */
export interface Target {
  uri?: string;
  range?: Range;
  id?: string;
  text?: string;
  format?: string;
}

export interface CommandResult {
  selection?: Range;
  text?: string;
  expected?: string;
  actual?: string;
}

export const spanKinds = ["header", "type", "null", "comment"] as const;

export type Spans = Record<(typeof spanKinds)[number] | "table", Range[]>;

export const spansRequest = new RequestType<{ textDocument: { uri: string }; range: Range }, Spans, void>(
  "showtable/spans",
);

export interface PendingDiff {
  uri: string;
  id: string;
  position: Position;
  summary: string;
  tests: string[];
  stale: boolean;
  refusal: string;
}

export const pendingNotification = new NotificationType<{ diffs: PendingDiff[] }>("showtable/pending");
