// Built-ins that read or change the machine itself: global variables, flags, exceptions and the store.
import { evaluate } from "../arithmetic/evaluate.ts";
import { type Builtins, det, nondet, test } from "../builtins/builtin.ts";
import type { Machine } from "../machine/machine.ts";
import type { Table } from "../store/suspension.ts";
import { writeTerm } from "../syntax/writer.ts";
import { existenceError, instantiationError, Thrown, wrongType } from "../terms/errors.ts";
import {
  Atom,
  argumentsIf,
  argumentsOf,
  atom,
  compound,
  deref,
  functorOf,
  isCallable,
  isUnique,
  type Term,
  TRUE,
  Var,
} from "../terms/term.ts";
import { copyTerm, isGround } from "../terms/traverse.ts";

/** Thrown by `halt/0,1`, past every `catch/3`. */
export class Halt {
  constructor(readonly status: number) {}
}

export interface State {
  /** Global variables, counters and flags. Each kind has a prefix of its own. */
  readonly globals: Map<string, Term>;
  tables: readonly Table[];
}

const FLAGS: readonly [string, Term][] = [
  ["bounded", atom("false")],
  ["max_integer", 2n ** 63n - 1n],
  ["min_integer", -(2n ** 63n)],
  ["max_tagged_integer", 2n ** 60n - 1n],
  ["min_tagged_integer", -(2n ** 60n)],
];

/** Debugging aids that only matter at SWI-Prolog's prompt. */
const NO_EFFECT = [
  "true/0",
  "otherwise/0",
  "chr_trace/0",
  "chr_notrace/0",
  "chr_leash/1",
  "trace/0",
  "notrace/0",
  "nodebug/0",
  "debug/1",
  "nodebug/1",
  "garbage_collect/0",
  "use_module/1",
];

export function stateBuiltins(machine: Machine, state: State): Builtins {
  const { globals } = state;
  const keyOf = (kind: string, name: Term): string => {
    if (!(name instanceof Atom)) throw wrongType("atom", name);
    return `${kind} ${name.name}`;
  };
  const getValue = det((_, name, wanted) => {
    const value = globals.get(keyOf("variable", name));
    if (value === undefined) throw existenceError("variable", name);
    return machine.unify(wanted, value);
  });
  const setting = (kind: string, name: Term, value: Term): true => {
    const copy = copyTerm(value, machine.level);
    globals.set(keyOf(kind, name), copy);
    if (!isGround(copy)) machine.trail.age();
    return true;
  };
  const find = nondet((_, pattern) => stored(state.tables, pattern));

  return {
    ...Object.fromEntries(NO_EFFECT.map((key) => [key, test(() => true)])),
    "fail/0": test(() => false),
    "false/0": test(() => false),
    "throw/1": det((_, ball) => {
      throw ball instanceof Var ? instantiationError() : new Thrown(ball);
    }),
    "halt/0": det(() => {
      throw new Halt(0);
    }),
    "halt/1": det((_, status) => {
      throw typeof status === "number" ? new Halt(status) : wrongType("integer", status);
    }),
    "nb_getval/2": getValue,
    "b_getval/2": getValue,
    "nb_current/2": det((_, name, wanted) => {
      const value = globals.get(keyOf("variable", name));
      return value !== undefined && machine.unify(wanted, value);
    }),
    "nb_setval/2": det((_, name, value) => setting("variable", name, value)),
    "b_setval/2": det((_, name, value) => {
      const key = keyOf("variable", name);
      const former = globals.get(key);
      machine.trail.onUndo(() => (former === undefined ? globals.delete(key) : globals.set(key, former)));
      globals.set(key, value);
      return true;
    }),
    "flag/3": det(
      (_, name, old, value) =>
        machine.unify(old, globals.get(keyOf("counter", name)) ?? 0) && setting("counter", name, evaluate(value)),
    ),
    "set_prolog_flag/2": det((_, name, value) => {
      if (name === atom("occurs_check")) machine.unifier.occursCheck = value !== atom("false");
      return setting("flag", name, value);
    }),
    "current_prolog_flag/2": nondet(function* () {
      for (const [name, value] of FLAGS) yield [atom(name), value];
      yield [atom("occurs_check"), machine.unifier.occursCheck ? TRUE : atom("false")];
      yield [atom("double_quotes"), atom(machine.operators.doubleQuotes)];
      for (const [key, value] of globals) {
        if (key.startsWith("flag ") && key !== "flag occurs_check") yield [atom(key.slice("flag ".length)), value];
      }
    }),
    "find_chr_constraint/1": find,
    "current_chr_constraint/1": find,
    "chr_show_store/1": det(() => {
      for (const [term] of stored(state.tables, machine.fresh())) {
        machine.write(`${writeTerm(term, machine.operators, { quoted: true })}\n`);
      }
      return true;
    }),
  };
}

/** The constraints that may unify with a pattern, in SWI-Prolog's order: by declaration, then newest first. */
function* stored(tables: readonly Table[], written: Term): Generator<Term[]> {
  const pattern = deref(argumentsIf(written, ":", 2)?.[1] ?? written);
  const wanted = isCallable(pattern) ? argumentsOf(pattern).map(deref) : [];
  const fixed = [...wanted.keys()].filter((i) => isUnique(wanted[i]));
  const qualify = qualifier(written);
  for (const table of tables) {
    if (isCallable(pattern) && (table.name !== functorOf(pattern) || table.arity !== wanted.length)) continue;
    for (const suspension of table.members(0)) {
      const args = table.argumentsOf(suspension);
      if (fixed.every((i) => args[i] === wanted[i] || !isUnique(args[i]))) yield [qualify(compound(table.name, args))];
    }
  }
}

/** Gives a constraint the `Module:` that the pattern has, if any. */
function qualifier(pattern: Term): (term: Term) => Term {
  const [module] = argumentsIf(pattern, ":", 2) ?? [];
  if (module === undefined) return (term) => term;
  return (term) => compound(":", [deref(module) instanceof Var ? atom("user") : module, term]);
}
