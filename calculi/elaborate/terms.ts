// Writes the terms of System F. Each `let` and each abbreviation gets a line.
import { each, type Term as Type, type Var } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import { type Bound, joined, type Text } from "../f/writer.ts";
import { APPLICATION, ARROW, ATOMIC } from "../types/notation.ts";
import type { Pattern, Variable } from "./core.ts";
import type { Annotated, Explicit } from "./explicit.ts";

/** What writes the names and the types in a term. */
export interface Leaves {
  name(variable: Variable): string;
  type(type: Type, precedence: number): Text;
  scheme(scheme: Scheme): Text;
  bind(variables: readonly Var[], body: Text): Text<Bound>;
}

/** Deeper lines are indented no further, which keeps the text linear. */
const MAX_DEPTH = 12;

function line(depth: number): string {
  return `\n${"  ".repeat(Math.min(depth, MAX_DEPTH))}`;
}

export class TermWriter {
  constructor(private readonly leaves: Leaves) {}

  *declaration({ variable, scheme, value }: Annotated): Text {
    const name = this.leaves.name(variable);
    return `${name} :: ${yield this.leaves.scheme(scheme)}\n${name} =${yield this.spaced(value, 1)}`;
  }

  /** A term after a word: on the same line, unless it starts with a line of its own. */
  private *spaced(t: Explicit, depth: number): Text {
    return (t.kind === "let" || t.kind === "letrec" ? line(depth) : " ") + (yield this.term(t, depth, ARROW));
  }

  private *term(t: Explicit, depth: number, precedence: number): Text {
    const text = yield* this.bare(t, depth);
    return precedenceOf(t) < precedence ? `(${text})` : text;
  }

  private *bare(t: Explicit, depth: number): Text {
    const { leaves } = this;
    switch (t.kind) {
      case "literal":
        return t.text;
      case "instance":
        return joined(
          [t.variable ? leaves.name(t.variable) : "[]", ...(yield* each(t.types, (type) => leaves.type(type, ATOMIC)))],
          " @",
        );
      case "application":
        return `${yield this.term(t.callee, depth, APPLICATION)} ${yield this.term(t.argument, depth + 1, ATOMIC)}`;
      case "if": {
        const [condition, consequent, alternative] = yield* each(t.parts, (part) => this.spaced(part, depth + 1));
        return `if${condition} then${consequent} else${alternative}`;
      }
      case "tuple":
      case "list": {
        const elements = joined(yield* each(t.parts, (part) => this.term(part, depth + 1, ARROW)), ", ");
        return t.kind === "tuple" ? `(${elements})` : `[${elements}]`;
      }
      case "lambda":
        return `\\(${yield this.pattern(t.pattern)} :: ${yield leaves.type(t.type, ARROW)}) ->${yield this.spaced(t.body, depth)}`;
      case "typeLambda": {
        const { names, definitions, body } = yield* leaves.bind(t.variables, this.term(t.body, depth, ARROW));
        const abbreviations = joined(
          definitions.map((definition) => `${line(depth)}${definition} in`),
          "",
        );
        const isBroken = definitions.length > 0 || t.body.kind === "let" || t.body.kind === "letrec";
        return `/\\${names.join(" ")} ->${abbreviations}${isBroken ? line(depth) : " "}${body}`;
      }
      case "let":
        return `let ${leaves.name(t.variable)} =${yield this.spaced(t.value, depth + 1)} in${yield this.rest(t.body, depth)}`;
      case "letrec": {
        const bindings = yield* each(t.bindings, (binding) => this.binding(binding, depth + 1));
        return `let rec ${joined(bindings, `;${line(depth + 1)}`)} in${yield this.rest(t.body, depth)}`;
      }
    }
  }

  private *rest(t: Explicit, depth: number): Text {
    return line(depth) + (yield this.term(t, depth, ARROW));
  }

  private *binding({ variable, scheme, value }: Annotated, depth: number): Text {
    return `${this.leaves.name(variable)} :: ${yield this.leaves.scheme(scheme)} =${yield this.spaced(value, depth)}`;
  }

  private *pattern(p: Pattern): Text {
    if (p.kind !== "tuple") return p.kind === "variable" ? this.leaves.name(p.variable) : "_";
    return `(${joined(yield* each(p.elements, (element) => this.pattern(element)), ", ")})`;
  }
}

function precedenceOf(t: Explicit): number {
  if (t.kind === "instance") return t.types.length === 0 ? ATOMIC : APPLICATION;
  if (t.kind === "application") return APPLICATION;
  return t.kind === "literal" || t.kind === "tuple" || t.kind === "list" ? ATOMIC : ARROW;
}
