import { pulse, Var, variablesOf } from "../../engine/index.ts";
import type { Constraint } from "../constraint.ts";
import type { Let, Rigid, Tree } from "../tree.ts";
import type { Ordering } from "./ordering.ts";
import { phased } from "./phase.ts";
import { type Child, inOrderTopFirstPost, type TreeWalk } from "./walk.ts";
import { asWritten } from "./written.ts";

/** The steps of a definition stand between its `enter` and its `leave`. */
export type Step =
  | Constraint
  | { readonly kind: "enter"; readonly scope: Let | Rigid; readonly variables: Var[] }
  | { readonly kind: "leave"; readonly scope: Let | Rigid };

export interface Flattened {
  /** The variables that are bound outside every definition. */
  readonly variables: readonly Var[];
  readonly steps: readonly Step[];
}

/** A subtree that is yet to be ordered: its root, the constraints attached to it, and the walk of its parent. */
interface Subtree {
  readonly kind: "subtree";
  readonly root: Extract<Tree, { kind: "node" | "strict" | "receive" }> | Let | Rigid | Constraint;
  readonly down: readonly Item[];
  readonly walk: TreeWalk;
}

type Item =
  | Step
  | Subtree
  | { readonly kind: "top"; readonly tree: Tree; readonly walk: TreeWalk }
  | { readonly kind: "run"; readonly items: readonly Item[] };

export function flatten(tree: Tree, ordering: Ordering): Flattened {
  const { walk, walks, spreading, phases } = ordering;
  const unphased = walk === inOrderTopFirstPost && spreading && !walks?.size ? asWritten : flattenUnphased;
  // Few trees have phases, so the others are not searched for them.
  const plain = phases?.size ? null : unphased(tree, ordering);
  return plain ?? (unphased(phased(tree, phases), ordering) as Flattened);
}

/**
 * A walk sees each subtree as one item, which is expanded in its turn. So flattening is linear for every walk. Gives
 * null if the tree has a phase.
 */
function flattenUnphased(tree: Tree, { walk: outermost, walks, spreading }: Ordering): Flattened | null {
  const steps: Step[] = [];
  const scopes: Var[][] = [[]];
  const pending: Item[] = [top(tree, outermost)];
  let hasPhase = false;

  const schedule = (items: readonly Item[]): void => {
    for (let i = items.length - 1; i >= 0; i--) pending.push(items[i]);
  };

  const childOf = (subtree: Tree, walk: TreeWalk): Child<Item> => {
    const variables = scopes[scopes.length - 1];
    let down = NONE;
    let up = NONE;
    for (let root = subtree; ; root = root.tree) {
      switch (root.kind) {
        case "attach":
          down = adding(down, root.constraint);
          break;
        case "fromParent":
          up = adding(up, root.constraint);
          break;
        case "exists":
          for (const variable of root.variables) variables.push(variable);
          break;
        case "phase":
          hasPhase = true;
          break;
        case "def":
          break;
        case "spread":
          if (spreading) break;
          for (const use of root.constraints) {
            down = adding(down, use);
            // A use is as monomorphic as its binder, also in a `let` that is generalised before the two are equated.
            if (use.type instanceof Var && use.type.ref === null) variables.push(use.type);
            else variables.push(...variablesOf(use.type));
          }
          break;
        default:
          return [itemOf(root, down, walk, spreading), up.length > 1 ? up.reverse() : up];
      }
    }
  };

  const expand = ({ root, down, walk }: Subtree): readonly Item[] => {
    if (root.kind === "node") {
      if (root.children.length === 0 && down.length <= 1) return down;
      const own = walks === undefined || root.construct === undefined ? walk : (walks.get(root.construct) ?? outermost);
      const children = new Array<Child<Item>>(root.children.length);
      for (let i = 0; i < children.length; i++) children[i] = childOf(root.children[i], own);
      return own(down, children);
    }
    const items = inStrictOrder(root, walk, spreading);
    return down.length === 0 ? items : walk(down, [[{ kind: "run", items }, []]]);
  };

  for (let item = pending.pop(); item !== undefined && !hasPhase; item = pending.pop()) {
    pulse();
    switch (item.kind) {
      case "subtree":
        schedule(expand(item));
        continue;
      case "top":
        schedule(item.walk(NONE, [childOf(item.tree, item.walk)]));
        continue;
      case "run":
        schedule(item.items);
        continue;
      case "enter":
        scopes.push(item.variables);
        break;
      case "leave":
        scopes.pop();
    }
    steps.push(item);
  }
  return hasPhase ? null : { variables: scopes[0], steps };
}

/** Most lists of constraints have one item or none, and the first push on an empty array makes room for seventeen. */
const NONE: Item[] = [];

function adding(items: Item[], item: Item): Item[] {
  if (items === NONE) return [item];
  items.push(item);
  return items;
}

/** A subtree with just one constraint has just one order, and so needs no expanding. */
function itemOf(root: Subtree["root"], down: readonly Item[], walk: TreeWalk, spreading: boolean): Item {
  if (down.length === 1 && root.kind === "node" && root.children.length === 0) return down[0];
  if (down.length === 0 && root.kind === "instance") return root;
  if (down.length === 0 && root.kind === "receive" && spreading) return root.constraint;
  return { kind: "subtree", root, down, walk };
}

function top(tree: Tree, walk: TreeWalk): Item {
  return { kind: "top", tree, walk };
}

function inStrictOrder(root: Exclude<Subtree["root"], { kind: "node" }>, walk: TreeWalk, spreading: boolean): Item[] {
  switch (root.kind) {
    case "strict":
      return root.children.map((child) => top(child, walk));
    case "receive":
      return spreading ? [root.constraint] : NONE;
    case "let":
      return [...definitionOf(root, walk), top(root.body, walk)];
    case "rigid":
      return definitionOf(root, walk);
    default:
      return [root];
  }
}

function definitionOf(scope: Let | Rigid, walk: TreeWalk): Item[] {
  return [{ kind: "enter", scope, variables: [] }, top(scope.definition, walk), { kind: "leave", scope }];
}
