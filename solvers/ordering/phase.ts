// Phasing (Heeren, section 5.3.3): lower phases come first, but nothing leaves a strict node or a definition.
import { each, evaluate, type Recursion } from "../../engine/index.ts";
import { node, strict, TRUTH, type Tree } from "../tree.ts";

const DEFAULT_PHASE = 5;

/** Where a subtree stands: among whose phases, in which of them, and within which construct. */
interface Position {
  readonly map: Map<number, Tree[]>;
  readonly phase: number;
  readonly construct: string | undefined;
}

/** The tree with strict nodes in place of its phases, and of those that `byConstruct` gives. */
export function phased(whole: Tree, byConstruct: ReadonlyMap<string, number> = new Map()): Tree {
  function* top(tree: Tree, construct: string | undefined): Recursion<Tree> {
    const map = new Map<number, Tree[]>();
    yield move(tree, { map, phase: DEFAULT_PHASE, construct });
    const phases = [...map].sort(([a], [b]) => a - b).map(([, trees]) => (trees.length > 1 ? node(trees) : trees[0]));
    return phases.length > 1 ? strict(phases) : phases[0];
  }

  function* move(tree: Tree, to: Position): Recursion<Tree> {
    const trees = to.map.get(to.phase) ?? [];
    to.map.set(to.phase, trees);
    // It precedes what is moved out of it.
    const slot = trees.push(TRUTH) - 1;
    const rest = yield visit(tree, to);
    trees[slot] = to.construct === undefined ? rest : node([rest], to.construct);
    return TRUTH;
  }

  function* visit(tree: Tree, at: Position, isAttached: boolean = false): Recursion<Tree> {
    const construct = isAttached ? undefined : constructOf(tree);
    const phase = construct === undefined ? undefined : byConstruct.get(construct);
    if (phase !== undefined && phase !== at.phase) return yield move(tree, { ...at, phase });
    switch (tree.kind) {
      case "node": {
        const inner = { ...at, construct: tree.construct ?? at.construct };
        return node(yield* each(tree.children, (child) => visit(child, inner)), tree.construct);
      }
      case "strict":
        return strict(yield* each(tree.children, (child) => top(child, at.construct)));
      case "phase":
        return yield (tree.phase === at.phase ? visit : move)(tree.tree, { ...at, phase: tree.phase });
      case "let":
        return {
          ...tree,
          definition: yield top(tree.definition, at.construct),
          body: yield top(tree.body, at.construct),
        };
      case "rigid":
        return { ...tree, definition: yield top(tree.definition, at.construct) };
      default:
        return "tree" in tree ? { ...tree, tree: yield visit(tree.tree, at, tree.kind === "attach") } : tree;
    }
  }

  return evaluate(top(whole, undefined));
}

/** The construct of the node that constraints are attached to. They go where it goes. */
function constructOf(tree: Tree): string | undefined {
  let root = tree;
  while (root.kind === "attach") root = root.tree;
  return root.kind === "node" ? root.construct : undefined;
}
