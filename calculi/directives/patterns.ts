// The expressions of directives, matched against those of a program (Heeren, section 9.3.1).
import type { Source } from "../../engine/index.ts";
import { textAt } from "../blame/phrases.ts";
import { descendants } from "../syntax/parts.ts";
import type { Application, Constructor, Expression, Variable } from "../syntax/tree.ts";

export type Named = Variable | Constructor;

export function isNamed(e: Expression): e is Named {
  return e.kind === "variable" || e.kind === "constructor";
}

/** A repair has no premises, so its meta-variables show by their form: `f`, `xs`, `p2`, `e'`. */
export function isMetaVariable(name: string): boolean {
  return /^\p{Ll}s?[\d']*$/u.test(name);
}

/** Null for a construct that binds names or has types in it, which no directive can hold. */
export function partsOf(e: Expression): readonly Expression[] | null {
  switch (e.kind) {
    case "variable":
    case "constructor":
    case "literal":
      return [];
    case "application":
      return [e.callee, ...e.args];
    case "infix":
      return [e.left, e.operator, e.right];
    case "section":
      return e.side === "left" ? [e.operand, e.operator] : [e.operator, e.operand];
    case "negation":
      return [e.operand];
    case "tuple":
    case "list":
      return e.elements;
    case "if":
      return [e.condition, e.consequent, e.alternative].filter((part) => part !== null);
    case "enumeration":
      return [e.from, e.next, e.to].filter((part) => part !== null);
    default:
      return null;
  }
}

/** What two nodes must share, besides their parts. */
function labelOf(e: Expression): string {
  if (e.kind === "literal") return `${e.type} ${e.value}`;
  if (e.kind === "section") return e.side;
  if (e.kind === "negation") return e.operator.name;
  return e.kind === "enumeration" && e.to === null ? "endless" : e.kind;
}

/** In the order of the source. */
export function subpatterns(pattern: Expression): Expression[] {
  return descendants(pattern, (part) => partsOf(part) ?? []);
}

/** The variables that could be meta-variables. An operator never is one. */
export function variablesIn(pattern: Expression): Variable[] {
  const all = subpatterns(pattern);
  const operators = new Set(all.map((part) => ("operator" in part ? part.operator : null)));
  return all.filter((part): part is Variable => part.kind === "variable" && !operators.has(part));
}

export class Pattern {
  /** The names that stand for themselves. */
  readonly constants: readonly Named[];
  readonly metas: ReadonlySet<Expression>;

  constructor(
    readonly root: Expression,
    isMeta: (name: string) => boolean,
  ) {
    this.metas = new Set(variablesIn(root).filter(({ name }) => isMeta(name)));
    this.constants = subpatterns(root)
      .filter(isNamed)
      .filter((name) => !this.metas.has(name));
  }

  /** What each meta-variable stands for. `means` tells whether a name in the program is a given constant. */
  match(
    e: Expression,
    source: Source,
    means: (use: Named, constant: Named) => boolean,
  ): Map<string, Expression> | null {
    const found = new Map<string, Expression>();
    const pending: [Expression, Expression][] = [[this.root, e]];
    for (let pair = pending.pop(); pair !== undefined; pair = pending.pop()) {
      const [pattern, written] = pair;
      if (isNamed(pattern)) {
        if (this.metas.has(pattern)) found.set(pattern.name, written);
        else if (!isNamed(written) || !means(written, pattern)) return null;
        continue;
      }
      const isCurried = pattern.kind === "application" && written.kind === "application";
      const subject = isCurried ? regrouped(written, pattern.args.length, source) : written;
      if (labelOf(subject) !== labelOf(pattern)) return null;
      const [wanted, parts] = [partsOf(pattern) ?? [], partsOf(subject) ?? []];
      if (wanted.length !== parts.length) return null;
      for (const [i, part] of wanted.entries()) pending.push([part, parts[i]]);
    }
    return found;
  }

  /** If the pattern applies a constant to fewer arguments than `e` has, `e` as the application of such a part. */
  within(e: Expression, source: Source): Application | null {
    const { root } = this;
    if (root.kind !== "application" || e.kind !== "application" || this.metas.has(root.callee)) return null;
    return e.args.length > root.args.length ? regrouped(e, e.args.length - root.args.length, source) : null;
  }
}

/** `f a b` is `(f a) b`. Gives the form that has `count` outer arguments, if there are so many. */
function regrouped(e: Application, count: number, source: Source): Application {
  let { callee, args } = e;
  for (; args.length < count && callee.kind === "application"; callee = callee.callee) args = [...callee.args, ...args];
  if (args.length <= count) return { ...e, callee, args };
  const inner = args.slice(0, -count);
  const [, , line, column] = inner[inner.length - 1].span;
  const [nextLine, nextColumn] = args[inner.length].span;
  // The span takes in the parentheses of its last argument.
  const closers = /^(?:[^\S\n]*\))*/.exec(textAt(source, [line, column, nextLine, nextColumn]))?.[0] ?? "";
  const span = [e.span[0], e.span[1], line, column + closers.length] as const;
  return { ...e, callee: { kind: "application", callee, args: inner, span }, args: args.slice(-count) };
}
