// Blocks of recursive definitions (Heeren, section 6.6). Solvers give variables their levels, so a definition's
// constraint does not depend on its binding group: one pass generates the constraints and finds the dependencies, and
// the groups are formed after.
import { evaluate, type Term, type Var } from "../../../engine/index.ts";
import {
  attach,
  type Binder,
  equal,
  exists,
  instance,
  letIn,
  monomorphismRestriction,
  node,
  type Origin,
  rigid,
  type Scheme,
  strict,
  TRUTH,
  type Tree,
  typeVariable,
  UNKNOWN,
} from "../../../solvers/index.ts";
import { components, eachComponent } from "../../components.ts";
import { type Block, blockOf, type Signed } from "../../declarations.ts";
import type { Binding, FunctionBinding, LocalDeclaration, Name, PatternBinding, Signature } from "../../syntax/tree.ts";
import { functionBinding, rightHandSide } from "../clauses.ts";
import type { Context, Rule } from "../context.ts";
import { declared, type Entry } from "../environment.ts";
import { Bound, pattern } from "../patterns.ts";
import * as reasons from "../reasons.ts";

/** A name that a binding defines. */
export interface Member extends Entry {
  readonly name: Name;
  /** One in error counts as absent. */
  readonly signature: Signature | undefined;
  /** Gets the type that the binding gives the name. Without a signature, this is also what its uses see. */
  readonly inferred: Binder;
}

export interface Definition {
  readonly binding: Binding;
  members: readonly Member[];
  /** The members of its block whose inferred types it uses. A signature breaks the dependency. */
  needs: { readonly member: Member; readonly definition: Definition }[];
  /** With classes: the definitions whose signatures it uses. */
  readonly mentions: Definition[];
  /** Whether the monomorphism restriction applies (Haskell 98 Report, section 4.5.5). */
  restricted: boolean;
  tree: Tree;
  /** Whether an error has been reported in it, and whether it uses a doubtful name from outside its block. */
  faulty: boolean;
  doubtful: boolean;
}

/** Definitions that are generalised together, or a function that has a signature. */
export type Group = readonly Definition[];

/** Runs `body` in the scope of local declarations. */
export function* withDeclarations(cx: Context, declarations: readonly LocalDeclaration[], body: Rule): Rule {
  const { bindings, undefinedOperators } = blockOf(declarations, cx.inference.source, cx.report);
  for (const operator of undefinedOperators) reportFixity(cx, operator);
  const groups = yield* bindingGroups(cx, bindings, (members) => cx.bind(members));
  const tree = yield body;
  for (const group of groups) for (const { members } of group) cx.unbind(members);
  return groups.reduceRight((inner, group) => bindGroup(group, inner), tree);
}

export function reportFixity(cx: Context, { name, span }: Name): void {
  cx.complain(`the fixity of \`${name}\` has no definition beside it`, span);
}

/** Has `bind` bring the names into scope, and gives their groups, each after those that it needs. */
export function* bindingGroups(
  cx: Context,
  block: Block["bindings"],
  bind: (members: readonly Member[]) => void,
): Rule<Group[]> {
  const { definitions, generate } = declareBlock(cx, block, bind);
  for (const definition of definitions) yield* generate(definition);
  return components(definitions, needsOf);
}

/** The same groups. Each is generated only when it is asked for, so the constraints of a module are never all alive. */
export function topLevelGroups(
  cx: Context,
  block: Block["bindings"],
  bind: (members: readonly Member[]) => void,
): { readonly definitions: Group; readonly groups: Iterable<Group> } {
  const { definitions, generate } = declareBlock(cx, block, bind);
  const groups = eachComponent(definitions, (definition) => {
    evaluate(generate(definition));
    return needsOf(definition);
  });
  return { definitions, groups };
}

function needsOf({ needs }: Definition): Definition[] {
  return needs.map(({ definition }) => definition);
}

function declareBlock(
  cx: Context,
  block: Block["bindings"],
  bind: (members: readonly Member[]) => void,
): { readonly definitions: Group; generate(definition: Definition): Rule<void> } {
  let current: Definition | null = null;
  const isOpen = (): boolean => current !== null;
  const schemes = new Map<Signature, Scheme | null>();

  const memberOf = (definition: Definition, { name, signature }: Signed): Member => {
    // It gets its variable in `generate`. One made here would be old by then, and drag its value into the old generation.
    const inferred: Binder = { name: name.name, type: UNKNOWN.type, scheme: null };
    if (signature && !schemes.has(signature)) schemes.set(signature, cx.schemeOf(signature.type));
    const scheme = signature && schemes.get(signature);
    const mentioned = cx.classes ? (): void => void current?.mentions.push(definition) : undefined;
    if (scheme) return { name, signature, inferred, binder: declared(name.name, scheme), used: mentioned };
    definition.faulty ||= scheme === null;
    const used = (): void => void current?.needs.push({ member, definition });
    const member: Member = { name, signature: undefined, inferred, binder: inferred, used, isOpen };
    return member;
  };

  const definitions = block.map(({ binding, names }) => {
    const definition: Definition = {
      binding,
      members: [],
      needs: [],
      mentions: [],
      restricted: false,
      tree: TRUTH,
      faulty: false,
      doubtful: false,
    };
    definition.members = names.map((signed) => memberOf(definition, signed));
    definition.restricted = cx.classes !== null && isRestricted(definition, cx);
    bind(definition.members);
    return definition;
  });

  function* generate(definition: Definition): Rule<void> {
    const { errors, doubts } = cx;
    const { binding, members } = definition;
    current = definition;
    for (const { inferred } of members) inferred.type = typeVariable();
    definition.tree = yield binding.kind === "function"
      ? functionOf(cx, binding, members[0])
      : patternOf(cx, binding, members);
    definition.faulty ||= cx.errors > errors;
    definition.doubtful = cx.doubts > doubts;
    current = null;
  }
  return { definitions, generate };
}

/** An expression that is typed by itself is as general as it can be. */
function isRestricted({ binding, members }: Definition, cx: Context): boolean {
  if (binding.kind === "pattern") return true;
  return binding.clauses[0].patterns.length === 0 && !members[0].signature && !cx.inference.isQuery?.(binding.name);
}

function* functionOf(cx: Context, binding: FunctionBinding, member: Member): Rule {
  const mark = cx.mark();
  const { signature, inferred } = member;
  cx.annotate(binding.name, inferred.type);
  const body = yield functionBinding(cx, binding, inferred.type, signature);
  const tree = exists([inferred.type as Var], cx.exists(mark, body));
  return signature ? against(member, inferred.type, tree, binding) : tree;
}

function* patternOf(cx: Context, binding: PatternBinding, members: readonly Member[]): Rule {
  const mark = cx.mark();
  const type = cx.fresh();
  const bound = new Bound(cx);
  let left = yield pattern(cx, binding.pattern, type, bound);
  for (const { name, inferred } of members) {
    const origin = { span: name.span, reason: reasons.definition(name.name, false) };
    left = attach(equal(bound.variables.get(name.name)?.type as Term, inferred.type, origin), left);
  }
  const origin = ({ span }: { span: Origin["span"] }): Origin => ({
    span,
    reason: reasons.MATCHED,
    related: binding.pattern.span,
  });
  const right = yield rightHandSide(cx, binding.rhs, { type, origin });
  return exists(
    members.map(({ inferred }) => inferred.type as Var),
    cx.exists(mark, node([left, right], "binding")),
  );
}

/** `tree` holds with `type` at the member's signature. */
function against({ name, signature, binder }: Member, type: Term, tree: Tree, binding: Binding): Tree {
  const origin = {
    span: (signature as Signature).type.span,
    reason: reasons.signature(name.name),
    related: binding.span,
  };
  return rigid(binder.scheme as Scheme, type, tree, origin);
}

/** A variable of a pattern is generalised like any other, and then checked against its signature. */
function signatureCheck(member: Member, signature: Signature, binding: Binding): Tree {
  const type = typeVariable();
  const origin = {
    span: member.name.span,
    reason: reasons.definition(member.name.name, true),
    related: signature.type.span,
  };
  return against(member, type, exists([type], instance(member.inferred, type, origin)), binding);
}

function hasRestriction({ restricted }: Definition): boolean {
  return restricted;
}

function bindGroup(group: Group, body: Tree): Tree {
  const [{ binding, members, tree }] = group;
  if (binding.kind === "function" && members[0].signature) return strict([tree, body]);
  const binders: Binder[] = [];
  const checks: Tree[] = [];
  for (const definition of group) {
    for (const member of definition.members) {
      binders.push(member.inferred);
      if (member.signature) checks.push(signatureCheck(member, member.signature, definition.binding));
    }
  }
  const definition = node(group.map(({ tree }) => tree));
  const restriction = group.some(hasRestriction) ? monomorphismRestriction : undefined;
  const rest = checks.length === 0 ? body : strict([...checks, body]);
  return letIn(binders, definition, rest, reasons.binding(binding), restriction);
}

/** As in Hugs, what the monomorphism restriction leaves open at the top level is defaulted at once. */
export function bindTopLevel(groups: readonly Group[]): Tree {
  const tree = groups.reduceRight((inner, group) => bindGroup(group, inner), TRUTH);
  const first = groups.find((group) => group.some(hasRestriction))?.find(hasRestriction);
  return first ? letIn([], tree, TRUTH, reasons.restricted(first.binding, first.members[0]?.inferred)) : tree;
}
