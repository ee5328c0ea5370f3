import { cover, type GrammarSymbol, unchain } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { bare, between, juxtapose, nodes } from "../../reading/operand.ts";
import { extend, first, type Rules } from "../../reading/rules.ts";
import { LITERALS, type Token, toLiteral, toVariable } from "../../reading/token.ts";
import type { For, ValueGroup, Variable } from "../../tree.ts";
import { unsupported } from "../outside.ts";
import { type Arm, type Item, type Resolved, type Run, resolve, resolveElements } from "../runs.ts";
import { bindingRules, constrained } from "./bindings.ts";
import { type PatternSymbols, toPattern } from "./patterns.ts";
import { type TypeSymbols, toQualified, toType } from "./types.ts";

export interface ExpressionSymbols {
  readonly expression: GrammarSymbol<Run>;
  readonly values: GrammarSymbol<() => ValueGroup>;
}

function grouped(l: Token, run: Run | null, r: Token): Resolved {
  const span = between(l, r);
  return { node: run === null ? { kind: "tuple", elements: [], span } : resolve(run).node, extent: span };
}

/** `Stdlib.( + )` starts as `a.(i)` does, so the module's name has been read as a constructor. */
function qualified({ node, extent }: Resolved, operator: Variable, r: Token): Resolved {
  if (node.kind !== "constructor" || node.span !== extent) {
    throw new Flaw(`expected an expression, found \`${operator.name}\``, operator.span);
  }
  return bare({ ...operator, name: `${node.name}.${operator.name}`, span: cover(extent, r.span) });
}

/** What can be an argument. */
function simpleRules(
  g: Rules,
  { type }: TypeSymbols,
  names: PatternSymbols,
  expression: GrammarSymbol<Run>,
): GrammarSymbol<Resolved> {
  const t = g.token;
  const inside = g.optional(expression);
  const closed = g.oneOf<Resolved>(LITERALS, (literal) => bare(toLiteral(literal)));
  closed
    .or(names.variable, names.variant)
    .is([t("qlident")], (name) => bare(toVariable(name)))
    .is([t("prefix"), closed], (operator, operand) => juxtapose([bare(toVariable(operator)), operand]))
    .is([t("("), inside, t(")")], grouped)
    .is([t("begin"), inside, t("end")], grouped)
    .is([t("("), expression, t(":"), type, t(")")], (l, run, _, given, r) => {
      return bare({
        kind: "annotation",
        expression: resolve(run).node,
        type: toQualified(toType(given)),
        span: between(l, r),
      });
    });

  const simple = g.nonterminal<Resolved>("simple").or(closed);
  simple.is([simple, t("."), t("("), names.operator, t(")")], (module, _dot, _l, operator, r) =>
    qualified(module, operator, r),
  );
  const list =
    (kind: "list" | "array") =>
    (l: Token, run: Run | null, r: Token): Resolved => {
      return bare({ kind, elements: nodes(resolveElements(run)), span: between(l, r) });
    };
  closed.is([t("["), inside, t("]")], list("list")).is([t("[|"), inside, t("|]")], list("array"));
  for (const [container, opener, closer] of [
    ["array", "(", ")"],
    ["string", "[", "]"],
  ] as const) {
    simple.is([simple, t("."), t(opener), expression, t(closer)], ({ node, extent }, _dot, _l, run, r) => {
      const span = cover(extent, r.span);
      if (node.kind === "constructor" && node.span === extent) throw new Flaw(unsupported("modules"), span);
      return bare({ kind: "index", container, target: node, index: resolve(run).node, value: null, span });
    });
  }
  return simple;
}

/** Operands that are neither functions nor arguments. */
function statementRules(
  g: Rules,
  simple: GrammarSymbol<Resolved>,
  expression: GrammarSymbol<Run>,
): GrammarSymbol<Resolved> {
  const t = g.token;
  const counter = g
    .oneOf<For["counter"]>(["lident"], toVariable)
    .is([t("_")], ({ span }) => ({ kind: "wildcard", span }));
  const direction = g.oneOf(["to", "downto"], ({ type }) => type as For["direction"]);
  return g
    .nonterminal<Resolved>("statement")
    .is([t("assert"), simple], (l, { node, extent }) =>
      bare({ kind: "assert", condition: node, span: cover(l.span, extent) }),
    )
    .is([t("while"), expression, t("do"), expression, t("done")], (l, condition, _, body, r) => {
      return bare({ kind: "while", condition: resolve(condition).node, body: resolve(body).node, span: between(l, r) });
    })
    .is(
      [t("for"), counter, t("="), expression, direction, expression, t("do"), expression, t("done")],
      (l, counter, _is, start, direction, end, _do, inside, r) => {
        const [from, to, body] = nodes([start, end, inside].map(resolve));
        return bare({ kind: "for", counter, from, direction, to, body, span: between(l, r) });
      },
    );
}

export function expressionRules(g: Rules, types: TypeSymbols, patterns: PatternSymbols): ExpressionSymbols {
  const t = g.token;
  const expression = g.nonterminal<Run>("expression");
  const simple = simpleRules(g, types, patterns, expression);
  const statement = statementRules(g, simple, expression);
  const values = bindingRules(g, types, patterns, expression);

  const arm = g.nonterminal<Arm>("arm").is([patterns.pattern, g.after("when", expression), t("->")], (run, guard) => {
    return { pattern: toPattern(run), guard: guard && resolve(guard) };
  });
  const firstArm = g.nonterminal<Arm>("first arm").is([g.optional(t("|")), arm], (_, only) => only);

  const prefix = g
    .oneOf<Item>(["sign"], (token) => ({ kind: "sign", token }))
    .is([t("if"), expression, t("then")], ({ span }, run) => ({
      kind: "if",
      start: span,
      condition: resolve(run).node,
    }))
    .is([values, t("in")], (later) => {
      const { recursive, bindings: declarations, span: start } = later();
      return {
        kind: "binder",
        start,
        build: (body, span) => ({ kind: "let", recursive, declarations, body: body.node, span }),
      };
    })
    .is([t("fun"), g.some(patterns.simple), g.after(":", types.factor), t("->")], ({ span: start }, chain, type) => {
      const parameters = nodes(unchain(chain));
      return {
        kind: "binder",
        start,
        build: (body, span) => ({ kind: "lambda", parameters, body: constrained(type, body).node, span }),
      };
    })
    .is([t("function"), firstArm], ({ span: start }, arm) => {
      return { kind: "match", start, arm, build: (clauses, span) => ({ kind: "cases", clauses, span }) };
    })
    .is([t("match"), expression, t("with"), firstArm], ({ span: start }, run, _, arm) => {
      const scrutinee = resolve(run).node;
      return { kind: "match", start, arm, build: (clauses, span) => ({ kind: "case", scrutinee, clauses, span }) };
    })
    .is([t("try"), expression, t("with"), firstArm], ({ span: start }, run, _, arm) => {
      const body = resolve(run).node;
      return { kind: "match", start, arm, build: (clauses, span) => ({ kind: "try", body, clauses, span }) };
    });

  const addAtom = (before: Run | null, atom: Resolved): Run => extend<Item>(before, { kind: "atom", atom });
  const addInfix = (before: Run, token: Token): Run => extend<Item>(before, { kind: "infix", token });
  // A run that lacks its last operand; one that ends in an application; in any operand; in a `;`.
  const [open, applied, run, paused] = ["open", "applied", "run", "paused"].map((name) => g.nonterminal<Run>(name));
  open
    .or(paused)
    .is([prefix], first)
    .is([open, prefix], extend)
    .is([run, g.oneOf(["operator", "sign", "=", "*", "::", ":=", "<-", ","], (token) => token)], addInfix)
    .is([expression, t("else")], addInfix)
    .is([expression, t("|"), arm], (before, { span }, arm) => extend<Item>(before, { kind: "arm", bar: span, arm }));
  applied
    .is([simple], (atom) => addAtom(null, atom))
    .is([open, simple], addAtom)
    .is([applied, simple], addAtom);
  run
    .or(applied)
    .is([statement], (atom) => addAtom(null, atom))
    .is([open, statement], addAtom);
  paused.is([run, t(";")], addInfix);
  return { expression: expression.or(run, paused), values };
}
