// The directives that a type system adds to CHR, read into what they declare. `loader.ts` follows `extends`.
import {
  Atom,
  argumentsIf,
  argumentsOf,
  deref,
  indicator,
  isCallable,
  NIL,
  type Place,
  SourceError,
  Str,
  Struct,
  suggestion,
  type Term,
  unlist,
  Var,
} from "../../engine/index.ts";
import type { Judgement } from "../horn/judgement.ts";
import { parseExpression } from "../syntax/haskell/index.ts";
import type { Fixity } from "../syntax/tree.ts";

export type Directive =
  | { readonly kind: "extends"; readonly target: string }
  | { readonly kind: "generator"; readonly name: string }
  | { readonly kind: "judgement"; readonly judgement: Judgement }
  | { readonly kind: "primitive"; readonly names: readonly string[]; readonly type: string }
  | { readonly kind: "fixity"; readonly names: readonly string[]; readonly fixity: Fixity }
  | { readonly kind: "record_syntax"; readonly constraint: Atom }
  | { readonly kind: "class_syntax"; readonly constraint: Atom }
  | { readonly kind: "interpreted"; readonly constraint: Atom; readonly constructors: readonly string[] };

/** Null for arguments of the wrong form. */
type Reader = (args: readonly Term[], place: Place) => Directive | null;

function fixityReader(associativity: Fixity["associativity"]): Reader {
  return ([precedence, names], place) => {
    if (typeof precedence !== "number" || precedence < 0 || precedence > 9) return null;
    return { kind: "fixity", names: programNames(names, place), fixity: { associativity, precedence } };
  };
}

/** By name: the arity, what the directive takes, and its reader. */
const DIRECTIVES = new Map<string, readonly [arity: number, usage: string, read: Reader]>([
  ["extends", [1, "a system's name or a quoted path", readExtends]],
  ["generator", [1, "a generator's name", readGenerator]],
  ["judgement", [1, "a head that marks its `term` and `type`, as in judgement(type(_, term, type))", readJudgement]],
  ["primitive", [2, 'a name and a quoted type, as in primitive(size, "Size a => a -> Int")', readPrimitive]],
  ["infixl", [2, "a precedence from 0 to 9 and an operator, as in infixl(6, <+>)", fixityReader("left")]],
  ["infixr", [2, "a precedence from 0 to 9 and an operator, as in infixr(5, <+>)", fixityReader("right")]],
  ["infix", [2, "a precedence from 0 to 9 and an operator, as in infix(4, <+>)", fixityReader("none")]],
  ["record_syntax", [1, "Name/3", readRecordSyntax]],
  ["class_syntax", [1, "Name/2", readClassSyntax]],
  ["interpreted", [2, "Name/2 and type constructors, as in interpreted(unit/2, [times/2])", readInterpreted]],
]);

/** Null if the directive is not a type system's. */
export function readDirective(written: Term, place: Place): Directive | null {
  const term = deref(written);
  if (!(term instanceof Struct)) return null;
  const { name } = term.functor;
  const [arity, usage, read] = DIRECTIVES.get(name) ?? [];
  if (read === undefined) return null;
  const directive = term.args.length === arity ? read(term.args.map(deref), place) : null;
  if (directive === null) throw new SourceError(`${name}/${arity} takes ${usage}`, place);
  return directive;
}

/** Refuses a goal that nothing defines and that is a slip away from a directive. */
export function refuseMisspelt(goal: Term, place: Place): void {
  const hint = goal instanceof Struct ? suggestion(goal.functor.name, DIRECTIVES.keys()) : "";
  if (hint !== "") throw new SourceError(`unknown directive ${indicator(goal as Struct)}${hint}`, place);
}

function readExtends([written]: readonly Term[]): Directive | null {
  const target = textOf(written);
  return target === null ? null : { kind: "extends", target };
}

function readGenerator([written]: readonly Term[]): Directive | null {
  const name = textOf(written);
  return name === null ? null : { kind: "generator", name };
}

function readJudgement([head]: readonly Term[], place: Place): Directive | null {
  if (!isCallable(head)) return null;
  const marks = argumentsOf(head).map(textOf);
  const [term, type] = [marks.indexOf("term"), marks.indexOf("type")];
  if (term < 0) return null;
  return { kind: "judgement", judgement: { key: indicator(head), term, type: type < 0 ? null : type, place } };
}

function readPrimitive([names, written]: readonly Term[], place: Place): Directive | null {
  const type = textOf(written);
  return type === null ? null : { kind: "primitive", names: programNames(names, place), type };
}

function readRecordSyntax([written]: readonly Term[]): Directive | null {
  const [constraint, arity] = indicatorOf(written) ?? [];
  return constraint && arity === 3 ? { kind: "record_syntax", constraint } : null;
}

function readClassSyntax([written]: readonly Term[]): Directive | null {
  const [constraint, arity] = indicatorOf(written) ?? [];
  return constraint && arity === 2 ? { kind: "class_syntax", constraint } : null;
}

function readInterpreted([written, list]: readonly Term[]): Directive | null {
  const [constraint, arity] = indicatorOf(written) ?? [];
  const constructors = oneOrMore(list).map(indicatorOf);
  if (!constraint || arity !== 2 || !constructors.every((entry) => entry !== null)) return null;
  return { kind: "interpreted", constraint, constructors: constructors.map(([{ name }, n]) => `${name}/${n}`) };
}

function textOf(term: Term): string | null {
  if (term instanceof Atom) return term.name;
  return term instanceof Str ? term.text : null;
}

function indicatorOf(term: Term): [name: Atom, arity: number] | null {
  const [name, arity] = argumentsIf(term, "/", 2) ?? [];
  return name instanceof Atom && typeof arity === "number" && arity >= 0 ? [name, arity] : null;
}

function oneOrMore(term: Term): Term[] {
  const { items, tail } = unlist(term);
  return tail === NIL ? items : [term];
}

/** Names that a program can use. An operator may be given with its parentheses or without. */
function programNames(term: Term, place: Place): string[] {
  return oneOrMore(term).map((item) => {
    if (item instanceof Var)
      throw new SourceError("a name that starts with a capital needs quotes, as in 'Nil'", place);
    const name = textOf(item)?.replace(/^\((.+)\)$/, "$1");
    if (name === undefined) throw new SourceError("expected a name, an operator in quotes, or a list of them", place);
    if (!isProgramName(name)) throw new SourceError(`\`${name}\` is not a name that a program could use`, place);
    return name;
  });
}

function isProgramName(name: string): boolean {
  try {
    const read = parseExpression({ name, text: `( ${name} )` }, { records: false, fixities: () => new Map() });
    return "name" in read && read.name === name;
  } catch (error) {
    if (error instanceof SourceError) return false;
    throw error;
  }
}
