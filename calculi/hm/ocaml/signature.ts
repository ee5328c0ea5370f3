// The values of a file, as `ocamlc -i` lists them. A later item may still decide a weak variable, so they are printed
// only at the end.
import { type Atom, deref, Struct, type Term, Var, variablesOf } from "../../../engine/index.ts";
import type { Scheme } from "../../../solvers/index.ts";
import type { Inference } from "../../calculus.ts";
import type { Name } from "../../syntax/tree.ts";
import type { Notation } from "../../types/notation.ts";
import { ocamlName, ocamlNotation } from "../../types/ocaml.ts";
import type { Entry } from "../environment.ts";
import { announce } from "../solve.ts";

/** The others are the compiler's own. */
const IN_STDLIB = new Set(["ref", "result", "in_channel", "out_channel"]);

/** The notation where the file has hidden some standard types. `type` is the one to be printed, if that is known. */
export function notationUnder(hidden: ReadonlySet<string>, type?: Term, names?: ReadonlyMap<Var, string>): Notation {
  const present = hidden.size === 0 || type === undefined ? null : typeNames(type);
  const nameOf = (functor: Atom): string => {
    const name = ocamlName(functor);
    if (!hidden.has(name)) return name;
    if (functor.name.endsWith("/1")) return present?.has(name) && !IN_STDLIB.has(name) ? functor.name : name;
    return IN_STDLIB.has(name) ? `Stdlib.${name}` : `${name}/2`;
  };
  return ocamlNotation(nameOf, names);
}

function typeNames(type: Term): Set<string> {
  const parts = new Set([deref(type)]);
  const names = new Set<string>();
  for (const part of parts) {
    if (part instanceof Var) continue;
    if (part instanceof Struct) for (const argument of part.args) parts.add(deref(argument));
    const functor = part instanceof Struct ? part.functor : (part as Atom);
    names.add(functor.name === "()" ? "unit" : functor.name);
  }
  return names;
}

/** The variables that are not named by letters: those that are `written` in annotations, and those that are `weak`. */
function namesAmong(
  variables: readonly Var[],
  quantified: readonly Var[],
  written: ReadonlyMap<Term, string>,
  weak: Map<Var, string>,
): Map<Var, string> {
  const general = new Set(quantified);
  const names = new Map<Var, string>();
  const taken = new Set<string>();
  for (const variable of variables) {
    const own = written.get(variable);
    if (own !== undefined) {
      let unique = own;
      for (let i = 0; taken.has(unique); i++) unique = `${own}${i}`;
      taken.add(unique);
      names.set(variable, general.has(variable) ? unique : `_${unique}`);
    } else if (!general.has(variable)) {
      if (!weak.has(variable)) weak.set(variable, `_weak${weak.size + 1}`);
      names.set(variable, weak.get(variable) as string);
    }
  }
  return names;
}

export class Signature {
  /** By name, the last definition of each, in their order. */
  private readonly values = new Map<string, { name: Name; entry: Entry; hidden: ReadonlySet<string> }>();
  private readonly annotated: [name: string, variable: Var][] = [];

  add(name: Name, entry: Entry, hidden: ReadonlySet<string>): void {
    this.hide(name);
    this.values.set(name.name, { name, entry, hidden });
  }

  hide({ name }: Name): void {
    this.values.delete(name);
  }

  /** A variable keeps the name that an annotation gave it. */
  keep(named: ReadonlyMap<string, Var>): void {
    for (const pair of named) this.annotated.push(pair);
  }

  print(inference: Inference): void {
    const plain = notationUnder(new Set());
    const written = new Map<Term, string>();
    for (const [name, variable] of this.annotated.toReversed()) written.set(deref(variable), name);
    const weak = new Map<Var, string>();
    for (const { name, entry, hidden } of this.values.values()) {
      if (entry.doubtful) continue;
      const scheme = entry.binder.scheme as Scheme;
      const opened = scheme.open();
      const variables = variablesOf(opened.type, ...opened.predicates);
      const isPlain = written.size === 0 && variables.every((variable, i) => variable === scheme.variables[i]);
      const names = isPlain ? undefined : namesAmong(variables, scheme.variables, written, weak);
      inference.system.notation = names || hidden.size > 0 ? notationUnder(hidden, opened.type, names) : plain;
      announce(inference, name, opened);
    }
    // The types of subexpressions are printed next, and call the weak variables by these names.
    if (inference.annotations) inference.system.notation = notationUnder(new Set(), undefined, weak);
  }
}
