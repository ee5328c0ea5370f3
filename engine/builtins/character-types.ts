import { instantiationError, typeError } from "../terms/errors.ts";
import { Atom, atom, deref, Struct, struct, type Term, Var } from "../terms/term.ts";
import { type Builtin, type Builtins, nondet } from "./builtin.ts";
import { lower, upper } from "./conversions.ts";
import { characterOf, type TextForm } from "./text.ts";

/** As text, to be compiled on first use: Unicode's classes would slow start-up. */
const CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alnum: "[\\p{L}\\p{Nd}]",
    alpha: "\\p{L}",
    csym: "[\\p{L}\\p{Nd}_]",
    csymf: "[\\p{L}_]",
    prolog_var_start: "[\\p{Lu}_]",
    prolog_atom_start: "[\\p{Ll}\\p{Lo}]",
    prolog_identifier_continue: "[\\p{L}\\p{M}\\p{Nd}_]",
    prolog_symbol: "[#$&*+\\-./:<=>?@\\\\^~]",
    ascii: "[\\0-\\x7f]",
    white: "[ \\t]",
    cntrl: "\\p{Cc}",
    digit: "\\d",
    space: "\\s",
    print: "\\P{C}",
    graph: "[^\\p{C}\\s]",
    lower: "\\p{Ll}",
    upper: "\\p{Lu}",
    punct: "[\\p{P}\\p{S}]",
    end_of_line: "[\\n\\r]",
    newline: "\\n",
    period: "[.!?]",
    quote: "['\"`]",
  }),
);

/** A type with an argument: what it gives for a character, and the one character for an argument if that is unique. */
interface Relation {
  readonly of: (character: string) => string | number | undefined;
  readonly from?: (argument: string) => string;
}

const weight = (radix: number): Relation => ({
  of: (character) => (Number.isNaN(Number.parseInt(character, radix)) ? undefined : Number.parseInt(character, radix)),
});

const RELATIONS: ReadonlyMap<string, Relation> = new Map(
  Object.entries<Relation>({
    digit: weight(10),
    xdigit: weight(16),
    lower: { of: (character) => (upper(character) === character ? undefined : upper(character)), from: lower },
    upper: { of: (character) => (lower(character) === character ? undefined : lower(character)), from: upper },
    to_lower: { of: upper, from: lower },
    to_upper: { of: lower, from: upper },
    paren: { of: (character) => ")]}"["([{".indexOf(character)] },
  }),
);

function* everyCharacter(): Generator<string> {
  for (let code = 0; code <= 0x10ffff; code++) yield String.fromCodePoint(code);
}

function characterType(spell: TextForm): Builtin {
  return nondet(function* (_, subject, type): Generator<Term[]> {
    if (type instanceof Var) throw instantiationError();
    const characters = subject instanceof Var ? everyCharacter() : [characterOf(subject)];
    const shown = (character: string): Term => (subject instanceof Var ? spell(character) : subject);
    const source = type instanceof Atom ? CLASSES.get(type.name) : undefined;
    if (source !== undefined) {
      const pattern = new RegExp(source, "u");
      for (const character of characters) if (pattern.test(character)) yield [shown(character), type];
      return;
    }
    const relation = type instanceof Struct && type.args.length === 1 ? RELATIONS.get(type.functor.name) : undefined;
    if (relation === undefined || !(type instanceof Struct)) throw typeError("char_type", type);
    const argument = deref(type.args[0]);
    if (relation.from !== undefined && !(argument instanceof Var)) {
      const given = characterOf(argument);
      const character = subject instanceof Var ? relation.from(given) : characterOf(subject);
      const related = relation.of(character);
      if (related === given || (related !== undefined && subject instanceof Var)) yield [shown(character), type];
      return;
    }
    for (const character of characters) {
      const value = relation.of(character);
      if (value === undefined) continue;
      yield [shown(character), struct(type.functor.name, typeof value === "string" ? spell(value) : value)];
    }
  });
}

export const CHARACTER_TYPES: Builtins = {
  "char_type/2": characterType(atom),
  "code_type/2": characterType((character) => character.codePointAt(0) as number),
};
