// The goals that a body calls, as far as its text shows.
import { unqualified } from "../program/item.ts";
import type { Clause } from "../program/program.ts";
import {
  type Atom,
  argumentsIf,
  argumentsOf,
  functorOf,
  indicator,
  isCallable,
  NIL,
  type Struct,
  type Term,
  unlist,
  Var,
} from "../terms/term.ts";
import type { Definitions } from "./definitions.ts";

export interface Call {
  /** As written: a closure lacks the arguments that it will be given. */
  readonly goal: Struct | Atom | Var;
  readonly key: string;
}

/** The key of a goal that is a variable. */
export const COMPUTED = "a variable goal";

/** A term in the place of a goal, and how many arguments it will be given. `grammar` is the body of a grammar rule. */
type Closure = readonly [goal: Term, extra: number | "grammar"];

/** The positions of the arguments that are goals. */
const GOALS = new Map<string, readonly number[]>([
  ...[",/2", ";/2", "->/2", "*->/2", "forall/2", "foreach/2", "call_cleanup/2"].map((key) => [key, [0, 1]] as const),
  ...["\\+/1", "not/1", "once/1", "ignore/1", "time/1", "assertion/1", "distinct/1", "call_nth/2"].map(
    (key) => [key, [0]] as const,
  ),
  ...["findall/3", "findall/4", "bagof/3", "setof/3", "aggregate_all/3", "aggregate/3", "^/2"].map(
    (key) => [key, [1]] as const,
  ),
  ...["with_output_to/2", "limit/2", "offset/2", "distinct/2"].map((key) => [key, [1]] as const),
  ["aggregate_all/4", [2]],
  ["aggregate/4", [2]],
  ["catch/3", [0, 2]],
  ["setup_call_cleanup/3", [0, 1, 2]],
]);

/** How many arguments the closure in first place is given. */
const CLOSURES = new Map<string, Closure[1]>([
  ...["include/3", "exclude/3", "partition/4", "map_assoc/2"].map((key) => [key, 1] as const),
  ...[
    "partition/5",
    "convlist/3",
    "map_list_to_pairs/3",
    "map_assoc/3",
    "mapargs/3",
    "max_member/3",
    "min_member/3",
  ].map((key) => [key, 2] as const),
  ["predsort/3", 3],
  ["scanl/4", 3],
  ["phrase/2", "grammar"],
  ["phrase/3", "grammar"],
]);

/** These give their closure as many arguments as follow it. */
const VARIADIC = new Set(["call", "maplist", "foldl"]);
const CONNECTIVES = new Set([",/2", ";/2", "|/2", "->/2", "\\+/1"]);

/** In textual order, control constructs included. */
export function callsIn(definitions: Definitions, body: Term, grammar: boolean = false): Call[] {
  const calls: Call[] = [];
  const pending: Closure[] = [[body, grammar ? "grammar" : 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const goal = unqualified(next[0]);
    const extra = next[1];
    if (goal instanceof Var) calls.push({ goal, key: COMPUTED });
    else if (!isCallable(goal)) continue;
    else if (extra === "grammar") pending.push(...grammarParts(goal).reverse());
    else {
      const key = `${functorOf(goal).name}/${argumentsOf(goal).length + extra}`;
      calls.push({ goal, key });
      if (definitions.isStandard(key)) pending.push(...closuresOf(goal, key, extra).reverse());
    }
  }
  return calls;
}

export function callsOf(definitions: Definitions, { body, grammar }: Clause): Call[] {
  return callsIn(definitions, body, grammar);
}

function closuresOf(goal: Struct | Atom, key: string, extra: number): Closure[] {
  const args = argumentsOf(goal);
  const lambda = argumentsIf(goal, ">>", 2);
  if (lambda) {
    const parameters = argumentsIf(lambda[0], "/", 2)?.[1] ?? lambda[0];
    return [[lambda[1], Math.max(0, extra - unlist(parameters).items.length)]];
  }
  const given = VARIADIC.has(functorOf(goal).name) ? args.length + extra - 1 : CLOSURES.get(key);
  if (given !== undefined) return [[args[0] ?? new Var(), given]];
  if (key === "apply/2") return [[new Var(), 0]];
  return (GOALS.get(key) ?? []).map((i) => [args[i] ?? new Var(), 0]);
}

function grammarParts(body: Struct | Atom): Closure[] {
  const key = indicator(body);
  if (CONNECTIVES.has(key)) return argumentsOf(body).map((part) => [part, "grammar"]);
  if (key === "{}/1") return [[argumentsOf(body)[0], 0]];
  if (key === "!/0") return [[body, 0]];
  return body === NIL || key === "[|]/2" || key === "{}/0" ? [] : [[body, 2]];
}
