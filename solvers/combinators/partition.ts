// Heeren, section 7.4.2. The engine and the binders hold each part's solution, so fusing them takes no work.
import { type Var, variablesOf } from "../../engine/index.ts";
import type { Conflict } from "../conflict.ts";
import type { Binder, Constraint } from "../constraint.ts";
import { type Flattened, flatten } from "../ordering/flatten.ts";
import { DEFAULT_ORDERING } from "../ordering/ordering.ts";
import { place } from "../run.ts";
import { type Scheme, UNKNOWN } from "../scheme.ts";
import type { Solver } from "../solver.ts";
import { exists, type Let, type Rigid, strict, TRUTH, type Tree } from "../tree.ts";
import { compose } from "./compose.ts";

/** What ties constraints together: a type variable, or a name whose scheme has to be solved along with its uses. */
type Tie = Var | Binder;

/** A definition being rebuilt, or the whole tree. */
interface Open {
  readonly variables: readonly Var[];
  readonly trees: Tree[];
  /** The depth of the outermost definition that binds something which this one mentions. */
  reach: number;
}

/** Solves the independent parts of a tree one by one, so that each reports its own conflicts. */
export function partition(solver: Solver, name: string = `partition(${solver.name})`): Solver {
  return compose(name, [solver], ([inner]) => (tree, theory) => {
    const flattened = flatten(tree, inner.ordering ?? DEFAULT_ORDERING);
    place(flattened.variables, theory.engine.level);
    const conflicts: Conflict[] = [];
    for (const part of partsOf(flattened)) {
      const found = inner.solve(strict(part), theory);
      if (found.length === 0) continue;
      conflicts.push(...found);
      for (const unit of part) if (unit.kind === "let") for (const binder of unit.binders) binder.scheme = UNKNOWN;
    }
    return conflicts;
  });
}

/** A definition that shares nothing with its context is a part, and comes before its uses. */
function partsOf({ variables, steps }: Flattened): Tree[][] {
  const closed: Tree[][] = [];
  const open: Open[] = [{ variables, trees: [], reach: 0 }];
  const depths = new Map<Tie, number>(variables.map((variable) => [variable, 0]));
  const defining = new Set<Binder>();
  /** For each tree outside every definition, the ties that are bound there. */
  const outermost: Tie[][] = [[]];

  const mention = (ties: readonly Tie[]): void => {
    const current = open[open.length - 1];
    for (const tie of ties) {
      const depth = depths.get(tie) ?? 0;
      current.reach = Math.min(current.reach, depth);
      if (depth === 0) outermost[outermost.length - 1].push(tie);
    }
  };
  const add = (tree: Tree): void => {
    open[open.length - 1].trees.push(tree);
    if (open.length === 1) outermost.push([]);
  };
  const tiesOf = (constraint: Constraint): Tie[] => {
    if (constraint.kind === "equal") return variablesOf(constraint.found, constraint.expected);
    if (constraint.kind === "predicate") return variablesOf(constraint.term);
    const { binder, type } = constraint;
    if (depths.has(binder)) return [binder, ...variablesOf(type)];
    if (binder.scheme === null || defining.has(binder)) return variablesOf(type, binder.type);
    return [...variablesOf(type), ...freeIn(binder.scheme)];
  };

  for (const step of steps) {
    if (step.kind === "enter") {
      const { scope } = step;
      for (const variable of step.variables) if (!depths.has(variable)) depths.set(variable, open.length);
      open.push({ variables: step.variables, trees: [], reach: open.length });
      for (const binder of bindersOf(scope)) defining.add(binder);
      if (scope.kind === "let") mention(scope.binders.flatMap(({ type }) => variablesOf(type)));
      else mention([...variablesOf(scope.type), ...freeIn(scope.scheme)]);
    } else if (step.kind === "leave") {
      const { scope } = step;
      const { variables: own, trees, reach } = open.pop() as Open;
      const definition = exists(own, strict(trees));
      const tree = scope.kind === "let" ? { ...scope, definition, body: TRUTH } : { ...scope, definition };
      // What a restriction keeps out of a scheme belongs to the enclosing definition.
      const isClosed = reach === open.length && !(scope.kind === "let" && scope.restriction);
      for (const binder of bindersOf(scope)) depths.set(binder, isClosed ? Infinity : open.length - 1);
      const outer = open[open.length - 1];
      outer.reach = Math.min(outer.reach, reach);
      mention(bindersOf(scope));
      if (isClosed) closed.push([tree]);
      else add(tree);
    } else {
      mention(tiesOf(step));
      add(step);
    }
  }
  return [...closed, ...connected(open[0].trees, outermost)];
}

function bindersOf(scope: Let | Rigid): readonly Binder[] {
  return scope.kind === "let" ? scope.binders : [];
}

function freeIn({ variables, type }: Scheme): Var[] {
  const quantified = new Set(variables);
  return variablesOf(type).filter((variable) => !quantified.has(variable));
}

/** Gathers the trees that ties connect, and keeps their order. */
function connected(trees: readonly Tree[], ties: readonly (readonly Tie[])[]): Tree[][] {
  const holders = new Map<Tie, number[]>();
  for (const i of trees.keys()) for (const tie of ties[i]) if (!holders.get(tie)?.push(i)) holders.set(tie, [i]);
  const left = new Set(trees.keys());
  const parts: Tree[][] = [];
  for (const first of left) {
    const part = new Set([first]);
    for (const i of part) {
      left.delete(i);
      for (const tie of ties[i]) {
        for (const other of holders.get(tie) ?? []) part.add(other);
        holders.delete(tie);
      }
    }
    parts.push([...part].sort((a, b) => a - b).map((i) => trees[i]));
  }
  return parts;
}
