import type { Span } from "../../engine/index.ts";

/** The position, from 1, of the first candidate that is a blamed span once enclosing parentheses are off both. */
export function blameRank(candidates: readonly Span[], blame: readonly Span[], text: string): number | null {
  const characters = [...text];
  const lineStarts = [0, ...characters.flatMap((character, i) => (character === "\n" ? [i + 1] : []))];
  const key = ([line, column, endLine, endColumn]: Span): string =>
    bare(characters, lineStarts[line - 1] + column - 1, lineStarts[endLine - 1] + endColumn - 1).join();
  const blamed = new Set(blame.map(key));
  const index = candidates.findIndex((candidate) => blamed.has(key(candidate)));
  return index < 0 ? null : index + 1;
}

/** A range of the text without the parentheses that enclose it. */
function bare(characters: readonly string[], start: number, end: number): [from: number, to: number] {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (let at = start; at < Math.min(end, characters.length); at++) {
    if (characters[at] === '"') at = endOfString(characters, at);
    else if (characters[at] === "'" && characters[at + 2] === "'") at += 2;
    else if (characters[at] === "(") open.push(at);
    else if (characters[at] === ")") closers.set(open.pop() ?? -1, at);
  }
  let [from, to] = [start, end];
  while (closers.get(from) === to - 1 && to - from > 2) {
    do from++;
    while (/\s/.test(characters[from]));
    do to--;
    while (to > from && /\s/.test(characters[to - 1]));
  }
  return [from, to];
}

function endOfString(characters: readonly string[], start: number): number {
  let at = start + 1;
  while (at < characters.length && characters[at] !== '"') at += characters[at] === "\\" ? 2 : 1;
  return at;
}
