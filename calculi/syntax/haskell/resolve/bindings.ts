import { cover, unchain } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { between } from "../../reading/operand.ts";
import type * as Tree from "../../tree.ts";
import { binder } from "../names.ts";
import type { Equation, Local } from "../phrases.ts";
import { type Deep, descend } from "./deep.ts";
import { expression, plain, type Resolved } from "./expressions.ts";
import { bindingHead, type Head, patternHead, signedName } from "./heads.ts";
import type { Scope } from "./scope.ts";

function toFixity({ keyword, precedence: digit, operators, span }: Local & { kind: "fixity" }): Tree.FixityDeclaration {
  const precedence = Number(digit?.value ?? 9);
  if (digit !== null && precedence > 9)
    throw new Flaw(`expected a precedence from 0 to 9, found ${digit.value}`, digit.span);
  const associativity = keyword === "infixl" ? "left" : keyword === "infixr" ? "right" : "none";
  const names = unchain(operators).map(({ operator: { name, span } }) => binder({ name, span }));
  return { kind: "fixity", fixity: { associativity, precedence }, operators: names, span };
}

export function declareFixities(phrases: readonly Local[], scope: Scope): void {
  for (const phrase of phrases) {
    if (phrase.kind !== "fixity") continue;
    const { operators, fixity } = toFixity(phrase);
    for (const { name } of operators) scope.declare(name, fixity);
  }
}

const NO_DECLARATIONS: Tree.RightHandSide["where"] = [];

function* clause(head: Head, bound: readonly Tree.Name[], equation: Equation, scope: Scope): Deep<Tree.Clause> {
  const mark = scope.enter();
  scope.bind(bound);
  const where = equation.where === null ? NO_DECLARATIONS : yield* descend(locals(equation.where.items, scope));
  const written = unchain(equation.branches);
  // The tree keeps this array, and one that is pushed on keeps spare room.
  const branches = new Array<Tree.Branch>(written.length);
  for (let i = 0; i < written.length; i++) {
    const { guard, body } = written[i];
    const condition = guard && ((yield expression(guard.condition, scope)) as Resolved).node;
    const { node, extent } = plain(body) ?? ((yield expression(body, scope)) as Resolved);
    branches[i] = { kind: "branch", guard: condition, body: node, span: guard ? cover(guard.bar, extent) : extent };
  }
  scope.leave(mark);
  const last = equation.where ?? branches[branches.length - 1];
  const span = last === branches[0] ? last.span : between(branches[0], last);
  return {
    kind: "clause",
    patterns: head.patterns,
    rhs: { kind: "rhs", branches, where, span },
    span: cover(head.start, span),
  };
}

export function alternative(equation: Equation, scope: Scope): Deep<Tree.Clause> {
  const head = patternHead(equation.left, scope);
  return clause(head, head.bound, equation, scope);
}

/** An equation becomes a binding of one clause. `known` is its head, if that has been read. */
export function* declaration(phrase: Local, scope: Scope, known: Head | null = null): Deep<Tree.LocalDeclaration> {
  if (phrase.kind === "fixity") return toFixity(phrase);
  if (phrase.kind === "signature") {
    const runs = unchain(phrase.names);
    const type = phrase.type();
    return { kind: "signature", names: runs.map(signedName), type, span: between(runs[0].last, type) };
  }
  const head = known ?? bindingHead(phrase.left, scope);
  const only = yield* clause(head, head.name === null ? [] : head.bound, phrase, scope);
  if (head.name === null) return { kind: "pattern", pattern: head.patterns[0], rhs: only.rhs, span: only.span };
  return { kind: "function", name: head.name, clauses: [only], span: only.span };
}

/** The block of a `let` or a `where`. Its names and fixities stay in scope until the caller leaves. */
export function* locals(phrases: readonly Local[], scope: Scope): Deep<Tree.LocalDeclaration[]> {
  const heads = phrases.map((phrase) => (phrase.kind === "equation" ? bindingHead(phrase.left, scope) : null));
  for (const head of heads) if (head !== null) scope.bind(head.name === null ? head.bound : [head.name]);
  declareFixities(phrases, scope);
  const declarations: Tree.LocalDeclaration[] = [];
  for (const [index, phrase] of phrases.entries()) declarations.push(yield* declaration(phrase, scope, heads[index]));
  return joinClauses(declarations);
}

/** Joins adjacent equations of one function. Two of a plain variable stay apart, to be reported as duplicates. */
export function joinClauses<T extends Tree.Declaration>(declarations: readonly T[]): T[] {
  const joined: T[] = [];
  let clauses: Tree.Clause[] = [];
  for (const next of declarations) {
    const last = joined.at(-1);
    if (last?.kind === "function" && next.kind === "function" && continues(last, next)) {
      if (last.clauses !== clauses) clauses = [...last.clauses];
      clauses.push(next.clauses[0]);
      joined[joined.length - 1] = { ...last, clauses, span: between(last, next) };
    } else joined.push(next);
  }
  return joined;
}

function continues(last: Tree.FunctionBinding, next: Tree.FunctionBinding): boolean {
  const { name, span } = next.name;
  if (last.name.name !== name) return false;
  const expected = last.clauses[0].patterns.length;
  const found = next.clauses[0].patterns.length;
  if (expected === found) return expected > 0;
  const parameters = expected === 1 ? "1 parameter" : `${expected} parameters`;
  throw new Flaw(`expected ${parameters}, as in the first equation of \`${name}\`, found ${found}`, span);
}
