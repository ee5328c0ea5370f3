// What an editor knows about its text: errors, their slices, types, and the place that a panel points to.
import { type EditorState, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "../../index.ts";

export interface Mark {
  readonly kind: "error" | "warning" | "slice" | "type" | "pointed";
  readonly span: Span;
  readonly message: string;
}

export interface Found extends Omit<Mark, "span"> {
  readonly from: number;
  readonly to: number;
}

/** Each layer is replaced as a whole. */
export type Layer = "answer" | "types" | "panel" | "pointer";

export const setLayer = StateEffect.define<{ layer: Layer; marks: readonly Mark[] }>();

/** A span's columns count code points, and CodeMirror's offsets count UTF-16 units. */
export function rangesIn(doc: Text): (span: Span) => { from: number; to: number } {
  const columns = new Map<number, number[]>();
  const offset = (row: number, column: number): number => {
    if (row > doc.lines) return doc.length;
    let offsets = columns.get(row);
    if (offsets === undefined) {
      const { from, text } = doc.line(Math.max(1, row));
      offsets = [from];
      for (const character of text) offsets.push(offsets[offsets.length - 1] + character.length);
      columns.set(row, offsets);
    }
    return offsets[Math.min(column, offsets.length) - 1];
  };
  return ([line, column, endLine, endColumn]) => ({ from: offset(line, column), to: offset(endLine, endColumn) });
}

function decorations(doc: Text, marks: readonly Mark[]): DecorationSet {
  const rangeOf = rangesIn(doc);
  const ranges = marks.flatMap(({ kind, span, message }) => {
    let { from, to } = rangeOf(span);
    // An error at the end of a line or of the text has no characters of its own, and marks the last before it.
    if (doc.sliceString(from, Math.min(to, from + 2)).trim() === "" && to - from < 2) {
      const start = Math.max(0, from - 200);
      to = start + doc.sliceString(start, from).trimEnd().length;
      from = Math.max(0, to - 1);
    }
    return from < to ? Decoration.mark({ class: `mark-${kind}`, kind, message }).range(from, to) : [];
  });
  return Decoration.set(ranges, true);
}

/** Marks follow their text through edits, until the next answer replaces them. */
export const layers = StateField.define<ReadonlyMap<Layer, DecorationSet>>({
  create: () => new Map(),
  update(before, { changes, effects, newDoc }) {
    const after = new Map(Array.from(before, ([layer, set]) => [layer, set.map(changes)]));
    for (const effect of effects) {
      if (effect.is(setLayer)) after.set(effect.value.layer, decorations(newDoc, effect.value.marks));
    }
    return after;
  },
  provide: (field) =>
    EditorView.decorations.computeN([field], (state) =>
      [...state.field(field)].flatMap(([layer, set]) => (layer === "types" ? [] : [set])),
    ),
});

/** The marks that cover a range, the smallest first. */
export function marksAround(state: EditorState, start: number, end: number): Found[] {
  const found: Found[] = [];
  for (const set of state.field(layers).values()) {
    set.between(start, end, (from, to, { spec: { kind, message } }) => {
      if (from <= start && end <= to && kind !== "pointed") found.push({ kind, message, from, to });
    });
  }
  return found.sort((a, b) => a.to - a.from - (b.to - b.from));
}
