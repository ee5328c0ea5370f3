// A type graph as plain data, for drawing.
import { Firing, now, type Term, Var } from "../../engine/index.ts";
import type { Origin } from "../constraint.ts";
import { flatten } from "../ordering/flatten.ts";
import { DEFAULT_ORDERING } from "../ordering/ordering.ts";
import type { Solver, Theory } from "../solver.ts";
import type { Tree } from "../tree.ts";
import { Recorder } from "./equations.ts";
import { TypeGraph } from "./graph.ts";
import { Groups } from "./groups.ts";
import { analyse } from "./removal.ts";

/** Vertices and edges are referred to by their positions. */
export interface GraphPicture<Label, Place> {
  /** Vertices of one `group` have to be the same type. */
  readonly vertices: readonly {
    readonly label: Label;
    readonly isVariable: boolean;
    readonly children: readonly number[];
    readonly group: number;
  }[];
  /** The initial edges, in the order of solving. */
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly origins: readonly Place[];
    /** The rule that told it. */
    readonly rule?: string;
  }[];
  /** Implied edges join each two vertices of a clique. */
  readonly cliques: readonly (readonly number[])[];
  /** For each error, the constraint to blame and its paths. The ends of an infinite path are the same. */
  readonly errors: readonly {
    readonly blamed: Place;
    readonly paths: readonly { readonly ends: readonly [number, number]; readonly edges: readonly number[] }[];
  }[];
}

interface Describer<Label, Place> {
  /** Of a variable, a constant, or a functor that has so many arguments. */
  symbol(term: Term, arity: number): Label;
  origin(origin: Origin): Place;
}

/** Leaves the tree unsolved. */
export function pictureOfGraph<Label, Place>(
  tree: Tree,
  theory: Theory,
  solver: Solver,
  describe: Describer<Label, Place>,
): GraphPicture<Label, Place> {
  const { engine } = theory;
  const { ordering = DEFAULT_ORDERING, heuristics = new Set(["number"]) } = solver;
  const start = now();
  const recorder = new Recorder(theory);
  const equations = engine.untraced(() => {
    const checkpoint = engine.checkpoint();
    try {
      recorder.record(flatten(tree, ordering));
      return recorder.equations.slice();
    } finally {
      engine.rollback(checkpoint);
      engine.resetSteps();
    }
  });
  const graph = new TypeGraph(equations, start);
  const groups = new Groups(graph, () => true);
  const { failedAt } = recorder;
  const occursCheck = !engine.rationalTrees;
  const removals = failedAt === null ? [] : analyse(graph, { heuristics, occursCheck, failedAt }).removals;
  const alike = [...groups.constructors.values()].flatMap((heads) =>
    [...heads.values()].filter(({ length }) => length > 1),
  );
  return {
    vertices: graph.vertices.map((vertex) => ({
      label: describe.symbol(isStale(vertex.symbol) ? new Var() : vertex.symbol, vertex.children.length),
      isVariable: vertex.symbol instanceof Var,
      children: vertex.children.map(({ id }) => id),
      group: groups.of(vertex),
    })),
    edges: graph.edges.map(({ left, right, origins, equation: { cause } }) => ({
      from: left.id,
      to: right.id,
      origins: origins.map(describe.origin),
      ...(cause instanceof Firing && { rule: cause.rule.name }),
    })),
    cliques: alike
      .flatMap((like) => like[0].children.map((_, i) => [...new Set(like.map(({ children }) => children[i].id))]))
      .filter(({ length }) => length > 1),
    errors: removals.map(({ suspects, paths }) => ({
      blamed: describe.origin(suspects[0].origin),
      paths: paths.map(({ ends, edges }) => ({
        ends: [ends[0].id, ends[1].id],
        edges: edges.map(({ number }) => number),
      })),
    })),
  };
}

/** Undoing does not unbind the variables that solving made. */
function isStale(symbol: Term): boolean {
  return symbol instanceof Var && symbol.ref !== null;
}
