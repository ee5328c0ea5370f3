// Blocks of recursive definitions. Solvers give variables their levels, so a definition's constraint does not depend on
// its binding group: one pass generates the constraints and finds the dependencies, and the groups are formed after.
import type { Var } from "../../engine/index.ts";
import {
  type Binder,
  exists,
  letIn,
  node,
  rigid,
  type Scheme,
  strict,
  TRUTH,
  type Tree,
  typeVariable,
} from "../../solvers/index.ts";
import { components } from "../components.ts";
import { type Declared, gather } from "../declarations.ts";
import type { LocalDeclaration } from "../syntax/tree.ts";
import { functionBinding } from "./clauses.ts";
import { type Context, declared, type Entry, monomorphic, type Rule } from "./context.ts";
import * as reasons from "./reasons.ts";

export interface Definition extends Declared, Entry {
  readonly binder: Binder;
  /** The definitions of its block whose inferred types it uses. A signature breaks the dependency. */
  readonly needs: Definition[];
  tree: Tree;
  /** Whether no error has been found in it. */
  sound: boolean;
}

/** Definitions that are generalised together, or one that has a signature. */
export type Group = readonly Definition[];

/** Runs `body` in the scope of local declarations. */
export function* withDeclarations(cx: Context, declarations: readonly LocalDeclaration[], body: Rule): Rule {
  if (declarations.length === 0) return yield body;
  const { definitions } = gather(declarations, cx.inference.source, (error) => cx.report(error));
  const groups = yield* bindingGroups(cx, definitions);
  const tree = yield body;
  cx.unbind(groups.flat());
  return groups.reduceRight((inner, group) => bindGroup(group, inner), tree);
}

/** Brings the definitions into scope, and gives their groups, each after those that it needs. */
export function* bindingGroups(cx: Context, block: readonly Declared[]): Rule<Group[]> {
  let current: Definition | null = null;
  const definitions = block.map(({ binding, signature }) => {
    const { errors } = cx;
    const { name } = binding.name;
    const binder = signature ? declared(name, cx.schemeOf(signature.type)) : monomorphic(name, typeVariable());
    const used = signature ? undefined : (): void => void current?.needs.push(self);
    const self: Definition = { binding, signature, binder, used, needs: [], tree: TRUTH, sound: cx.errors === errors };
    return self;
  });
  cx.bind(definitions);
  for (const definition of definitions) {
    const { errors } = cx;
    current = definition;
    definition.tree = yield constraintOf(cx, definition);
    definition.sound &&= cx.errors === errors;
  }
  current = null;
  return components(definitions, ({ needs }) => needs);
}

function* constraintOf(cx: Context, { binding, signature, binder }: Definition): Rule {
  const mark = cx.mark();
  if (signature === undefined) {
    const tree = yield functionBinding(cx, binding, binder.type);
    return exists([binder.type as Var], cx.exists(mark, tree));
  }
  const type = cx.fresh();
  const tree = cx.exists(mark, yield functionBinding(cx, binding, type, signature));
  const origin = { span: signature.type.span, reason: reasons.signature(binder.name), related: binding.span };
  return rigid(binder.scheme as Scheme, type, tree, origin);
}

export function bindGroup(group: Group, body: Tree): Tree {
  const [{ binding, signature, tree }] = group;
  if (signature) return strict([tree, body]);
  const origin = { span: binding.name.span, reason: reasons.definition(binding.name.name, false) };
  const binders = group.map(({ binder }) => binder);
  return letIn(binders, node(group.map((definition) => definition.tree)), body, origin);
}
