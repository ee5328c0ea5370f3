// Joining and splitting text.
import { checkTextLength } from "../syntax/output.ts";
import { domainError, instantiationError } from "../terms/errors.ts";
import { atom, list, type Term, unlist, Var } from "../terms/term.ts";
import { itemsOf, naturalOf, sizeOf } from "./arguments.ts";
import { type Builtin, type Builtins, type Context, det, nondet } from "./builtin.ts";
import { asAtom, asString, atomicTextOf, charactersOf, type TextForm, textOf } from "./text.ts";

function join(parts: readonly string[], separator: string = ""): string {
  checkTextLength(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

function concatenation(form: TextForm): Builtin {
  return nondet((_, ...args) => {
    const [front, back, whole] = args.map((term) => (term instanceof Var ? undefined : atomicTextOf(term)));
    if (whole === undefined) {
      if (front === undefined || back === undefined) throw instantiationError();
      return [args.with(2, form(join([front, back])))];
    }
    if (front !== undefined && back !== undefined) return front + back === whole ? [args] : [];
    if (front !== undefined) return whole.startsWith(front) ? [args.with(1, form(whole.slice(front.length)))] : [];
    if (back === undefined) return splits(whole, args[2], form);
    return whole.endsWith(back) ? [args.with(0, form(whole.slice(0, whole.length - back.length)))] : [];
  });
}

function* splits(text: string, whole: Term, form: TextForm): Generator<Term[]> {
  let at = 0;
  for (const character of [...text, ""]) {
    yield [form(text.slice(0, at)), form(text.slice(at)), whole];
    at += character.length;
  }
}

/** The start and length of each part of a text that agrees with the measures that are known. */
function* ranges(size: number, before?: number, length?: number, after?: number): Generator<[number, number]> {
  const first = before ?? (length !== undefined && after !== undefined ? size - length - after : undefined);
  for (let start = first ?? 0; start >= 0 && start <= (first ?? size); start++) {
    const only = length ?? (after === undefined ? undefined : size - start - after);
    for (let n = only ?? 0; n >= 0 && n <= (only ?? size) && start + n <= size; n++) yield [start, n];
  }
}

function subtext(form: TextForm): Builtin {
  return nondet((_, text, ...rest) => {
    const characters = charactersOf(textOf(text));
    const [before, length, after] = rest.slice(0, 3).map((n) => (n instanceof Var ? undefined : Number(naturalOf(n))));
    const wanted = rest[3] instanceof Var ? undefined : textOf(rest[3]);
    const size = wanted === undefined ? length : charactersOf(wanted).length;
    return (function* (): Generator<Term[]> {
      for (const [start, n] of ranges(characters.length, before, size, after)) {
        const slice = characters.slice(start, start + n);
        const part = typeof slice === "string" ? slice : slice.join("");
        if (wanted !== undefined && wanted !== part) continue;
        yield [text, start, n, characters.length - start - n, wanted === undefined ? form(part) : rest[3]];
      }
    })();
  });
}

function joinAtomics(parts: Term, separator: string): string {
  return join(
    itemsOf(parts).map((part) => atomicTextOf(part, "text")),
    separator,
  );
}

/** Joins the parts if all are known, and otherwise splits the whole. */
function atomicListConcat(context: Context, parts: Term, between: Term, whole: Term): boolean {
  const separator = atomicTextOf(between, "text");
  const { items, tail } = unlist(parts);
  if (whole instanceof Var || !(tail instanceof Var || items.some((item) => item instanceof Var))) {
    return context.unify(whole, atom(joinAtomics(parts, separator)));
  }
  if (separator === "") throw domainError("non_empty_atom", between);
  const fields = atomicTextOf(whole).split(separator);
  sizeOf(fields.length);
  return context.unify(parts, list(fields.map(asAtom)));
}

/** Padding is skipped before a field's end is sought, so separators that are also padding run together. */
function splitString(text: string, separators: Set<string>, padding: Set<string>): string[] {
  const characters = Array.from(text);
  const limit = characters.findLastIndex((character) => !padding.has(character)) + 1;
  const fields: string[] = [];
  for (let start = 0; start <= limit; ) {
    while (start < limit && padding.has(characters[start])) start++;
    let stop = start;
    while (stop < limit && !separators.has(characters[stop])) stop++;
    let end = stop;
    while (end > start && padding.has(characters[end - 1])) end--;
    fields.push(characters.slice(start, end).join(""));
    start = stop + 1;
  }
  return fields;
}

export const SUBSTRINGS: Builtins = {
  "atom_concat/3": concatenation(asAtom),
  "string_concat/3": concatenation(asString),
  "sub_atom/5": subtext(asAtom),
  "sub_string/5": subtext(asString),
  "atomic_list_concat/2": det((context, parts, whole) => context.unify(whole, atom(joinAtomics(parts, "")))),
  "atomic_list_concat/3": det(atomicListConcat),
  "atomics_to_string/2": det((context, parts, whole) => context.unify(whole, asString(joinAtomics(parts, "")))),
  "split_string/4": det((context, text, separators, padding, result) => {
    const fields = splitString(textOf(text), new Set(textOf(separators)), new Set(textOf(padding)));
    return context.unify(result, list(fields.map(asString)));
  }),
};
