import { type Chain, cover, type Span, unchain } from "../../../engine/base.ts";
import { Flaw } from "../reading/flaw.ts";
import { extentOf, infix, juxtapose, type Operand } from "../reading/operand.ts";
import { type Token, toConstructor, toName, toVariable } from "../reading/token.ts";
import type { Clause, Expression, Pattern } from "../tree.ts";
import { levelOf, Precedence } from "./precedence.ts";

export type Resolved = Operand<Expression>;

/**
 * An expression as the grammar yields it: a flat run, in which `let … in`, `fun … ->`, `if … then` and `match … ->` are
 * prefix operators, and `;`, `else` and `| p ->` are infix. So a chain of them needs no right recursion.
 */
export type Run = Chain<Item>;

export type Item =
  | { readonly kind: "atom"; readonly atom: Resolved }
  | { readonly kind: "infix" | "sign"; readonly token: Token }
  | { readonly kind: "binder"; readonly start: Span; build(body: Resolved, span: Span): Expression }
  | { readonly kind: "arm"; readonly bar: Span; readonly arm: Arm }
  | Conditional
  | Matching;

/** `p when e ->` */
export interface Arm {
  readonly pattern: Operand<Pattern>;
  readonly guard: Resolved | null;
}

interface Conditional {
  readonly kind: "if";
  readonly start: Span;
  readonly condition: Expression;
}

/** `match`, `function` or `try`, up to the body of its first arm. */
interface Matching {
  readonly kind: "match";
  readonly start: Span;
  readonly arm: Arm;
  build(clauses: Clause[], span: Span): Expression;
}

/** `arm` is the one being read, and `clauses` those before it. */
type Arms = Matching & { readonly clauses: Chain<Clause> | null };

const NO_DECLARATIONS: Clause["rhs"]["where"] = [];

export function clause(patterns: Pattern[], start: Span, guard: Resolved | null, body: Resolved): Clause {
  const span = guard === null ? body.extent : cover(guard.extent, body.extent);
  const branches = [{ kind: "branch", guard: guard?.node ?? null, body: body.node, span } as const];
  return {
    kind: "clause",
    patterns,
    rhs: { kind: "rhs", branches, where: NO_DECLARATIONS, span },
    span: cover(start, span),
  };
}

function withBody({ clauses, arm: { pattern, guard } }: Arms, body: Resolved): Chain<Clause> {
  return { before: clauses, last: clause([pattern.node], pattern.extent, guard, body) };
}

/** OCaml folds a sign into the number after it, so `-1.5` is a float. */
function signed(sign: Token, { node, extent }: Resolved): Expression {
  const span = cover(sign.span, extent);
  const negative = sign.text[0] === "-";
  if (node.kind === "literal" && (node.type === "float" || (node.type === "integer" && sign.text.length === 1))) {
    return { ...node, value: negative ? `-${node.value}`.replace("--", "") : node.value, span };
  }
  if (negative) return { kind: "negation", operator: toName(sign), operand: node, span };
  return { kind: "application", callee: { ...toVariable(sign), name: `~${sign.text}` }, args: [node], span };
}

function apply(atoms: readonly Resolved[]): Resolved {
  const { node, extent } = atoms[0];
  if (atoms.length <= 2 || node.kind !== "constructor" || node.span !== extent) return juxtapose(atoms);
  const advice = `write several as a tuple, as in \`${node.name} (a, b)\``;
  throw new Flaw(`expected one argument after a constructor, found more; ${advice}`, extentOf(atoms.slice(1)));
}

/** Groups a run by OCaml's precedences. Its atoms are already resolved, so nothing here recurs. */
class Resolver {
  /** What has ended at a `;` of a list. */
  readonly elements: Resolved[] = [];
  private readonly stack = new Precedence<Expression, Conditional | Arms>((elements, span) => ({
    kind: "tuple",
    elements,
    span,
  }));
  private atoms: Resolved[] = [];

  constructor(
    items: readonly Item[],
    private readonly listing: boolean,
  ) {
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (item.kind === "infix" && item.token.type === ";" && endsSequence(items[index + 1])) {
        this.atoms = [this.stack.reduce(this.operand(), ";")];
      } else this.add(item);
    }
    this.elements.push(this.stack.finish(this.operand()));
  }

  private operand(): Resolved {
    const { atoms } = this;
    this.atoms = [];
    return apply(atoms);
  }

  private add(item: Item): void {
    const { stack } = this;
    if (item.kind === "atom") this.atoms.push(item.atom);
    else if (item.kind === "binder") stack.prefix("body", (body) => item.build(body, cover(item.start, body.extent)));
    else if (item.kind === "if") this.conditional(item, null);
    else if (item.kind === "match") this.arms({ ...item, clauses: null });
    else if (item.kind === "arm") this.arm(item.bar, item.arm);
    else if (item.kind === "sign") stack.prefix("unary", (operand) => signed(item.token, operand));
    else this.infix(item.token, this.operand());
  }

  private infix(token: Token, left: Resolved): void {
    const { stack } = this;
    if (token.type === ",") stack.comma(left);
    else if (token.type === ";") this.semicolon(stack.reduce(left, ";"));
    else if (token.type === "else") this.otherwise(token, left);
    else if (token.type === "<-") this.assignment(token, left);
    else {
      const operator = token.type === "::" ? toConstructor(token) : toVariable(token);
      stack.infix(left, levelOf(token.text), (l, r) => infix(l, operator, r));
    }
  }

  private semicolon(first: Resolved): void {
    if (this.listing && this.stack.idle) this.elements.push(first);
    else {
      this.stack.prefix(";", (second) => {
        return { kind: "sequence", first: first.node, second: second.node, span: extentOf([first, second]) };
      });
    }
  }

  private assignment(arrow: Token, { node, extent }: Resolved): void {
    if (node.kind !== "index" || node.span !== extent) {
      throw new Flaw("expected `a.(i)` or `s.[i]` before `<-`; a reference is assigned with `:=`", arrow.span);
    }
    this.stack.prefix("<-", (value) => ({ ...node, value: value.node, span: cover(extent, value.extent) }));
  }

  /** Waits for the consequent, or if that is given, for the alternative. */
  private conditional(open: Conditional, consequent: Expression | null): void {
    const close = ({ node, extent }: Resolved): Expression => ({
      kind: "if",
      condition: open.condition,
      consequent: consequent ?? node,
      alternative: consequent && node,
      span: cover(open.start, extent),
    });
    this.stack.prefix("if", close, consequent === null ? open : undefined);
  }

  private otherwise(token: Token, last: Resolved): void {
    const found = this.stack.resume(last, (open) => open.kind === "if");
    if (found === null) {
      throw new Flaw(
        "found `else` with no `if` open; a `;` ends an `if`, unless it is between `begin` and `end`",
        token.span,
      );
    }
    this.conditional(found[0], found[1].node);
  }

  private arms(open: Arms): void {
    const close = (body: Resolved): Expression =>
      open.build(unchain(withBody(open, body)), cover(open.start, body.extent));
    this.stack.prefix("body", close, open);
  }

  private arm(bar: Span, arm: Arm): void {
    const found = this.stack.resume(this.operand(), (open) => open.kind === "match");
    if (found === null) throw new Flaw("found `|` with no `match`, `function` or `try` open", bar);
    this.arms({ ...found[0], arm, clauses: withBody(...found) });
  }
}

/** A `;` may have nothing after it. */
function endsSequence(next: Item | undefined): boolean {
  return next === undefined || next.kind === "infix" || next.kind === "arm";
}

export function resolve(run: Run): Resolved {
  const { before, last } = run;
  if (before === null && last.kind === "atom") return last.atom;
  const items = unchain(run);
  if (items.every((item) => item.kind === "atom")) return apply(items.map(({ atom }) => atom));
  return new Resolver(items, false).elements[0];
}

/** The elements of a list or an array. A `;` inside a `let`, `fun` or match arm belongs to that. */
export function resolveElements(run: Run | null): Resolved[] {
  return run === null ? [] : new Resolver(unchain(run), true).elements;
}
