import { wrongType } from "../terms/errors.ts";
import { Atom, argumentsIf, argumentsOf, indicator, isCallable, operands, type Term, unlist } from "../terms/term.ts";
import { entries, readConstraintDeclaration, readIndicator } from "./declaration.ts";
import { type Item, unqualified } from "./item.ts";
import type { Program } from "./program.ts";
import { readTypeDefinition } from "./types.ts";

type Declaration = (program: Program, item: Item, ...args: Term[]) => void;

const ignore: Declaration = () => {};

const defineOperators: Declaration = (program, _, priority, type, names) => {
  if (typeof priority !== "number") throw wrongType("integer", priority);
  if (!(type instanceof Atom)) throw wrongType("atom", type);
  const { items } = unlist(names);
  for (const name of (items.length > 0 ? items : [names]).map(unqualified)) {
    if (!(name instanceof Atom)) throw wrongType("atom", name);
    program.operators.define(priority, type.name, name.name);
  }
};

const declareModule: Declaration = (program, item, _, exports) => {
  for (const entry of unlist(exports).items) {
    const operator = argumentsIf(entry, "op", 3);
    if (operator) defineOperators(program, item, ...operator);
  }
};

const useModule: Declaration = (_, item, modules) => {
  for (const module of entries(modules)) {
    if (argumentsIf(module, "library", 1)) continue;
    throw item.error("a program cannot load other files: only `library(…)` is accepted here", module);
  }
};

const declareConstraints: Declaration = ({ constraints }, item, specifications) => {
  for (const specification of entries(specifications)) {
    const declaration = readConstraintDeclaration(item, specification);
    const key = `${declaration.name.name}/${declaration.arity}`;
    if (!constraints.has(key)) constraints.set(key, declaration);
  }
};

const declareType: Declaration = ({ types }, item, written) => {
  for (const term of operands(written, ",")) {
    const definition = readTypeDefinition(item, term);
    types.set(indicator(definition.head), definition);
  }
};

const declareDynamic: Declaration = ({ dynamic }, item, specifications) => {
  for (const specification of entries(specifications)) {
    const predicate = readIndicator(specification);
    if (predicate === null) throw item.error("expected a predicate such as `fact/2`", specification);
    dynamic.add(`${predicate.name.name}/${predicate.arity}`);
  }
};

const setOption: Declaration = ({ options }, item, name, value) => {
  if (!(name instanceof Atom)) throw item.error("expected the name of an option, such as `debug`", name);
  if (!(value instanceof Atom)) return;
  options.set(name.name, value.name);
  if (name.name === "optimize" && value.name !== "off") options.set("debug", "off");
};

const DECLARATIONS = new Map<string, Declaration>([
  ["op/3", defineOperators],
  ["module/2", declareModule],
  ["use_module/1", useModule],
  ["use_module/2", useModule],
  ["ensure_loaded/1", useModule],
  ["chr_constraint/1", declareConstraints],
  ["constraints/1", declareConstraints],
  ["chr_type/1", declareType],
  ["chr_option/2", setOption],
  ["dynamic/1", declareDynamic],
  ["thread_local/1", declareDynamic],
  ["initialization/1", (program, item, goal) => program.initialization.push({ goal, item })],
  // The goal given to `hmx run` takes the place of `main`.
  [
    "initialization/2",
    (program, item, goal, when) => when !== Atom.of("main") && program.initialization.push({ goal, item }),
  ],
  ...[
    "discontiguous/1",
    "multifile/1",
    "meta_predicate/1",
    "style_check/1",
    "chr_declaration/1",
    "handler/1",
    "encoding/1",
  ].map((key): [string, Declaration] => [key, ignore]),
]);

/** Carries out a directive that declares something. False if it is a goal, to be run later. */
export function declare(program: Program, item: Item, directive: Term): boolean {
  if (!isCallable(directive)) return false;
  const [flag, value] = argumentsIf(directive, "set_prolog_flag", 2) ?? [];
  if (flag === Atom.of("double_quotes")) {
    const meaning = (["string", "codes", "chars", "atom"] as const).find((name) => Atom.of(name) === value);
    if (meaning === undefined) throw item.error("expected `string`, `codes`, `chars` or `atom`", value);
    program.operators.doubleQuotes = meaning;
    return true;
  }
  const declaration = DECLARATIONS.get(indicator(directive));
  declaration?.(program, item, ...argumentsOf(directive));
  return declaration !== undefined;
}
