import { type Binder, def, exists, flatten, type Ordering, strict, TRUTH, type Tree } from "../../solvers/index.ts";

interface Open {
  readonly trees: Tree[];
  /** The monomorphic names that it uses. */
  readonly binders: Set<Binder>;
  readonly close: (tree: Tree) => Tree;
}

/** The tree with its constraints in a row, as an ordering takes them. Only definitions still nest. */
export function ordered(whole: Tree, ordering: Ordering): Tree {
  const { variables, steps } = flatten(whole, ordering);
  const generalised = new Set<Binder>();
  const open: Open[] = [{ trees: [], binders: new Set(), close: (tree) => exists(variables, tree) }];
  for (const step of steps) {
    const { trees, binders } = open[open.length - 1];
    if (step.kind === "enter") {
      const { scope } = step;
      if (scope.kind === "let") for (const binder of scope.binders) generalised.add(binder);
      const close = (tree: Tree): Tree => ({ ...scope, definition: exists(step.variables, tree) });
      open.push({ trees: [], binders: new Set(), close });
    } else if (step.kind === "leave") {
      const tree = closed(open.pop() as Open);
      open[open.length - 1].trees.push(tree);
    } else {
      trees.push(step);
      if (step.kind === "instance" && step.binder.scheme === null && !generalised.has(step.binder)) {
        binders.add(step.binder);
      }
    }
  }
  return closed(open[0]);
}

/** All that follows a `let` becomes its body. */
function closed({ trees, binders, close }: Open): Tree {
  const row = trees.reduceRight(
    (rest, tree) => (tree.kind === "let" ? { ...tree, body: rest } : strict([tree, rest])),
    TRUTH,
  );
  return close(def([...binders], row));
}
