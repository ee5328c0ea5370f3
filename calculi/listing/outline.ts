// Binders are written as in Pottier's "Hindley-Milner Elaboration in Applicative Style".
import { match, P } from "ts-pattern";
import { evaluate, type Recursion, type Var } from "../../engine/index.ts";
import type { Origin, Tree } from "../../solvers/index.ts";
import { explained, type Line, type Notation } from "./notation.ts";

/**
 * A constraint tree as lines. Only binders nest: a node's own constraint comes before its children, and what a parent
 * demands of a child after it. `∃` is widened to the nearest definition, as solvers do.
 */
export function outline(whole: Tree, notation: Notation): Line[] {
  const lines: (Line | null)[] = [];

  function* scope(tree: Tree, depth: number): Recursion<void> {
    const at = lines.push(null) - 1;
    const variables: Var[] = [];
    yield visit(tree, depth, variables);
    // Written last, so that variables are named in the order of their use.
    if (variables.length > 0) lines[at] = { kind: "exists", depth, text: `∃${notation.variables(variables)}.` };
  }

  function* visit(tree: Tree, depth: number, variables: Var[]): Recursion<void> {
    const here = (...trees: readonly Tree[]): Recursion<void>[] => trees.map((part) => visit(part, depth, variables));
    const open = (kind: Line["kind"], text: string, origin?: Origin): void => {
      lines.push({ kind, depth, text, ...(origin && explained(origin)) });
    };
    function* body(rest: Tree): Recursion<void> {
      if (rest.kind === "node" && rest.children.length === 0) return;
      open("in", "in");
      // So that a chain of definitions does not drift to the right.
      yield visit(rest, rest.kind === "let" ? depth : depth + 1, variables);
    }

    yield* match<Tree, readonly Recursion<void>[]>(tree)
      .with({ kind: P.union("equal", "predicate", "instance") }, (constraint) => {
        lines.push(notation.line(constraint, depth));
        return [];
      })
      .with({ kind: P.union("node", "strict") }, ({ children }) =>
        children.map((child) => visit(child, depth, variables)),
      )
      .with({ kind: "attach" }, ({ constraint, tree }) => here(constraint, tree))
      .with({ kind: "fromParent" }, ({ constraint, tree }) => here(tree, constraint))
      .with({ kind: "receive" }, ({ constraint }) => here(constraint))
      .with({ kind: P.union("spread", "phase") }, ({ tree }) => here(tree))
      .with({ kind: "exists" }, ({ variables: bound, tree }) => {
        for (const variable of bound) variables.push(variable);
        return here(tree);
      })
      .with({ kind: "def" }, ({ binders, tree }) => {
        if (binders.length === 0) return here(tree);
        open("def", `def ${notation.binders(binders)} in`);
        return [visit(tree, depth + 1, variables)];
      })
      .with({ kind: "let" }, ({ binders, definition, body: rest, origin }) => {
        open("let", `let ${notation.binders(binders)} where`, origin);
        return [scope(definition, depth + 1), body(rest)];
      })
      .with({ kind: "rigid" }, ({ scheme, type, definition, origin }) => {
        open("rigid", `rigid ${notation.rigid(type, scheme)} where`, origin);
        return [scope(definition, depth + 1)];
      })
      .exhaustive();
  }

  evaluate(scope(whole, 0));
  return lines.filter((line) => line !== null);
}
