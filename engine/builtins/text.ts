// Text in its five forms: atom, string, number, list of codes and list of characters.
import { codesOf } from "../syntax/characters.ts";
import { numberText } from "../syntax/spelling.ts";
import { instantiationError, typeError, wrongType } from "../terms/errors.ts";
import { Atom, atom, isNumeric, list, NIL, Str, type Term, unlist, Var } from "../terms/term.ts";
import { sizeOf } from "./arguments.ts";
import type { Context } from "./builtin.ts";

export type TextForm = (text: string) => Term;

export const asAtom: TextForm = atom;
export const asString: TextForm = (text) => new Str(text);
export const asCodes: TextForm = (text) => list(codesOf(listable(text)));
export const asChars: TextForm = (text) => list(Array.from(listable(text), (character) => atom(character)));

function listable(text: string): string {
  sizeOf(text.length);
  return text;
}

function spelling(term: Term): string | undefined {
  if (term instanceof Atom) return term.name;
  if (term instanceof Str) return term.text;
  return isNumeric(term) ? numberText(term) : undefined;
}

/** The character that a code or a one-character atom or string stands for. */
export function characterIn(term: Term): string | undefined {
  if (typeof term === "number") return term >= 0 && term <= 0x10ffff ? String.fromCodePoint(term) : undefined;
  const text = isNumeric(term) ? undefined : spelling(term);
  return text !== undefined && /^.$/su.test(text) ? text : undefined;
}

export function characterOf(term: Term): string {
  const character = characterIn(term);
  if (character === undefined) throw wrongType(isNumeric(term) ? "character_code" : "character", term);
  return character;
}

/** The text of a term in any form, if it has one. `[]` is the empty list. */
export function textIn(term: Term): string | undefined {
  const { items, tail } = unlist(term);
  if (tail !== NIL) return spelling(term);
  const characters = items.map(characterIn);
  return characters.includes(undefined) ? undefined : characters.join("");
}

export function textOf(term: Term): string {
  const text = textIn(term);
  if (text !== undefined) return text;
  const { items, tail } = unlist(term);
  if (tail instanceof Var || items.some((item) => item instanceof Var)) throw instantiationError();
  if (tail === NIL) throw typeError("character_code", items.find((item) => characterIn(item) === undefined) ?? term);
  throw typeError("text", term);
}

/** The text of an atom, string or number. */
export function atomicTextOf(term: Term, type: string = "atomic"): string {
  const text = spelling(term);
  if (text === undefined) throw wrongType(type, term);
  return text;
}

/** An output argument that already holds text is compared as text, whatever its form. */
export function unifyText(context: Context, term: Term, text: string, form: TextForm): boolean {
  const present = term instanceof Var ? undefined : textIn(term);
  return present === undefined ? context.unify(term, form(text)) : present === text;
}

/** Indexed by code point. It is the text itself unless some character takes two UTF-16 units. */
export function charactersOf(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? Array.from(text) : text;
}
