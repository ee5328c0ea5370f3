// The terms that can be put to some systems: the constructs that they all read, over the names that they all have.
import type { Scheme } from "../../solvers/index.ts";
import { subtypes } from "../syntax/parts.ts";
import type { System } from "../system/system.ts";
import { BASICS } from "./constants.ts";
import { type Construct, constant, type Expr, expr, freeVariables, sitesOf } from "./expr.ts";
import { readType } from "./meaning.ts";
import { print } from "./notation.ts";
import { isRead, verdictOf } from "./verdict.ts";

/** A construct with its labels, and holes for its parts. A binder's name is yet to be chosen. */
export interface Form {
  readonly kind: Construct;
  readonly names: readonly string[];
  readonly arity: number;
}

export interface Language {
  readonly forms: readonly Form[];
  /** The leaves that small terms are enumerated over. */
  readonly core: readonly Expr[];
  /** The core, and the rest of the prelude's basic values. */
  readonly leaves: readonly Expr[];
  /** The names that rule files declare. */
  readonly primitives: readonly string[];
  /** The constructs that some system has no rule for, each with an example if another system types one. */
  readonly omitted: ReadonlyMap<Construct, string | undefined>;
  /** The type of each constant, in the first system. */
  readonly types: ReadonlyMap<string, string>;
  readonly variables: readonly string[];
  has(construct: Construct): boolean;
  /** Whether a term is closed, and made of what the language has. */
  admits(term: Expr): boolean;
}

/** A system has a construct if it reads the first term, and types one of them. */
const EXAMPLES: readonly (readonly [Construct, ...string[]])[] = [
  ["lambda", "\\x -> x"],
  ["application", "(\\x -> x) (\\x -> x)", "not True"],
  ["let", "let x = \\y -> y in x", "let x = 1 in 1"],
  ["if", "\\x -> if x then x else x", "if True then 1 else 1"],
  ["tuple", "\\x -> (x, x)", "(1, 1)"],
  ["list", "\\x -> [x]", "[]"],
  ["record", "\\x -> {a = x}", "{}"],
  ["selection", "\\x -> x.a", "{a = 1}.a"],
  ["modification", "\\x -> modify(x, a, x.a)", "modify({a = 1}, a, 1)"],
  ["annotation", "((\\x -> x) :: a -> a)", "(1 :: Int)"],
];
const RECORDS: readonly Construct[] = ["record", "selection", "modification"];
const CORE = ["1", "True", "not"];
const VARIABLES = [..."xyzwuvfghkmnpq"];

export function languageOf(systems: readonly System[]): Language {
  const reads = (text: string): boolean => systems.every((system) => isRead(verdictOf(system, text)));
  const accepts = (system: System, text: string): boolean => verdictOf(system, text).error?.kind !== "type";
  const usable = (text: string): boolean => reads(text) && systems.some((system) => accepts(system, text));

  const records = systems.every(({ kind }) => kind !== null);
  const constructs = new Set<Construct>(["variable", "constant"]);
  const omitted = new Map<Construct, string | undefined>();
  for (const [construct, ...examples] of EXAMPLES) {
    if (!records && RECORDS.includes(construct)) continue;
    const isTyped = systems.every((system) => examples.some((text) => accepts(system, text)));
    if (reads(examples[0]) && isTyped) constructs.add(construct);
    else omitted.set(construct, examples.find(usable));
  }
  const recursive = usable("let x = \\y -> x y in x");

  const shared = (name: string): boolean => systems.every((system) => system.primitive(name) !== null);
  const primitives = [...new Set(systems.flatMap((system) => [...system.ownPrimitives]))].filter(shared);
  const basics = [...BASICS.keys()].filter((name) => (name === "1" || shared(name)) && usable(print(constant(name))));
  const types = new Map([...basics, ...primitives].map((name) => [name, typeOf(name, systems[0])]));

  const empty = (["list", "record"] as const).filter((kind) => constructs.has(kind)).map((kind) => expr(kind, []));
  const core = new Set([...CORE.filter((name) => types.has(name)), ...primitives]);
  return {
    forms: formsOf(labelsOf(types.values())).filter(({ kind }) => constructs.has(kind)),
    core: [...[...core].map(constant), ...empty],
    leaves: [...[...types.keys()].map(constant), ...empty],
    primitives,
    omitted,
    types,
    variables: VARIABLES.filter((name) => !types.has(name)),
    has: (construct) => constructs.has(construct),
    admits: (whole) =>
      sitesOf(whole).every(({ term: { kind, names, parts }, scope }) => {
        if (kind === "variable") return scope.includes(names[0]);
        if (kind === "constant") return types.has(names[0]);
        return constructs.has(kind) && (kind !== "let" || recursive || !freeVariables(parts[0]).includes(names[0]));
      }),
  };
}

function typeOf(name: string, system: System): string {
  if (name === "1") return verdictOf(system, name).type ?? "Int";
  return system.printer("whole").qualified(system.primitive(name) as Scheme);
}

/** Two labels, so that one can be missing: those that the primitives speak of, and else `a` and `b`. */
function labelsOf(texts: Iterable<string>): string[] {
  const labels: string[] = [];
  for (const { context, type } of [...texts].flatMap((text) => readType(text) ?? [])) {
    for (const part of [...context, ...subtypes(type)])
      if ("fields" in part) labels.push(...part.fields.map((f) => f.label.name));
  }
  return [...new Set([...labels, "a", "b"])].slice(0, 2);
}

function formsOf(labels: readonly string[]): Form[] {
  const form = (kind: Construct, arity: number, ...names: string[]): Form => ({ kind, names, arity });
  return [
    form("lambda", 1),
    form("application", 2),
    ...labels.flatMap((l) => [form("selection", 1, l), form("record", 1, l), form("modification", 2, l)]),
    form("record", 2, ...labels),
    form("let", 2),
    form("if", 3),
    form("tuple", 2),
    form("list", 1),
    form("list", 2),
  ];
}
