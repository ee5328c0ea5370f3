// The default ordering is the order in which a tree is written. Every definition takes it, so it has a short cut.
import { pulse, type Var } from "../../engine/index.ts";
import type { Tree } from "../tree.ts";
import type { Flattened, Step } from "./flatten.ts";

/** What the walk `inOrderTopFirstPost` gives, with spreading. Null if the tree has a phase. */
export function asWritten(tree: Tree): Flattened | null {
  const steps: Step[] = [];
  const outer: Var[][] = [];
  let variables: Var[] = [];
  const pending: (Tree | Extract<Step, { kind: "leave" }>)[] = [];
  for (let item: (typeof pending)[number] | undefined = tree; item !== undefined; ) {
    pulse();
    switch (item.kind) {
      case "attach":
        steps.push(item.constraint);
        item = item.tree;
        continue;
      case "fromParent":
        pending.push(item.constraint);
        item = item.tree;
        continue;
      case "exists":
        for (const variable of item.variables) variables.push(variable);
        item = item.tree;
        continue;
      case "def":
      case "spread":
        item = item.tree;
        continue;
      case "node":
      case "strict":
        for (let i = item.children.length - 1; i >= 0; i--) pending.push(item.children[i]);
        break;
      case "receive":
        steps.push(item.constraint);
        break;
      case "let":
      case "rigid":
        if (item.kind === "let") pending.push(item.body);
        pending.push({ kind: "leave", scope: item }, item.definition);
        outer.push(variables);
        variables = [];
        steps.push({ kind: "enter", scope: item, variables });
        break;
      case "leave":
        variables = outer.pop() as Var[];
        steps.push(item);
        break;
      case "phase":
        return null;
      default:
        steps.push(item);
    }
    item = pending.pop();
  }
  return { variables, steps };
}
