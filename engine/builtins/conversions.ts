// From one form of text to another.
import { parseNumber } from "../syntax/literals.ts";
import { syntaxError, typeError, wrongType } from "../terms/errors.ts";
import { Atom, atom, isNumeric, Str, type Term, Var } from "../terms/term.ts";
import { integerOf } from "./arguments.ts";
import { type Builtin, type Builtins, type Context, det } from "./builtin.ts";
import {
  asAtom,
  asChars,
  asCodes,
  asString,
  atomicTextOf,
  characterOf,
  charactersOf,
  type TextForm,
  textIn,
  textOf,
  unifyText,
} from "./text.ts";

/** Relates two forms of one text, in either direction. */
function conversion(left: TextForm, right: TextForm): Builtin {
  return det((context, a, b) =>
    a instanceof Var ? context.unify(a, left(textOf(b))) : unifyText(context, b, textOf(a), right),
  );
}

function numberConversion(form: TextForm): Builtin {
  return det((context, number, text) => {
    if (!(number instanceof Var) && textIn(text) === undefined) return context.unify(text, form(digitsOf(number)));
    const value = parseNumber(textOf(text).trimStart());
    if (value === undefined) throw syntaxError("illegal_number");
    return context.unify(number, value);
  });
}

function digitsOf(number: Term): string {
  if (!isNumeric(number)) throw wrongType("number", number);
  return textOf(number);
}

/** Fails if the text spells no number. */
function textNumber(context: Context, text: Term, number: Term, form: TextForm): boolean {
  if (text instanceof Var) return context.unify(text, form(digitsOf(number)));
  if (!(text instanceof Atom || text instanceof Str)) throw typeError("atom", text);
  const value = parseNumber(textOf(text));
  return value !== undefined && context.unify(number, value);
}

function mapping(change: (text: string) => string, form: TextForm): Builtin {
  return det((context, input, output) => unifyText(context, output, change(textOf(input)), form));
}

/** A character whose other case is longer, such as `ß`, stays as it is. */
function inCase(change: (text: string) => string): (text: string) => string {
  return (text) => Array.from(text, (old) => (change(old).length === old.length ? change(old) : old)).join("");
}

export const upper: (text: string) => string = inCase((text) => text.toUpperCase());
export const lower: (text: string) => string = inCase((text) => text.toLowerCase());

const textLength = det((context, text, size) => {
  const { length } = charactersOf(textOf(text));
  return size instanceof Var ? context.unify(size, length) : integerOf(size) === length;
});

export const CONVERSIONS: Builtins = {
  "atom_codes/2": conversion(asAtom, asCodes),
  "atom_chars/2": conversion(asAtom, asChars),
  "atom_string/2": conversion(asAtom, asString),
  "string_codes/2": conversion(asString, asCodes),
  "string_chars/2": conversion(asString, asChars),
  "string_to_atom/2": conversion(asString, asAtom),
  "name/2": conversion((text) => parseNumber(text) ?? atom(text), asCodes),
  "number_codes/2": numberConversion(asCodes),
  "number_chars/2": numberConversion(asChars),
  "atom_number/2": det((context, text, number) => textNumber(context, text, number, asAtom)),
  "number_string/2": det((context, number, text) => textNumber(context, text, number, asString)),
  "text_to_string/2": mapping((text) => text, asString),
  "upcase_atom/2": mapping(upper, asAtom),
  "downcase_atom/2": mapping(lower, asAtom),
  "string_upper/2": mapping(upper, asString),
  "string_lower/2": mapping(lower, asString),
  "atom_length/2": textLength,
  "string_length/2": textLength,
  "char_code/2": det((context, character, code) => {
    if (character instanceof Var) return context.unify(character, atom(characterOf(integerOf(code))));
    return context.unify(code, characterOf(atom(atomicTextOf(character, "character"))).codePointAt(0) as number);
  }),
  "string_code/3": det((context, index, text, code) => {
    const found = charactersOf(textOf(text))[Number(integerOf(index)) - 1]?.codePointAt(0);
    return found !== undefined && context.unify(code, found);
  }),
};
