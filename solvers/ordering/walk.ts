// The tree walks of Hage and Heeren's "Strategies for solving constraints in program analysis", section 4.1.

/** A subtree, and the constraints that its parent associates with it. */
export type Child<T> = readonly [subtree: T, up: readonly T[]];

/** Orders the constraints of one node: its own (`down`), its subtrees, and those that it associates with them. */
export type TreeWalk = <T>(down: readonly T[], children: readonly Child<T>[]) => readonly T[];

const subtrees = <T>(children: readonly Child<T>[]): T[] => children.map(([subtree]) => subtree);
const ups = <T>(children: readonly Child<T>[]): T[] => children.flatMap(([, up]) => up);

export const bottomUp: TreeWalk = (down, children) => [...subtrees(children), ...ups(children), ...down];
export const topDown: TreeWalk = (down, children) => [...down, ...ups(children), ...subtrees(children)];

/** Bottom-up on `f a b` as if it were `(f a) b`: each argument is checked before the next is typed. */
export const curriedBottomUp: TreeWalk = (down, children) => [
  ...bottomUp([], children.slice(0, 2)),
  ...children.slice(2).flatMap(([subtree, up]) => [subtree, ...up]),
  ...down,
];

/** An in-order walk: a node's own constraints come first or last, and what it demands of a subtree before or after it. */
function variation(top: "first" | "last", demands: "pre" | "post"): TreeWalk {
  return <T>(down: readonly T[], children: readonly Child<T>[]) => {
    let size = down.length + children.length;
    for (const child of children) size += child[1].length;
    const order = new Array<T>(size);
    let at = 0;
    if (top === "first") for (const constraint of down) order[at++] = constraint;
    for (const child of children) {
      if (demands === "post") order[at++] = child[0];
      for (const constraint of child[1]) order[at++] = constraint;
      if (demands === "pre") order[at++] = child[0];
    }
    if (top === "last") for (const constraint of down) order[at++] = constraint;
    return order;
  };
}

/** Finds an error at the first subexpression that does not fit, and equates shapes while they are still small. */
export const inOrderTopFirstPost: TreeWalk = variation("first", "post");

export const WALKS: ReadonlyMap<string, TreeWalk> = new Map([
  ["bottom-up", bottomUp],
  ["top-down", topDown],
  ["in-order-top-first-pre", variation("first", "pre")],
  ["in-order-top-first-post", inOrderTopFirstPost],
  ["in-order-top-last-pre", variation("last", "pre")],
  ["in-order-top-last-post", variation("last", "post")],
]);

/** From right to left. */
export function reversed(walk: TreeWalk): TreeWalk {
  return (down, children) => walk(down, children.toReversed());
}

/** A node's own constraints; its first subtree and the demands on that; its other subtrees and the demands on those. */
export const PIECES = ["c", "e1", "c1", "e2", "c2"] as const;

/** Takes the pieces in the given order. These are the choices that Lee and Yi's algorithm G leaves open. */
export function piecewise(order: readonly (typeof PIECES)[number][]): TreeWalk {
  return (down, children) => {
    const [first, rest] = [children.slice(0, 1), children.slice(1)];
    const pieces = { c: down, e1: subtrees(first), c1: ups(first), e2: subtrees(rest), c2: ups(rest) };
    return order.flatMap((piece) => pieces[piece]);
  };
}
