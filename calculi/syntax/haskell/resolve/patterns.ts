import { cover, evaluate, type Span, unchain } from "../../../../engine/base.ts";
import { Flaw } from "../../reading/flaw.ts";
import { bare, construct, extentOf, nodes, type Operand } from "../../reading/operand.ts";
import type { Constructor, Name, Pattern, Variable } from "../../tree.ts";
import { binder } from "../names.ts";
import type { Item, Run } from "../phrases.ts";
import { LABELLED_FIELDS } from "../vocabulary.ts";
import { type Deep, descend, each } from "./deep.ts";
import { Operators } from "./operators.ts";
import type { Scope } from "./scope.ts";

const NOT_PATTERNS = new Map<Item["kind"], string>([
  ["selector", "a field selection"],
  ["annotation", "a type annotation"],
  ["enumeration", "an enumeration"],
  ["section", "a section"],
  ["comprehension", "a comprehension"],
  ["lambda", "a lambda"],
  ["record", `a record; ${LABELLED_FIELDS}`],
]);

function combine(left: Operand<Pattern>, operator: Variable | Constructor, right: Operand<Pattern>): Pattern {
  const span = cover(left.extent, right.extent);
  if (operator.kind === "constructor") return construct(operator, [left, right], span);
  const [variable, amount] = [left.node, right.node];
  const natural = amount.kind === "literal" && amount.type === "integer" && amount.value[0] !== "-";
  if (operator.name === "+" && variable.kind === "variable" && natural)
    return { kind: "successor", variable, amount, span };
  throw new Flaw(`expected a constructor in this pattern, found the operator \`${operator.name}\``, operator.span);
}

function negative(minus: Span, { node, extent }: Operand<Pattern>): Pattern {
  if (node.kind !== "literal" || !/^\d/.test(node.value) || node.type === "char" || node.type === "string") {
    throw new Flaw("expected a number after the `-` of a pattern", extent);
  }
  return { ...node, value: `-${node.value}`, span: cover(minus, extent) };
}

function juxtapose(atoms: Operand<Pattern>[]): Operand<Pattern> {
  const { node, extent } = atoms[0];
  if (atoms.length === 1) return atoms[0];
  if (node.kind === "construction" && node.args.length === 0 && !node.head.braces)
    return bare(construct(node.head, atoms.slice(1), extentOf(atoms)));
  const found = node.kind === "variable" ? `the variable \`${node.name}\`` : "another pattern";
  throw new Flaw(`expected a constructor before the arguments of a pattern, found ${found}`, extent);
}

/** Turns runs into patterns, and notes the variables that they bind. */
export class Patterns {
  readonly bound: Name[] = [];

  constructor(private readonly scope: Scope) {}

  of(items: readonly Item[]): Operand<Pattern> {
    const [only] = items;
    if (items.length === 1 && only.kind === "variable") return bare(this.variable(only));
    return evaluate(this.run(items));
  }

  private variable(variable: Variable): Variable {
    this.bound.push(binder(variable));
    return variable;
  }

  private *run(items: readonly Item[]): Deep<Operand<Pattern>> {
    const operators = new Operators<Pattern>();
    let atoms: Operand<Pattern>[] = [];
    for (const item of items) {
      if (item.kind === "minus") operators.negate((number) => negative(item.span, number));
      else if (item.kind === "operator") {
        const { operator } = item;
        operators.infix(juxtapose(atoms), operator, this.scope.fixity(operator.name), (l, r) =>
          combine(l, operator, r),
        );
        atoms = [];
      } else if (item.kind === "variable") atoms.push(bare(this.variable(item)));
      else atoms.push({ node: yield* this.atom(item), extent: item.span });
    }
    return operators.finish(juxtapose(atoms));
  }

  private *elements(runs: readonly Run[]): Deep<Pattern[]> {
    return nodes(yield* each(runs, (run) => this.run(unchain(run))));
  }

  private *atom(item: Item): Deep<Pattern> {
    const { span } = item;
    switch (item.kind) {
      case "variable":
        return this.variable(item);
      case "wildcard":
      case "literal":
        return item;
      case "constructor":
        return construct(item, [], span);
      case "as":
        return {
          kind: "as",
          variable: this.variable(item.variable),
          pattern: yield* descend(this.atom(item.atom)),
          span,
        };
      case "lazy":
        return { kind: "lazy", pattern: yield* descend(this.atom(item.atom)), span };
      case "list":
        return { kind: "list", elements: yield* this.elements(item.elements), span };
      case "parentheses": {
        const elements = yield* this.elements(item.elements);
        return elements.length === 1 ? elements[0] : { kind: "tuple", elements, span };
      }
      default:
        throw new Flaw(`expected a pattern, found ${NOT_PATTERNS.get(item.kind) ?? `\`${item.kind}\``}`, span);
    }
  }
}
