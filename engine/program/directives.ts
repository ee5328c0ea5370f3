import { wrongType } from "../terms/errors.ts";
import {
  Atom,
  argumentsIf,
  argumentsOf,
  indicator,
  isCallable,
  operands,
  struct,
  type Term,
  unlist,
} from "../terms/term.ts";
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

function listing(set: "dynamic" | "dynamicConstraints"): Declaration {
  return (program, item, specifications) => {
    for (const specification of entries(specifications)) {
      const predicate = readIndicator(specification);
      if (predicate === null) throw item.error("expected a predicate such as `fact/2`", specification);
      program[set].add(`${predicate.name.name}/${predicate.arity}`);
    }
  };
}

const declareDynamic = listing("dynamic");

/** The older spelling of `chr_type`: `type(colour, [red, blue])`. */
const defineType: Declaration = (program, item, written) => {
  const [head, constructors] = argumentsIf(written, "type", 2) ?? [written, written];
  if (!isCallable(head) || head === written) throw item.error("expected a type such as `type(bit, [0, 1])`", written);
  program.types.set(indicator(head), { head, constructors: unlist(constructors).items });
};

const setOption: Declaration = (program, item, name, value) => {
  const { options } = program;
  if (!(name instanceof Atom)) throw item.error("expected the name of an option, such as `debug`", name);
  if (name.name === "type_definition") defineType(program, item, value);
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
  ["chr_dynamic/1", listing("dynamicConstraints")],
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
    "rules/1",
    "encoding/1",
  ].map((key): [string, Declaration] => [key, ignore]),
]);

/** Older programs write these without `:-`. */
const BARE = ["constraints", "chr_type", "handler", "rules"];
/** `option/2` is the older `chr_option/2`. With any other name it is a fact. */
const OPTIONS = ["debug", "optimize", "check_guard_bindings", "type_definition"];

/** The directive that a term of a file stands for, if any. */
export function directiveOf(term: Term): Term | null {
  const [marked] = argumentsIf(term, ":-", 1) ?? argumentsIf(term, "?-", 1) ?? [];
  if (marked !== undefined) return marked;
  const option = argumentsIf(term, "option", 2);
  if (option && OPTIONS.some((name) => Atom.of(name) === option[0])) return struct("chr_option", ...option);
  return BARE.some((name) => argumentsIf(term, name, 1)) ? term : null;
}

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
