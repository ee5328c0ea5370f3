import { type Var, variablesOf } from "../../engine/index.ts";
import type { Constraint } from "../constraint.ts";
import type { Let, Rigid, Tree } from "../tree.ts";
import type { Child, TreeWalk } from "./walk.ts";

export interface Ordering {
  readonly walk: TreeWalk;
  readonly spreading: boolean;
}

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

/** A subtree that is yet to be ordered: its root, and the constraints attached to it. */
interface Subtree {
  readonly kind: "subtree";
  readonly root: Extract<Tree, { kind: "node" | "strict" | "receive" }> | Let | Rigid | Constraint;
  readonly down: readonly Item[];
}

type Item = Step | Subtree | { readonly kind: "top"; readonly tree: Tree } | { readonly kind: "run"; items: Item[] };

/** A walk sees each subtree as one item, which is expanded in its turn. So flattening is linear for every walk. */
export function flatten(tree: Tree, { walk, spreading }: Ordering): Flattened {
  const steps: Step[] = [];
  const scopes: Var[][] = [[]];
  const pending: Item[] = [top(tree)];

  const schedule = (items: readonly Item[]): void => {
    for (let i = items.length - 1; i >= 0; i--) pending.push(items[i]);
  };

  const childOf = (subtree: Tree): Child<Item> => {
    const variables = scopes[scopes.length - 1];
    const down: Item[] = [];
    const up: Item[] = [];
    let root = subtree;
    for (; "tree" in root; root = root.tree) {
      if (root.kind === "attach") down.push(root.constraint);
      else if (root.kind === "fromParent") up.unshift(root.constraint);
      else if (root.kind === "exists") for (const variable of root.variables) variables.push(variable);
      else if (root.kind === "spread" && !spreading) {
        for (const use of root.constraints) {
          down.push(use);
          // A use is as monomorphic as its binder, also in a `let` that is generalised before the two are equated.
          variables.push(...variablesOf(use.type));
        }
      }
    }
    return [{ kind: "subtree", root, down }, up];
  };

  const expand = ({ root, down }: Subtree): readonly Item[] => {
    if (root.kind === "node") return walk(down, root.children.map(childOf));
    const items = inStrictOrder(root, spreading);
    return down.length === 0 ? items : walk(down, [[{ kind: "run", items }, []]]);
  };

  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    if (item.kind === "top") schedule(walk([], [childOf(item.tree)]));
    else if (item.kind === "subtree") schedule(expand(item));
    else if (item.kind === "run") schedule(item.items);
    else {
      if (item.kind === "enter") scopes.push(item.variables);
      if (item.kind === "leave") scopes.pop();
      steps.push(item);
    }
  }
  return { variables: scopes[0], steps };
}

function top(tree: Tree): Item {
  return { kind: "top", tree };
}

function inStrictOrder(root: Exclude<Subtree["root"], { kind: "node" }>, spreading: boolean): Item[] {
  switch (root.kind) {
    case "strict":
      return root.children.map(top);
    case "receive":
      return spreading ? [root.constraint] : [];
    case "let":
      return [...definitionOf(root), top(root.body)];
    case "rigid":
      return definitionOf(root);
    default:
      return [root];
  }
}

function definitionOf(scope: Let | Rigid): Item[] {
  return [{ kind: "enter", scope, variables: [] }, top(scope.definition), { kind: "leave", scope }];
}
