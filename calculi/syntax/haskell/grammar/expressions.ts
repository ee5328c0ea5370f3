import { type Chain, type GrammarSymbol, type Nonterminal, unchain } from "../../../../engine/base.ts";
import { between } from "../../reading/operand.ts";
import { extend, first, type Rules } from "../../reading/rules.ts";
import { LITERALS, type Token, toConstructor, toLiteral, toName, toVariable } from "../../reading/token.ts";
import type { Field } from "../../tree.ts";
import { toOperator } from "../names.ts";
import type { Atom, Block, Branch, Equation, Local, Operator, Prefix, Run, Statement } from "../phrases.ts";
import type { TypeSymbols } from "./types.ts";

export interface ExpressionSymbols {
  readonly expression: GrammarSymbol<Run>;
  readonly local: GrammarSymbol<Local>;
  readonly locals: GrammarSymbol<Block<Local>>;
}

/** Items between `open` and `close`, which are braces or what layout puts in their place. Any item may be empty. */
function block<T>(g: Rules, item: GrammarSymbol<T>): GrammarSymbol<Block<T>> {
  const items = g.nonterminal<Chain<T> | null>("items");
  items
    .is([], () => null)
    .is([item], first)
    .is([items, g.token(";")], (before) => before)
    .is([items, g.token(";"), item], (before, _, last) => extend(before, last));
  return g
    .nonterminal<Block<T>>("block")
    .is([g.token("open"), items, g.token("close")], (l, chain, r) => ({ items: unchain(chain), span: between(l, r) }));
}

/** Operands with operators between them. `open` is such a run that still lacks its last operand. */
function runOf(
  g: Rules,
  prefix: GrammarSymbol<Prefix>,
  atom: GrammarSymbol<Atom>,
  operator: GrammarSymbol<Operator>,
): { readonly run: Nonterminal<Run>; readonly open: GrammarSymbol<Run> } {
  const run = g.nonterminal<Run>("run");
  const open = g.nonterminal<Run>("open");
  const applied = g.nonterminal<Run>("applied");
  open.is([prefix], first).is([open, prefix], extend).is([run, operator], extend);
  applied
    .is([atom], first)
    .is([open, atom], extend)
    .is([applied, atom], extend)
    .is([applied, g.token("select"), g.token("label")], (before, dot, label) => {
      return extend(before, { kind: "selector", label: toName(label), span: between(dot, label) });
    });
  return { run: run.or(applied), open };
}

function parentheses(l: Token, elements: Run[], r: Token): Atom {
  return { kind: "parentheses", elements, span: between(l, r) };
}

export function expressionRules(g: Rules, { qualified, tupleConstructor, label }: TypeSymbols): ExpressionSymbols {
  const t = g.token;
  const expression = g.nonterminal<Run>("expression");
  const atom = g.nonterminal<Atom>("atom");
  const local = g.nonterminal<Local>("local");
  const locals = block(g, local);

  const name = g
    .oneOf<Operator["operator"]>(["varid", "qvarid"], toVariable)
    .or(g.oneOf(["conid", "qconid"], toConstructor));
  const operator = g
    .nonterminal<Operator>("operator")
    .is([t("operator")], (symbol) => ({ kind: "operator", operator: toOperator(symbol), span: symbol.span }))
    .is([t("`"), name, t("`")], (l, operator, r) => ({ kind: "operator", operator, span: between(l, r) }));

  const minus = ({ span }: Token): Prefix => ({ kind: "minus", span });
  const prefix = g
    .oneOf(["-"], minus)
    .is([t("\\"), g.some(atom), t("->")], (l, atoms, r) => {
      return { kind: "lambda", parameters: unchain(atoms), span: between(l, r) };
    })
    .is([t("let"), locals, t("in")], (l, { items }, r) => ({ kind: "let", declarations: items, span: between(l, r) }))
    .is([t("if"), expression, t("then"), expression, t("else")], (l, condition, _, consequent, r) => {
      return { kind: "if", condition, consequent, span: between(l, r) };
    });

  const { run: pattern } = runOf(g, g.oneOf(["-"], minus), atom, operator);
  const { run, open } = runOf(g, prefix, atom, operator);
  expression.or(run).is([run, t("::"), qualified], (before, { span }, type) => {
    return extend(before, { kind: "annotation", type, span });
  });

  /** The separator is `=`, or `->` in a `case`. */
  const equation = (separator: string): GrammarSymbol<Equation> => {
    const guarded = g
      .nonterminal<Branch>("guarded")
      .is([t("|"), run, t(separator), expression], (bar, condition, _, body) => {
        return { guard: { bar: bar.span, condition }, body };
      });
    const plain = g
      .nonterminal<Equation>("plain")
      .is([pattern, t(separator), expression], (left, _, body) => {
        return { kind: "equation", left, branches: first({ guard: null, body }), where: null };
      })
      .is([pattern, g.some(guarded)], (left, branches) => ({ kind: "equation", left, branches, where: null }));
    return g
      .nonterminal<Equation>("equation")
      .or(plain)
      .is([plain, t("where"), locals], (before, _, where) => ({ ...before, where }));
  };

  const statement = g
    .nonterminal<Statement>("statement")
    .is([expression], (value) => ({ kind: "run", pattern: null, value }))
    .is([run, t("<-"), expression], (pattern, _, value) => ({ kind: "run", pattern, value }))
    .is([t("let"), locals], (l, r) => ({ kind: "let", declarations: r.items, span: between(l, r) }));

  // These two are operands, but neither functions nor arguments.
  const blocked = g
    .nonterminal<Atom>("blocked")
    .is([t("do"), block(g, statement)], (l, r) => ({ kind: "do", statements: r.items, span: between(l, r) }))
    .is([t("case"), expression, t("of"), block(g, equation("->"))], (l, scrutinee, _, r) => {
      return { kind: "case", scrutinee, alternatives: r.items, span: between(l, r) };
    });
  run.is([blocked], first).is([open, blocked], extend);

  // What follows an opening bracket has a rule of its own, so that nearley predicts one rule for all of them.
  const inParentheses = g
    .nonterminal<(l: Token) => Atom>("in parentheses")
    .is([t(")")], (r) => (l) => parentheses(l, [], r))
    .is([g.some(expression, t(",")), t(")")], (runs, r) => (l) => parentheses(l, unchain(runs), r))
    .is([t("operator"), t(")")], (symbol, r) => (l) => parentheses(l, [first(toOperator(symbol))], r))
    .is([t("-"), t(")")], (symbol, r) => (l) => parentheses(l, [first(toVariable(symbol))], r))
    .is([run, operator, t(")")], (operand, operator, r) => (l) => {
      return { kind: "section", side: "left", operator, operand, span: between(l, r) };
    })
    .is([operator, run, t(")")], (operator, operand, r) => (l) => {
      return { kind: "section", side: "right", operator, operand, span: between(l, r) };
    });

  const inBrackets = g
    .nonterminal<(l: Token) => Atom>("in brackets")
    .is([g.optional(g.some(expression, t(","))), t("]")], (runs, r) => (l) => {
      return { kind: "list", elements: unchain(runs), span: between(l, r) };
    })
    .is(
      [expression, g.after(",", expression), t(".."), g.optional(expression), t("]")],
      (from, next, _, to, r) => (l) => {
        return { kind: "enumeration", from, next, to, span: between(l, r) };
      },
    )
    .is([expression, t("|"), g.some(statement, t(",")), t("]")], (result, _, statements, r) => (l) => {
      return { kind: "comprehension", result, statements: unchain(statements), span: between(l, r) };
    });

  const field = g
    .nonterminal<Field<Run>>("field")
    .is([label, t("="), expression], (label, _, value) => ({ label, value }));

  for (const type of ["varid", "qvarid"]) atom.is([t(type)], toVariable);
  for (const type of ["conid", "qconid"]) {
    atom
      .is([t(type)], toConstructor)
      .is([t(type), t("{}")], (l, r) => ({ ...toConstructor(l), braces: true, span: between(l, r) }));
  }
  for (const type of LITERALS) atom.is([t(type)], toLiteral);
  atom
    .or(tupleConstructor)
    .is([t("_")], ({ span }) => ({ kind: "wildcard", span }))
    .is([t("varid"), t("@"), atom], (l, _, r) => ({
      kind: "as",
      variable: toVariable(l),
      atom: r,
      span: between(l, r),
    }))
    .is([t("~"), atom], (l, r) => ({ kind: "lazy", atom: r, span: between(l, r) }))
    .is([t("("), inParentheses], (l, finish) => finish(l))
    .is([t("["), inBrackets], (l, finish) => finish(l))
    .is([t("{"), g.optional(g.some(field, t(","))), t("}")], (l, fields, r) => {
      return { kind: "record", fields: unchain(fields), span: between(l, r) };
    });

  const fixity = g.oneOf(["infix", "infixl", "infixr"], (keyword) => keyword);
  local
    .or(equation("="))
    .is([g.some(pattern, t(",")), t("::"), qualified], (names, _, type) => ({ kind: "signature", names, type }))
    .is([fixity, g.optional(g.oneOf(["integer"], toLiteral)), g.some(operator, t(","))], (l, precedence, operators) => {
      return { kind: "fixity", keyword: l.text, precedence, operators, span: between(l, operators.last) };
    });

  return { expression, local, locals };
}
