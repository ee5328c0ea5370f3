// The grammar of terms and declarations.
import { type Chain, cover, type GrammarSymbol, type Span, unchain } from "../../../engine/base.ts";
import type { Scope } from "../../syntax/haskell/resolve/scope.ts";
import { bare, between, type Operand } from "../../syntax/reading/operand.ts";
import { extend, Rules, type Start } from "../../syntax/reading/rules.ts";
import { LITERALS, toLiteral, toName, toVariable } from "../../syntax/reading/token.ts";
import type { Name } from "../../syntax/tree.ts";
import { variableOf } from "./lexer.ts";
import { type PatternSymbols, patternRules } from "./patterns.ts";
import { apply, type Item, resolve } from "./runs.ts";
import type { Binding, Declaration, Dialect, Pattern, Term } from "./tree.ts";
import { type Open, type Prefix, type TypeSymbols, typeRules } from "./types.ts";

export interface Starts {
  readonly declaration: Start<Declaration>;
  readonly term: Start<Term>;
}

type Symbols = TypeSymbols &
  PatternSymbols & {
    readonly term: GrammarSymbol<Open<Term>>;
    readonly name: GrammarSymbol<Name>;
    readonly binding: GrammarSymbol<() => Binding>;
  };

export function grammar(dialect: Dialect, fixities: Scope): Starts {
  const g = new Rules();
  const t = g.token;
  const types = typeRules(g, dialect);
  const patterns = patternRules(g, types, dialect);
  const term = g.nonterminal<Open<Term>>("term");
  const name = g.oneOf<Name>(["varid", "enclosed"], variableOf);
  const binding = g.nonterminal<() => Binding>("binding");
  const symbols = { ...types, ...patterns, term, name, binding };
  const { type, colon, parameter } = symbols;

  binding
    .is([name, g.optional(g.some(parameter)), t("="), term], (name, parameters, _, value) => () => {
      return { name, type: null, value: lambda(null, unchain(parameters))(value()) };
    })
    .is([name, colon, type, t("="), term], (name, _colon, type, _is, value) => () => {
      return { name, type: type().node, value: value().node };
    })
    .is([t("("), name, colon, type, t(")"), t("="), term], (_l, name, _colon, type, _r, _is, value) => () => {
      return { name, type: type().node, value: value().node };
    });

  const operand = operandRules(g, symbols);
  const item = g
    .nonterminal<Item>("item")
    .is([prefixRules(g, symbols, dialect)], (close) => ({ kind: "prefix", close }))
    .is([operand, t("operator")], (left, operator) => ({ kind: "infix", left, operator: toVariable(operator) }));
  const run = g.some(item);
  const runs = g.nonterminal<Chain<Item>>("runs").or(run);
  if (dialect === "FM") {
    // Only a run that has begun a function by cases can go on to another case.
    const cases = g.nonterminal<Chain<Item>>("cases");
    const first = g
      .nonterminal<Item>("first")
      .is([t("|"), patterns.path, t("->")], ({ span }, pattern) => ({ kind: "cases", start: span, pattern }));
    cases
      .is([first], (only) => extend(null, only))
      .is([runs, first], extend)
      .is([cases, item], extend)
      .is([cases, operand, t("|"), patterns.path, t("->")], (before, left, _, pattern) => {
        return extend<Item>(before, { kind: "case", left, pattern });
      });
    runs.or(cases);
  }
  term.is([operand], (only) => () => only).is([runs, operand], (items, last) => () => resolve(items, last, fixities));

  return {
    declaration: g.whole(declarationRules(g, symbols), (open) => open()),
    term: g.whole(term, (open) => open().node),
  };
}

function lambda(start: Span | null, parameters: readonly Pattern[]): Prefix<Term> {
  return ({ node, extent }) =>
    parameters.reduceRight((body: Term, pattern, i) => {
      return { kind: "function", arms: [{ pattern, body }], span: cover((i === 0 && start) || pattern.span, extent) };
    }, node);
}

function operandRules(g: Rules, { term, type, atom: typeAtom }: Symbols): GrammarSymbol<Operand<Term>> {
  const t = g.token;
  const terms = g.optional(g.some(term, t(",")));
  const elementsOf = (chain: Chain<Open<Term>> | null): Term[] => unchain(chain).map((open) => open().node);
  const atom = g
    .nonterminal<Operand<Term>>("atom")
    .is([g.oneOf(["varid", "conid", "enclosed"], variableOf)], bare)
    .is([g.oneOf(LITERALS, toLiteral)], bare)
    .is([t("["), terms, t("]")], (l, chain, r) =>
      bare({ kind: "list", elements: elementsOf(chain), span: between(l, r) }),
    )
    .is([t("("), terms, t(")")], (l, chain, r) => {
      const [elements, span] = [elementsOf(chain), between(l, r)];
      return { node: elements.length === 1 ? elements[0] : { kind: "tuple", elements, span }, extent: span };
    })
    .is([t("("), term, t("::"), type, t(")")], (l, term, _, type, r) => {
      return bare({ kind: "annotation", term: term().node, type: type().node, span: between(l, r) });
    });
  const operand = g.nonterminal<Operand<Term>>("operand").or(atom);
  return operand
    .is([operand, atom], (f, argument) => bare(apply(f.node, argument.node, cover(f.extent, argument.extent))))
    .is([operand, t("@"), typeAtom], (f, _, { node, extent }) => {
      return bare({ kind: "typeApplication", callee: f.node, type: node, span: cover(f.extent, extent) });
    });
}

function prefixRules(g: Rules, symbols: Symbols, dialect: Dialect): GrammarSymbol<Prefix<Term>> {
  const t = g.token;
  const { term, binding, parameter, annotated, variables, abbreviations, matching } = symbols;
  const arrow = g.oneOf(["->", "."], () => null);
  const backslash = g.oneOf(dialect === "FM" ? ["\\", "fun"] : ["\\"], ({ span }) => span);
  const letIn = (start: Span, recursive: boolean, chain: Chain<() => Binding>): Prefix<Term> => {
    const bindings = unchain(chain).map((open) => open());
    return ({ node, extent }) => ({ kind: "let", recursive, bindings, body: node, span: cover(start, extent) });
  };
  const prefix = g
    .nonterminal<Prefix<Term>>("prefix")
    .is([backslash, g.some(parameter), arrow], (start, chain) => lambda(start, unchain(chain)))
    .is([backslash, annotated, t(".")], (start, pattern) => lambda(start, [pattern()]))
    .is([t("/\\"), variables, arrow], ({ span }, chain) => ({ node, extent }) => {
      return { kind: "typeLambda", variables: unchain(chain), body: node, span: cover(span, extent) };
    })
    .is([t("let"), binding, t("in")], ({ span }, only) => letIn(span, false, extend(null, only)))
    .is([t("let"), t("rec"), g.some(binding, t(";")), t("in")], ({ span }, _, chain) => letIn(span, true, chain))
    .is([t("type"), abbreviations, t("in")], ({ span }, open) => {
      const group = open();
      return ({ node, extent }) => ({ kind: "abbreviation", group, body: node, span: cover(span, extent) });
    })
    .is([t("if"), term, t("then"), term, t("else")], ({ span }, test, _, yes) => {
      const [condition, consequent] = [test().node, yes().node];
      return ({ node, extent }) => ({
        kind: "if",
        condition,
        consequent,
        alternative: node,
        span: cover(span, extent),
      });
    });
  if (dialect === "F") return prefix;
  return prefix.is([matching, t("->")], ({ start, variables, pattern }) => ({ node, extent }) => {
    return { kind: "typecase", variables, pattern: pattern().node, body: node, span: cover(start, extent) };
  });
}

function declarationRules(g: Rules, symbols: Symbols): GrammarSymbol<() => Declaration> {
  const t = g.token;
  const { name, type, colon, binding, variables, abbreviations } = symbols;
  const constant = g
    .nonterminal<Name>("constant")
    .or(name)
    .is([t("conid")], toName);
  const defining = (open: () => Binding) => (): Declaration => ({ kind: "binding", binding: open() });
  return g
    .nonterminal<() => Declaration>("declaration")
    .is([binding], defining)
    .is([t("let"), g.optional(g.oneOf(["rec", "ext"], toName)), binding], (_let, _rec, open) => defining(open))
    .is([g.some(name, t(",")), colon, type], (names, _, type) => () => {
      return { kind: "signature", names: unchain(names), type: type().node };
    })
    .is([t("primitive"), g.some(constant, t(",")), colon, type], (_primitive, names, _colon, type) => () => {
      return { kind: "primitive", names: unchain(names), type: type().node };
    })
    .is([t("data"), t("conid"), g.optional(variables)], (_, name, parameters) => () => {
      return { kind: "data", name: toName(name), arity: unchain(parameters).length };
    })
    .is([t("type"), abbreviations], (_, open) => () => ({ kind: "abbreviation", group: open() }));
}
