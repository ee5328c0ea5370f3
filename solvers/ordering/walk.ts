/** A subtree, and the constraints that its parent associates with it. */
export type Child<T> = readonly [subtree: T, up: readonly T[]];

/** Orders the constraints of one node: its own (`down`), its subtrees, and those that it associates with them. */
export type TreeWalk = <T>(down: readonly T[], children: readonly Child<T>[]) => readonly T[];

/**
 * A node's own shape first, then each subtree, followed at once by what the node demands of it. An error is thus found
 * at the first subexpression that does not fit, and shapes are equated while they are still small.
 */
export const inOrderTopFirstPost: TreeWalk = (down, children) => {
  const order = down.slice();
  for (const [subtree, up] of children) order.push(subtree, ...up);
  return order;
};
