// What the user meant by a change to the buffer, so that it can be made again at another cursor.

/** A text and its selection, in UTF-16 offsets. */
export interface Snapshot {
  text: string;
  start: number;
  end: number;
}

export interface Change {
  rangeOffset: number;
  rangeLength: number;
  text: string;
}

/** Does to a snapshot what the user did to the buffer. It gives undefined where that cannot be known. */
export type Stroke = (to: Snapshot) => Snapshot | undefined;

/** A stroke, and where it left the buffer's own selection. */
export interface Reading {
  stroke: Stroke;
  start: number;
  end: number;
}

const pairs = ["[]", "()", "{}", '""', "''", "``"];

export function isSame(a: Snapshot, b: Snapshot): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

export function insert(to: Snapshot, text: string, start = to.start, end = to.end): Snapshot {
  const cursor = start + text.length;
  return { text: to.text.slice(0, start) + text + to.text.slice(end), start: cursor, end: cursor };
}

/**
 * Reads one change event. A bracket that the editor closed by itself counts as
 * the opening one alone, and typing over the closing one as typing it.
 */
export function readChanges(before: Snapshot, changes: readonly Change[]): Reading {
  const [first, second] = [...changes].sort((a, b) => a.rangeOffset - b.rangeOffset);
  const typed = (text: string, start: number, end = start): Reading => ({
    stroke: (to) => insert(to, text),
    start,
    end,
  });
  if (first && second && changes.length === 2 && surrounds(before, first, second)) {
    return typed(first.text, before.start + 1, before.end + 1);
  }
  if (!first || second || first.rangeOffset > before.start || endOf(first) < before.end) {
    return { stroke: (to) => editElsewhere(before, changes, to), start: before.start, end: before.end };
  }
  const left = before.text.slice(first.rangeOffset, before.start);
  const right = before.text.slice(before.end, endOf(first));
  if (pairs.includes(first.text) && !left && !right) {
    return typed(first.text.charAt(0), first.rangeOffset + 1);
  }
  const cursor = first.rangeOffset + first.text.length;
  // Beside a deletion to the left, or under a typed character, what goes on the right is a closing bracket.
  const ahead = left || first.text ? "" : right;
  return { stroke: (to) => replace(to, left, ahead, first.text), start: cursor, end: cursor };
}

function endOf({ rangeOffset, rangeLength }: Change): number {
  return rangeOffset + rangeLength;
}

function surrounds(before: Snapshot, first: Change, second: Change): boolean {
  return (
    first.rangeOffset === before.start &&
    second.rangeOffset === before.end &&
    pairs.includes(first.text + second.text)
  );
}

/** Types over the selection, or else over as many characters beside the cursor as went from the buffer. */
function replace(to: Snapshot, left: string, right: string, text: string): Snapshot {
  if (to.start < to.end) {
    return insert(to, text);
  }
  let start = step(to.text, to.start, -[...left].length);
  let end = step(to.text, to.end, [...right].length);
  // In the buffer, a word may have run on into the text of another cell.
  if ([...left, ...right].length > 1) {
    start = Math.max(start, to.text.lastIndexOf("|", to.start - 1) + 1);
    end = Math.min(end, `${to.text}|`.indexOf("|", to.end));
  }
  return insert(to, text, start, end);
}

/** Returns the offset that lies a number of characters away. */
function step(text: string, offset: number, count: number): number {
  if (count >= 0) {
    return offset + [...text.slice(offset, offset + 2 * count)].slice(0, count).join("").length;
  }
  return offset - [...text.slice(Math.max(offset + 2 * count, 0), offset)].slice(count).join("").length;
}

/** Makes changes that were not at the cursor, if they are clear of the lines in which the two texts differ. */
function editElsewhere(before: Snapshot, changes: readonly Change[], to: Snapshot): Snapshot | undefined {
  const differing = difference(before.text, to.text);
  const growth = to.text.length - before.text.length;
  let { text, start, end } = to;
  for (const change of [...changes].sort((a, b) => b.rangeOffset - a.rangeOffset)) {
    const isAfter = change.rangeOffset >= endOf(differing);
    if (!isAfter && endOf(change) > differing.rangeOffset) {
      return undefined;
    }
    const at = change.rangeOffset + (isAfter ? growth : 0);
    text = text.slice(0, at) + change.text + text.slice(at + change.rangeLength);
    const moved = (offset: number) =>
      offset <= at ? offset : Math.max(offset - change.rangeLength, at) + change.text.length;
    start = moved(start);
    end = moved(end);
  }
  return { text, start, end };
}

/** Reads a move of the cursor: an arrow key, Home or End counts from where the cursor should have been. */
export function readMove(before: Snapshot, after: Snapshot, byKeyboard: boolean): Stroke {
  const from = placeOf(before.text, before.end);
  const target = placeOf(after.text, after.end);
  return (to) => {
    const at = placeOf(to.text, to.end);
    let cursor: number;
    if (!byKeyboard || after.start < after.end || Math.abs(target.line - from.line) > 1) {
      return {
        text: to.text,
        start: samePlace(after, after.start, to),
        end: samePlace(after, after.end, to),
      };
    } else if (target.line !== from.line) {
      cursor = offsetOf(to.text, at.line + target.line - from.line, at.column);
    } else if (after.end === step(after.text, before.end, 1) || after.end === before.end) {
      cursor = to.start < to.end ? to.end : step(to.text, to.end, 1);
    } else if (after.end === step(after.text, before.end, -1) || after.end === before.start) {
      cursor = to.start < to.end ? to.start : step(to.text, to.end, -1);
    } else {
      const isEnd = after.end === offsetOf(after.text, target.line, Number.POSITIVE_INFINITY);
      cursor = offsetOf(to.text, at.line, isEnd ? Number.POSITIVE_INFINITY : target.column);
    }
    return { text: to.text, start: cursor, end: cursor };
  };
}

/** Finds a place of one text in another, which differs from it in a few lines. */
function samePlace(from: Snapshot, offset: number, to: Snapshot): number {
  if (offset >= endOf(difference(from.text, to.text))) {
    return offset + to.text.length - from.text.length;
  }
  const { line, column } = placeOf(from.text, offset);
  return offsetOf(to.text, line, column);
}

export function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, column: lines.at(-1)?.length ?? 0 };
}

export function offsetOf(text: string, line: number, column: number): number {
  const lines = text.split("\n");
  const index = Math.min(Math.max(line, 0), lines.length - 1);
  const start = lines.slice(0, index).reduce((sum, each) => sum + each.length + 1, 0);
  return start + Math.min(column, lines[index]?.replace(/\r$/, "").length ?? 0);
}

/** Returns the one change of whole lines that turns a text into another. */
export function difference(from: string, to: string): Change {
  const a = from.split(/(?<=\n)/);
  const b = to.split(/(?<=\n)/);
  const shortest = Math.min(a.length, b.length);
  let head = 0;
  while (head < shortest && a[head] === b[head]) {
    head++;
  }
  let tail = 0;
  while (head + tail < shortest && a.at(-1 - tail) === b.at(-1 - tail)) {
    tail++;
  }
  return {
    rangeOffset: a.slice(0, head).join("").length,
    rangeLength: a.slice(head, a.length - tail).join("").length,
    text: b.slice(head, b.length - tail).join(""),
  };
}
