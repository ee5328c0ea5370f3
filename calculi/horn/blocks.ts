// Definitions, clauses and statements as terms.
import { each, list, type Span, struct, type Term } from "../../engine/index.ts";
import { components } from "../components.ts";
import { type Block, blockOf, type Signed } from "../declarations.ts";
import type * as Syntax from "../syntax/tree.ts";
import { abstracted, expression } from "./expressions.ts";
import { entering, pattern, under } from "./patterns.ts";
import type { Translating, Translation } from "./translation.ts";

export interface Definition {
  readonly binding: Syntax.Binding;
  readonly pattern: Term;
  readonly names: readonly Signed[];
  body: Term;
}

/** Definitions that are bound together. */
export interface Group {
  readonly definitions: readonly Definition[];
  readonly recursive: boolean;
}

/** `inner` under a `let` or a `letrec` for each binding group. */
export function* block(
  tr: Translation,
  whole: { span: Span },
  declarations: readonly Syntax.LocalDeclaration[],
  recursive: boolean,
  inner: Translating,
): Translating {
  const groups = yield* bindingGroups(tr, declarations, recursive);
  const body = yield inner;
  leave(tr, groups);
  return groups.reduceRight((rest: Term, group) => bind(tr, whole, group, rest), body);
}

/** Brings the definitions into scope, and gives their groups, each after those that it needs. */
function* bindingGroups(
  tr: Translation,
  declarations: readonly Syntax.LocalDeclaration[],
  recursive: boolean,
): Translating<Group[]> {
  const { cx } = tr;
  const definitions: Definition[] = [];
  for (const one of blockOf(declarations, cx.inference.source, cx.report).bindings)
    definitions.push(yield* leftSide(tr, one));

  const needs = new Map<Definition, Definition[]>();
  let current: Definition[] | null = null;
  const enter = (): void => {
    for (const definition of definitions) tr.bind(namesOf(definition), () => current?.push(definition));
  };
  if (recursive) enter();
  for (const definition of definitions) {
    current = [];
    needs.set(definition, current);
    definition.body = yield rightSide(tr, definition);
  }
  current = null;
  if (!recursive) enter();
  if (cx.isOCaml) return [{ definitions, recursive }];
  return groupsOf(definitions, (definition) => needs.get(definition) ?? []);
}

export function groupsOf(all: readonly Definition[], needs: (of: Definition) => readonly Definition[]): Group[] {
  return components(all, needs).map((definitions) => {
    const [first, second] = definitions;
    return { definitions, recursive: second !== undefined || needs(first).includes(first) };
  });
}

function leave(tr: Translation, groups: readonly Group[]): void {
  for (const { definitions } of groups) tr.unbind(definitions.flatMap(namesOf));
}

function namesOf({ names }: Definition): string[] {
  return names.map(({ name }) => name.name);
}

/** OCaml's `let … and …` binds a tuple, since no definition of it sees another. */
export function bind(tr: Translation, whole: { span: Span }, { definitions, recursive }: Group, ...body: Term[]): Term {
  if (recursive) {
    return tr.node(whole, "letrec", list(definitions.map((one) => struct("-", one.pattern, one.body))), ...body);
  }
  const together = (terms: readonly Term[]): Term => (terms.length === 1 ? terms[0] : struct("tuple", list(terms)));
  const sides = (["pattern", "body"] as const).map((side) => together(definitions.map((one) => one[side])));
  return tr.node(whole, "let", ...sides, ...body);
}

/** A definition whose body is yet to be translated. A signature goes on a variable of a pattern, or else on the body. */
export function* leftSide(tr: Translation, { binding, names }: Block["bindings"][number]): Translating<Definition> {
  const signatures = new Map(names.map(({ name, signature }) => [name.name, signature?.type]));
  const variable = (name: Syntax.Name): Term => {
    const written = signatures.get(name.name);
    return written ? tr.annotated(written, tr.binder(name), written) : tr.binder(name);
  };
  const left = binding.kind === "function" ? tr.binder(binding.name) : yield pattern(tr, binding.pattern, variable);
  return { binding, pattern: left, names, body: left };
}

export function* rightSide(tr: Translation, { binding, names }: Definition): Translating {
  if (binding.kind === "pattern") return yield rightHandSide(tr, binding.rhs);
  const [{ patterns, rhs }, another] = binding.clauses;
  const body = another
    ? tr.node(binding, "function", list(yield* each(binding.clauses, (one) => clause(tr, one))))
    : abstracted(tr, binding, ...(yield* under(tr, patterns, rightHandSide(tr, rhs))));
  const written = names[0].signature?.type;
  return written ? tr.annotated(written, body, written) : body;
}

export function* clause(tr: Translation, node: Syntax.Clause): Translating {
  const [patterns, body] = yield* under(tr, node.patterns, rightHandSide(tr, node.rhs));
  return tr.node(node, "clause", list(patterns), body);
}

function* rightHandSide(tr: Translation, rhs: Syntax.RightHandSide): Translating {
  return yield rhs.where.length === 0 ? branches(tr, rhs) : block(tr, rhs, rhs.where, true, branches(tr, rhs));
}

function* branches(tr: Translation, rhs: Syntax.RightHandSide): Translating {
  const terms: Term[] = [];
  for (const { guard, body } of rhs.branches) {
    if (guard === null) return yield expression(tr, body);
    terms.push(struct("-", yield expression(tr, guard), yield expression(tr, body)));
  }
  return tr.node(rhs, "guarded", list(terms));
}

/** The statements of a `do` or a comprehension, and the result that is in their scope. */
export function* statements(
  tr: Translation,
  all: readonly Syntax.Statement[],
  result: Translating,
): Translating<[Term, Term]> {
  const terms: Term[] = [];
  const exits: (() => void)[] = [];
  for (const statement of all) {
    if (statement.kind === "let") {
      const groups = yield* bindingGroups(tr, statement.declarations, true);
      for (const group of groups) terms.push(bind(tr, statement, group));
      exits.push(() => leave(tr, groups));
    } else if (statement.kind === "generator") {
      const source = yield expression(tr, statement.expression);
      const [[bound], names] = yield* entering(tr, [statement.pattern]);
      terms.push(tr.node(statement, "bind", bound, source));
      exits.push(() => tr.unbind(names));
    } else terms.push(tr.node(statement, "then", yield expression(tr, statement.expression)));
  }
  const body = yield result;
  for (const exit of exits) exit();
  return [list(terms), body];
}
