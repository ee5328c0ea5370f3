// Haskell's notation for types, one node at a time. `printer.ts` walks the type and names the variables.
import {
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
import { Synonym } from "../../solvers/index.ts";
import { TYPE_OPERATORS } from "../syntax/haskell/names.ts";
import { applicationOf, conjunctsOf, itemsIn, writtenName } from "./terms.ts";

/** How tightly a form binds. */
export const ARROW = 0;
export const INTERSECTION = 1;
/** The operators of types lie between. */
const APPLICATION = 5;
const ATOMIC = 6;

/** Text, or a type that needs parentheses unless it binds at least so tightly. */
export type Piece = string | readonly [type: Term, precedence: number];

export interface Layout {
  readonly precedence: number;
  readonly pieces: readonly Piece[];
}

/** Rule files may build types from any term, so every term has a layout. `kind` is the constraint of record kinds. */
export function layOut(type: Exclude<Term, Var>, kind: Atom | null): Layout {
  if (type instanceof Synonym) return named(deref(type.folded) as Struct | Atom);
  if (type instanceof Struct) return special(type, kind) ?? named(type);
  if (type instanceof Atom) return named(type);
  if (type instanceof Str) return atomic(JSON.stringify(type.text));
  const text = String(type instanceof Float ? type.value : type);
  return { precedence: text.startsWith("-") ? APPLICATION : ATOMIC, pieces: [text] };
}

function special(type: Struct, kind: Atom | null): Layout | null {
  const { functor, args } = type;
  if (functor === kind && args.length === 3) {
    return { precedence: ARROW, pieces: [[args[0], INTERSECTION], " :: <", ...field(args[1], args[2]), ">"] };
  }
  if (functor.name === "tuple" && args.length > 1) return enclosed("(", args.map(whole), ")");
  if (functor === CONS) return sequence(type);
  switch (`${functor.name}/${args.length}`) {
    case "fn/2":
      return { precedence: ARROW, pieces: [[args[0], INTERSECTION], " -> ", [args[1], ARROW]] };
    case "list/1":
      return enclosed("[", [whole(args[0])], "]");
    case "record/1":
      return record(type);
    case "extension/2":
      return extension(args[0], args[1]);
    case "and/1":
      return itemsIn(type, "and") && intersection(conjunctsOf(type), kind);
    case "$apply/2":
      return application(type, kind);
    default:
      return args.length === 2 && /^[-+*/\\^<>=~:.?@#&]+$/.test(functor.name) ? infix(type) : null;
  }
}

function named(type: Struct | Atom): Layout {
  const functor = functorOf(type);
  const name = functor.name === "fn" ? "(->)" : writtenName(functor);
  return applied(name, argumentsOf(type));
}

function applied(head: Piece, args: readonly Term[]): Layout {
  const pieces = [head, ...args.flatMap((argument): Piece[] => [" ", [argument, ATOMIC]])];
  return { precedence: args.length === 0 ? ATOMIC : APPLICATION, pieces };
}

function application(type: Struct, kind: Atom | null): Layout {
  const args: Term[] = [];
  let head: Term = type;
  for (let pair = argumentsIf(head, "$apply", 2); pair !== null; pair = argumentsIf(head, "$apply", 2)) {
    args.push(pair[1]);
    head = deref(pair[0]);
  }
  args.reverse();
  if (head instanceof Struct || head instanceof Atom) return layOut(applicationOf(head, args) as Struct, kind);
  return applied([head, ATOMIC], args);
}

function infix({ functor, args }: Struct): Layout {
  const precedence = INTERSECTION + (TYPE_OPERATORS.get(functor.name) ?? 0);
  const [left, right] = precedence === INTERSECTION ? [APPLICATION, APPLICATION] : [precedence, precedence + 1];
  return { precedence, pieces: [[args[0], left], ` ${functor.name} `, [args[1], right]] };
}

function intersection(conjuncts: readonly Term[], kind: Atom | null): Layout {
  const [first] = conjuncts;
  if (conjuncts.length === 1) return first instanceof Struct ? layOut(first, kind) : atomic([first, ARROW]);
  const pieces = conjuncts.flatMap((conjunct): Piece[] => [" & ", [conjunct, APPLICATION]]);
  return { precedence: INTERSECTION, pieces: pieces.slice(1) };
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

function whole(type: Term): Piece[] {
  return [[type, ARROW]];
}

function enclosed(open: string, items: readonly Piece[][], close: string): Layout {
  return { precedence: ATOMIC, pieces: [open, ...items.flatMap((item) => [", ", ...item]).slice(1), close] };
}

function atomic(piece: Piece): Layout {
  return { precedence: ATOMIC, pieces: [piece] };
}
