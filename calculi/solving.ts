// A solver and its ordering, from the words of a command line or a form.
import {
  DEFAULT_ORDERING,
  type Ordering,
  PIECES,
  piecewise,
  reversed,
  type Solver,
  type TreeWalk,
  WALKS,
} from "../solvers/index.ts";
import { DEFAULT_SOLVER, SOLVERS } from "./bundled.ts";
import { CONSTRUCTS } from "./hm/constructs.ts";
import type { System } from "./system/system.ts";

export interface SolverChoice {
  readonly solver?: string;
  /** Walks, between commas, each for all constructs or for one: `top-down,tuple=reversed-bottom-up`. */
  readonly walk?: string;
  readonly spreading?: boolean;
  /** Phases, between commas: `pattern=3,literal=7`. */
  readonly phases?: string;
  /** Heuristics to turn off, between commas: `ranking,trust`. */
  readonly without?: string;
}

/** Lee and Yi's algorithm H is M, except that a function is typed before anything is known of its result. */
const H = "top-down,application=c1:e1:c:c2:e2";

/** Throws a `RangeError` that says what is wrong with the choice, or why `system` cannot use it. */
export function chooseSolver(
  { solver: name, walk, spreading, phases, without }: SolverChoice,
  system?: System,
): Solver {
  const named = name === undefined ? DEFAULT_SOLVER : SOLVERS.get(name);
  if (named === undefined) throw unknown("solver", name as string, SOLVERS.keys());
  const refusal = system && refusalBy(system);
  if (refusal) throw new RangeError(refusal);
  const solver = without === undefined ? named : withoutHeuristics(named, itemsOf(without));
  if (walk === undefined && spreading === undefined && phases === undefined) return solver;
  if (solver.withOrdering === undefined) {
    throw new RangeError(`\`${solver.name}\` is one ordering of \`greedy\`: choose \`greedy\` to give another`);
  }
  const base = solver.ordering ?? DEFAULT_ORDERING;
  return solver.withOrdering({
    ...base,
    ...(walk !== undefined && walksOf(walk, base.walk)),
    ...(phases !== undefined && { phases: phasesOf(phases) }),
    spreading: spreading ?? base.spreading,
  });
}

/** Why a system has no use for a solver, if it has none. */
export function refusalBy({ name, calculus: { solverless } }: System): string | null {
  return solverless === undefined ? null : `\`${name}\` takes no solver or ordering: ${solverless}`;
}

function withoutHeuristics(solver: Solver, names: readonly string[]): Solver {
  const { heuristics } = solver;
  if (!heuristics || !solver.withHeuristics) throw new RangeError(`\`${solver.name}\` has no heuristics to turn off`);
  for (const name of names) if (!heuristics.has(name)) throw unknown("heuristic", name, heuristics);
  return solver.withHeuristics([...heuristics].filter((name) => !names.includes(name)));
}

function walksOf(text: string, otherwise: TreeWalk): Pick<Ordering, "walk" | "walks"> {
  const walks = new Map<string, TreeWalk>();
  let walk = otherwise;
  for (const item of itemsOf(text).flatMap((item) => (item === "h" ? itemsOf(H) : item))) {
    const [construct, value] = assignment(item);
    if (construct === null) walk = walkNamed(value);
    else walks.set(construct, walkNamed(value));
  }
  return { walk, walks };
}

function walkNamed(text: string): TreeWalk {
  const name = text.replace(/^reversed-/, "");
  const walk = name.includes(":") ? walkInPieces(name) : WALKS.get(name);
  if (walk === undefined) throw unknown("walk", text, WALKS.keys(), "; `hmx solvers` shows the other forms");
  return name === text ? walk : reversed(walk);
}

function walkInPieces(text: string): TreeWalk {
  const order = text.split(":");
  if (order.length === PIECES.length && PIECES.every((piece) => order.includes(piece))) {
    return piecewise(order as (typeof PIECES)[number][]);
  }
  throw new RangeError(`the walk \`${text}\` must have each of ${PIECES.join(", ")} once`);
}

function phasesOf(text: string): Map<string, number> {
  return new Map(
    itemsOf(text).map((item) => {
      const [construct, value] = assignment(item);
      if (construct !== null && /^-?\d{1,9}$/.test(value)) return [construct, Number(value)];
      throw new RangeError(`a phase is a construct and a whole number, as in \`pattern=3\`, not \`${item}\``);
    }),
  );
}

function itemsOf(text: string): string[] {
  return text.split(",").map((item) => item.trim());
}

function assignment(item: string): [construct: string | null, value: string] {
  const at = item.indexOf("=");
  if (at < 0) return [null, item];
  const construct = item.slice(0, at).trim();
  if (!CONSTRUCTS.includes(construct)) throw unknown("construct", construct, CONSTRUCTS);
  return [construct, item.slice(at + 1).trim()];
}

function unknown(what: string, name: string, known: Iterable<string>, more: string = ""): RangeError {
  return new RangeError(`unknown ${what} \`${name}\`: give one of ${[...known].join(", ")}${more}`);
}
