// Haskell's notation for types, one node at a time. `printer.ts` walks the type and names the variables.
import {
  APPLY,
  Atom,
  argumentsIf,
  argumentsOf,
  CONS,
  deref,
  Float,
  functorOf,
  NIL,
  Str,
  Struct,
  type Term,
  unlist,
  type Var,
} from "../../engine/index.ts";
import { TYPE_OPERATORS } from "../syntax/haskell/names.ts";
import {
  APPLICATION,
  ARROW,
  ATOMIC,
  atomic,
  type Binding,
  enclosed,
  type Layout,
  letters,
  type Notation,
  type Piece,
  PRODUCT,
  whole,
} from "./notation.ts";
import { conjunctsOf, itemsIn, STRING, writtenName } from "./terms.ts";

type Naming = (functor: Atom) => string;

const MU: Binding = {
  layOut: (name, body) => ({ precedence: ARROW, pieces: [`mu ${name}. `, ...body] }),
  lasting: false,
  minimal: true,
};

/** @param nameOf What a type is called where it is printed. A synonym that only the Prelude can name is expanded. */
export function haskellNotation(nameOf: Naming): Notation {
  const folds = (label: Term): boolean => !nameOf(functorOf(label as Struct | Atom)).startsWith("Prelude.");
  return {
    // The argument of a constraint loses its alias. A `String` is still known by its very term.
    layOut: (type, kind) =>
      type === STRING.ref && folds(STRING.label) ? atomic("String") : layOut(type, kind, nameOf),
    folds,
    namer: letters,
    recursion: MU,
  };
}

export const HASKELL: Notation = haskellNotation(writtenName);

/** Rule files may build types from any term, so every term has a layout. */
function layOut(type: Exclude<Term, Var>, kind: Atom | null, nameOf: Naming): Layout {
  const conjuncts = itemsIn(type, "and") && conjunctsOf(type);
  if (conjuncts?.length === 1) {
    const [only] = conjuncts;
    return only instanceof Struct ? layOut(only, kind, nameOf) : atomic([only, ARROW]);
  }
  if (type instanceof Struct) return special(type, kind) ?? named(type, nameOf);
  if (type instanceof Atom) return named(type, nameOf);
  if (type instanceof Str) return atomic(JSON.stringify(type.text));
  const text = String(type instanceof Float ? type.value : type);
  return { precedence: text.startsWith("-") ? APPLICATION : ATOMIC, pieces: [text] };
}

function special(type: Struct, kind: Atom | null): Layout | null {
  const { functor, args } = type;
  if (functor === kind && args.length === 3) {
    return { precedence: ARROW, pieces: [[args[0], PRODUCT], " :: <", ...field(args[1], args[2]), ">"] };
  }
  if (functor.name === "tuple" && args.length > 1) return enclosed("(", args.map(whole), ")");
  if (functor === APPLY && args.length === 2) return application(type);
  if (functor === CONS) return sequence(type);
  const { name } = functor;
  if (args.length === 1) {
    if (name === "list") return enclosed("[", [whole(args[0])], "]");
    if (name === "record") return record(type);
    return itemsIn(type, "and") && intersection(conjunctsOf(type));
  }
  if (args.length !== 2) return null;
  if (name === "fn") return { precedence: ARROW, pieces: [[args[0], PRODUCT], " -> ", [args[1], ARROW]] };
  if (name === "extension") return extension(args[0], args[1]);
  return /^[-+*/\\^<>=~:.?@#&]+$/.test(name) ? infix(type) : null;
}

/** The names of the forms when they lack arguments. */
const UNAPPLIED = new Map([
  ["fn", "(->)"],
  ["list", "[]"],
  ["tuple", "(,)"],
]);

function named(type: Struct | Atom, nameOf: Naming): Layout {
  const functor = functorOf(type);
  return applied(UNAPPLIED.get(functor.name) ?? nameOf(functor), argumentsOf(type));
}

function applied(head: Piece, args: readonly Term[]): Layout {
  const pieces = [head, ...args.flatMap((argument): Piece[] => [" ", [argument, ATOMIC]])];
  return { precedence: args.length === 0 ? ATOMIC : APPLICATION, pieces };
}

/** Its head is a variable: the engine has rewritten the others. */
function application(type: Struct): Layout {
  const args: Term[] = [];
  let head: Term = type;
  for (let pair = argumentsIf(head, APPLY.name, 2); pair !== null; pair = argumentsIf(head, APPLY.name, 2)) {
    args.push(pair[1]);
    head = deref(pair[0]);
  }
  return applied([head, ATOMIC], args.reverse());
}

function infix({ functor, args }: Struct): Layout {
  const precedence = PRODUCT + (TYPE_OPERATORS.get(functor.name) ?? 0);
  const [left, right] = precedence === PRODUCT ? [APPLICATION, APPLICATION] : [precedence, precedence + 1];
  return { precedence, pieces: [[args[0], left], ` ${functor.name} `, [args[1], right]] };
}

function intersection(conjuncts: readonly Term[]): Layout {
  const pieces = conjuncts.flatMap((conjunct): Piece[] => [" & ", [conjunct, APPLICATION]]);
  return { precedence: PRODUCT, pieces: pieces.slice(1) };
}

/** `{l : t | r}` */
function extension(fields: Term, rest: Term): Layout | null {
  const pieces = record(fields)?.pieces.slice(0, -1) ?? [];
  return pieces.length > 1 ? { precedence: ATOMIC, pieces: [...pieces, " | ", [rest, ARROW], "}"] } : null;
}

function record(type: Term): Layout | null {
  const fields = itemsIn(type, "record")?.map((item) => argumentsIf(item, "-", 2));
  if (!fields?.every((pair) => pair !== null)) return null;
  const pieces = fields.map(([label, value]) => field(label, value));
  return enclosed("{", pieces, "}");
}

function field(label: Term, type: Term): Piece[] {
  const name = deref(label);
  return [name instanceof Atom ? name.name : [name, ATOMIC], " : ", [type, ARROW]];
}

/** A Prolog list. */
function sequence(cell: Struct): Layout {
  const { items, tail } = unlist(cell);
  const { pieces } = enclosed("[", items.map(whole), "");
  return { precedence: ATOMIC, pieces: tail === NIL ? [...pieces, "]"] : [...pieces, " | ", [tail, ARROW], "]"] };
}
