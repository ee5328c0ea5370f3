// The constraint tree and the type graph of each top-level group, as plain data for drawing.
import { APPLY, Atom, type Span, type Term } from "../../engine/index.ts";
import {
  type Constraint,
  DEFAULT_ORDERING,
  flatten,
  type GraphPicture,
  type Ordering,
  pictureOfGraph,
  type Solver,
  type Tree,
} from "../../solvers/index.ts";
import { DEFAULT_SOLVER } from "../bundled.ts";
import type { Told } from "../calculus.ts";
import type { System } from "../system/system.ts";
import { explained, Notation } from "./notation.ts";

interface Explained {
  readonly span?: Span;
  readonly reason?: string;
}

interface TreeNode {
  readonly kind: "node" | "strict" | "let" | "rigid" | "leaf";
  /** Its construct, or what it defines. */
  readonly label: string;
  /** A position in the list of nodes. The root has none. */
  readonly parent: number | null;
  readonly constraints: (Explained & {
    readonly text: string;
    /** Its place in the chosen order, from 1. */
    readonly number: number;
    /** Whether it is what the parent demands, and so belongs on the line to that. */
    readonly fromParent: boolean;
  })[];
}

export interface Picture {
  /** Each node comes after its parent, and after its siblings to the left. */
  readonly tree: readonly TreeNode[];
  readonly graph: GraphPicture<string, Explained>;
}

/** An `onTell` for `infer`, which adds a picture to `all` for each tree. Both halves name variables alike. */
export function pictures(all: Picture[], system: System, solver: Solver = DEFAULT_SOLVER): (told: Told) => void {
  return (told) => {
    if (told.kind !== "tree") return;
    const notation = new Notation(system);
    const tree = nodesOf(told.tree, solver.ordering ?? DEFAULT_ORDERING, notation);
    const symbol = (term: Term, arity: number): string => {
      if (term === APPLY) return "@";
      return term instanceof Atom && arity > 0 ? term.name : notation.type(term);
    };
    all.push({ tree, graph: pictureOfGraph(told.tree, system, solver, { symbol, origin: explained }) });
  };
}

function nodesOf(whole: Tree, ordering: Ordering, notation: Notation): TreeNode[] {
  const constraints = flatten(whole, ordering).steps.filter((step) => "origin" in step);
  const numbers = new Map(constraints.map((constraint, i) => [constraint, i + 1]));
  const nodes: TreeNode[] = [];
  const pending: [Tree, number | null][] = [[whole, null]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const own: TreeNode["constraints"] = [];
    const add = (constraint: Constraint, fromParent: boolean): void => {
      const { text, span, reason } = notation.line(constraint, 0);
      own.push({ text, span, reason, number: numbers.get(constraint) as number, fromParent });
    };
    let [root] = next;
    for (; "tree" in root; root = root.tree) {
      if (root.kind === "attach" || root.kind === "fromParent") add(root.constraint, root.kind === "fromParent");
      else if (root.kind === "spread" && !ordering.spreading) for (const use of root.constraints) add(use, false);
    }
    const [kind, label, children] = shapeOf(root, notation);
    if (root.kind === "receive" && ordering.spreading) add(root.constraint, false);
    if (root.kind === "equal" || root.kind === "predicate" || root.kind === "instance") add(root, false);
    nodes.push({ kind, label, parent: next[1], constraints: own });
    for (const child of children.toReversed()) pending.push([child, nodes.length - 1]);
  }
  return nodes;
}

function shapeOf(root: Tree, notation: Notation): [TreeNode["kind"], string, readonly Tree[]] {
  if (root.kind === "node") return ["node", root.construct ?? "", root.children];
  if (root.kind === "strict") return ["strict", "", root.children];
  if (root.kind === "let") return ["let", notation.binders(root.binders), [root.definition, root.body]];
  return root.kind === "rigid"
    ? ["rigid", notation.rigid(root.type, root.scheme), [root.definition]]
    : ["leaf", "", []];
}
