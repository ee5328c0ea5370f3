import { type Chain, cover, type GrammarSymbol, type Span, unchain } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { bare, between, extentOf, nodes, type Operand } from "../../reading/operand.ts";
import { extend, first, type Rules } from "../../reading/rules.ts";
import { toConstructor, toName, toVariable } from "../../reading/token.ts";
import { arrow } from "../../reading/types.ts";
import type { Constructor, Field, Name, Predicate, QualifiedType, RecordKind, Type, Variable } from "../../tree.ts";
import { TYPE_OPERATORS } from "../names.ts";
import type { Later } from "../phrases.ts";

/** Arrows between intersections of applications with operators between them. A `mu` may stand before each. */
type TypeRun = Chain<Chain<Operation> | Mu>;

interface Mu {
  readonly variable: Variable;
  readonly start: Span;
}

export interface Context {
  readonly items: QualifiedType["context"];
  readonly span: Span;
}

export interface TypeSymbols {
  readonly atype: GrammarSymbol<Operand<Type>>;
  readonly type: GrammarSymbol<TypeRun>;
  readonly predicate: GrammarSymbol<Later<Predicate>>;
  /** Of a declaration, where it holds only predicates. */
  readonly context: GrammarSymbol<Context>;
  readonly qualified: GrammarSymbol<Later<QualifiedType>>;
  /** `(,)`, `(,,)` and so on, which are also expressions. */
  readonly tupleConstructor: GrammarSymbol<Constructor>;
  readonly label: GrammarSymbol<Name>;
}

export function toApplication(chain: Chain<Operand<Type>>): Operand<Type> {
  if (chain.before === null) return chain.last;
  const atoms = unchain(chain);
  const [head, ...rest] = nodes(atoms);
  const [callee, args] = head.kind === "application" ? [head.callee, head.args.concat(rest)] : [head, rest];
  return bare<Type>({ kind: "application", callee, args, span: extentOf(atoms) });
}

/** Its first application, and each further one with the operator before it. */
type Operation = Chain<{ readonly operator: Constructor | null; readonly atoms: Chain<Operand<Type>> }>;

/** `u * v ^ 2` is the constructor `*` applied to two types. All operators associate to the left. */
function toOperation(operation: Operation): Operand<Type> {
  const operands: Operand<Type>[] = [];
  const operators: Constructor[] = [];
  const reduce = (precedence: number): void => {
    while (operators.length > 0 && (TYPE_OPERATORS.get(operators[operators.length - 1].name) ?? 0) >= precedence) {
      const [callee, sides] = [operators.pop() as Constructor, operands.splice(-2)];
      operands.push(bare<Type>({ kind: "application", callee, args: nodes(sides), span: extentOf(sides) }));
    }
  };
  for (const { operator, atoms } of unchain(operation)) {
    if (operator) {
      reduce(TYPE_OPERATORS.get(operator.name) ?? 0);
      operators.push(operator);
    }
    operands.push(toApplication(atoms));
  }
  reduce(0);
  return operands[0];
}

export function toType(run: TypeRun): Operand<Type> {
  let type = toIntersection(run.last as Chain<Operation>);
  for (let link = run.before; link !== null; link = link.before) {
    const part = link.last;
    if (!("variable" in part)) type = arrow(toIntersection(part), type);
    else type = bare({ kind: "mu", variable: part.variable, body: type.node, span: cover(part.start, type.extent) });
  }
  return type;
}

function toIntersection(chain: Chain<Operation>): Operand<Type> {
  if (chain.before === null) return toOperation(chain.last);
  const conjuncts = unchain(chain).map(toOperation);
  return bare<Type>({ kind: "intersection", conjuncts: nodes(conjuncts), span: extentOf(conjuncts) });
}

function toFields(chain: Chain<Field<TypeRun>> | null): Field<Type>[] {
  return unchain(chain).map(({ label, value }) => ({ label, value: toType(value).node }));
}

function qualify(context: Context | null, run: TypeRun): QualifiedType {
  const { node, extent } = toType(run);
  return { kind: "qualified", context: context?.items ?? [], type: node, span: cover(context?.span ?? extent, extent) };
}

/** With its `=>`. */
function contextOf(g: Rules, assertion: GrammarSymbol<Later<Predicate | RecordKind>>): GrammarSymbol<Context> {
  const t = g.token;
  return g
    .nonterminal<Context>("context")
    .is([assertion, t("=>")], (later) => {
      const only = later();
      return { items: [only], span: only.span };
    })
    .is([t("("), g.optional(g.some(assertion, t(","))), t(")"), t("=>")], (l, chain, r) => {
      return { items: unchain(chain).map((later) => later()), span: between(l, r) };
    });
}

export function typeRules(g: Rules): TypeSymbols {
  const t = g.token;
  const atype = g.nonterminal<Operand<Type>>("atype");
  const atypes = g.some(atype);
  const operation = g.nonterminal<Operation>("operation");
  operation
    .is([atypes], (atoms) => first({ operator: null, atoms }))
    .is([operation, g.oneOf([...TYPE_OPERATORS.keys()], toConstructor), atypes], (before, operator, atoms) => {
      return extend(before, { operator, atoms });
    });
  const intersection = g.some(operation, t("&"));
  // `mu` is no keyword, since Haskell lets a type variable have that name. No rival parse is alive at the dot.
  const mu = g.nonterminal<Mu>("mu").is([t("varid"), t("varid"), t(".")], ({ text, span }, name, dot) => {
    if (text === "mu") return { variable: toVariable(name), start: span };
    throw new Flaw("found `.` in a type, where it can only follow `mu a`; `forall` is left unwritten", dot.span);
  });
  const type = g.nonterminal<TypeRun>("type");
  type
    .is([intersection], first)
    .is([mu, intersection], (binder, part) => extend(first<Mu | Chain<Operation>>(binder), part))
    .is([type, t("->"), intersection], (before, _, part) => extend(before, part))
    .is([type, t("->"), mu, intersection], (before, _, binder, part) => extend(extend(before, binder), part));

  const label = g.oneOf(["varid", "conid"], toName);
  const field = g
    .nonterminal<Field<TypeRun>>("field")
    .is([label, t(":"), type], (label, _, value) => ({ label, value }));
  const fields = g.some(field, t(","));

  const tupleConstructor = g.nonterminal<Constructor>("(,)").is([t("("), g.some(t(",")), t(")")], (l, commas, r) => {
    return { kind: "constructor", name: `(${",".repeat(unchain(commas).length)})`, span: between(l, r) };
  });

  atype
    .is([t("varid")], (name) => bare(toVariable(name)))
    .is([g.oneOf(["conid", "qconid", "integer"], toConstructor)], bare)
    .is([tupleConstructor], bare)
    .is([t("("), t("->"), t(")")], (l, _, r) => bare({ kind: "constructor", name: "->", span: between(l, r) }))
    .is([t("["), t("]")], (l, r) => bare({ kind: "constructor", name: "[]", span: between(l, r) }))
    .is([t("["), type, t("]")], (l, run, r) => bare({ kind: "list", element: toType(run).node, span: between(l, r) }))
    .is([t("("), g.optional(g.some(type, t(","))), t(")")], (l, runs, r) => {
      const elements = nodes(unchain(runs).map(toType));
      const span = between(l, r);
      return { node: elements.length === 1 ? elements[0] : { kind: "tuple", elements, span }, extent: span };
    })
    .is([t("{"), g.optional(fields), t("}")], (l, chain, r) => {
      return bare({ kind: "record", fields: toFields(chain), span: between(l, r) });
    })
    .is([t("{"), fields, t("|"), type, t("}")], (l, chain, _, rest, r) => {
      const span = between(l, r);
      const args: Type[] = [{ kind: "record", fields: toFields(chain), span }, toType(rest).node];
      return bare({ kind: "application", callee: { kind: "constructor", name: "Extension", span }, args, span });
    });

  const predicate = g
    .nonterminal<Later<Predicate>>("predicate")
    .is([g.oneOf(["conid", "qconid"], toName), g.optional(atypes)], (name, args) => () => {
      return {
        kind: "predicate",
        name,
        args: nodes(unchain(args)),
        span: cover(name.span, args?.last.extent ?? name.span),
      };
    });

  const assertion = g
    .nonterminal<Later<Predicate | RecordKind>>("assertion")
    .or(predicate)
    .is([atype, t("::"), t("<"), fields, t(">")], (subject, _colons, _l, chain, r) => () => {
      return { kind: "kind", subject: subject.node, fields: toFields(chain), span: cover(subject.extent, r.span) };
    });

  const qualified = g
    .nonterminal<Later<QualifiedType>>("qualified")
    .is([type], (run) => () => qualify(null, run))
    .is([contextOf(g, assertion), type], (given, run) => () => qualify(given, run));

  return { atype, type, predicate, context: contextOf(g, predicate), qualified, tupleConstructor, label };
}
