// Algorithm SOLVE of Heeren's chapter 4, which takes any constraint whose side condition holds. Equalities, and
// instances of known schemes, have none. A `let` is generalised once the variables that it would quantify are no longer
// active. Only the constraints of its definition mention those, so it is enough to count them.
import type { Conflict } from "./conflict.ts";
import type { Binder, Constraint } from "./constraint.ts";
import { type Flattened, flatten, type Step } from "./ordering/flatten.ts";
import { DEFAULT_ORDERING, type Ordering } from "./ordering/ordering.ts";
import { forget, place, Run } from "./run.ts";
import type { Solver, Theory } from "./solver.ts";
import type { Tree } from "./tree.ts";

/** Which of `count` possible steps to take, from 0. */
export type Choice = (count: number) => number;

interface Task {
  readonly constraint: Constraint;
  readonly definition: Definition;
}

/** That of a `let` or a `rigid`, or the whole tree. */
class Definition {
  /** Its constraints that are not solved yet. */
  active = 0;
  /** The uses of its names, which wait for their schemes. */
  readonly uses: Task[] = [];
  /** The store is divided among definitions by time, so a constraint with predicates waits for its own to be open. */
  readonly parked: Task[] = [];

  constructor(readonly level: number) {}
}

/** The start or the end of a definition, with the one that is innermost after it. */
interface Boundary {
  readonly step: Exclude<Step, Constraint>;
  readonly next: Definition;
}

/** The ordering only says how the set is written down. By default, nothing is generalised while anything else can be done. */
export function unorderedWith(ordering: Ordering, choose: Choice = () => 0): Solver {
  return {
    name: "unordered",
    ordering,
    withOrdering: (other) => unorderedWith(other, choose),
    solve: (tree: Tree, theory: Theory) => solve(flatten(tree, ordering), theory, choose),
  };
}

export const unordered: Solver = unorderedWith(DEFAULT_ORDERING);

function solve(flattened: Flattened, theory: Theory, choose: Choice): readonly Conflict[] {
  const { engine } = theory;
  const run = new Run(theory);
  let current = new Definition(engine.level);
  const { ready, boundaries } = schedule(flattened, current);
  let [taken, crossed] = [0, 0];

  const take = (task: Task): Conflict | null => {
    const { constraint, definition } = task;
    if (definition !== current && hasPredicates(constraint)) {
      definition.parked.push(task);
      return null;
    }
    definition.active--;
    // An instance gets new variables, which belong to its own definition.
    if (constraint.kind === "instance") engine.level = definition.level;
    const conflict = run.take(constraint);
    engine.level = current.level;
    return conflict;
  };

  const cross = ({ step, next }: Boundary): Conflict | null => {
    const woken = [...(step.kind === "leave" ? current.uses : []), ...next.parked.splice(0)];
    for (const task of woken) ready.push(task);
    current = next;
    return run.take(step);
  };

  while (taken < ready.length || crossed < boundaries.length) {
    const mayCross = crossed < boundaries.length && (boundaries[crossed].step.kind === "enter" || current.active === 0);
    const chosen = taken + choose(ready.length - taken + Number(mayCross));
    if (chosen < ready.length) [ready[taken], ready[chosen]] = [ready[chosen], ready[taken]];
    const conflict = chosen < ready.length ? take(ready[taken++]) : cross(boundaries[crossed++]);
    if (conflict) return run.abandon(conflict);
  }
  return [];
}

/** Gives the variables their levels, and finds the constraints that can be taken at once. */
function schedule({ variables, steps }: Flattened, whole: Definition): { ready: Task[]; boundaries: Boundary[] } {
  const ready: Task[] = [];
  const boundaries: Boundary[] = [];
  const open = [whole];
  const defined = new Map<Binder, Definition>();
  place(variables, whole.level);
  for (const step of steps) {
    const definition = open[open.length - 1];
    if (step.kind === "enter") {
      open.push(new Definition(definition.level + 1));
      place(step.variables, definition.level + 1);
      if (step.scope.kind === "let") forget(step.scope);
    } else if (step.kind === "leave") {
      open.pop();
      if (step.scope.kind === "let") for (const binder of step.scope.binders) defined.set(binder, definition);
    } else {
      definition.active++;
      const awaited = step.kind === "instance" ? defined.get(step.binder) : undefined;
      (awaited?.uses ?? ready).push({ constraint: step, definition });
      continue;
    }
    boundaries.push({ step, next: open[open.length - 1] });
  }
  return { ready, boundaries };
}

function hasPredicates(constraint: Constraint): boolean {
  return constraint.kind === "instance"
    ? Boolean(constraint.binder.scheme?.predicates.length)
    : constraint.kind === "predicate";
}
