// Γ ⊢ t : T. Every rule reads its type off the term: there are no unknowns, and nothing to unify.
import { each, type Span } from "../../engine/base.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { Scope } from "../scope.ts";
import type { Name } from "../syntax/tree.ts";
import type { Rule, TypeEnvironment } from "./environment.ts";
import { equal } from "./equality.ts";
import { distinctNames, reject } from "./outline.ts";
import type * as Syntax from "./syntax/tree.ts";
import type { Of, Pattern, Term } from "./syntax/tree.ts";
import type { Type, Types } from "./types.ts";

const LITERALS = { integer: "Int", float: "Float", char: "Char", string: "String" };

type Bound = readonly [name: Name, type: Type];

/** Checks one top-level definition, and throws a `Rejection` at its first error. */
export class Checker {
  private readonly types: Types;
  private readonly locals = new Scope<Type>();

  constructor(
    private readonly environment: TypeEnvironment,
    private readonly global: (name: Name, locals: Iterable<string>) => Type,
  ) {
    this.types = environment.types;
  }

  *typeOf(t: Term): Rule {
    const { types, environment } = this;
    switch (t.kind) {
      case "variable":
        return this.locals.get(t.name) ?? this.global(t, this.locals.names());
      case "literal":
        return types.apply(LITERALS[t.type]);
      case "function": {
        const [{ pattern, body }] = t.arms;
        const bound: Bound[] = [];
        const parameter = yield this.pattern(pattern, null, bound);
        return types.apply("->", [parameter, yield this.within(bound, this.typeOf(body))]);
      }
      case "application":
        return yield* this.application(t);
      case "typeLambda":
        return yield environment.generalising(t.variables, this.typeOf(t.body));
      case "typeApplication":
        return yield* this.typeApplication(t);
      case "let":
        return yield* this.letIn(t);
      case "abbreviation":
        return yield environment.abbreviating(t.group, this.typeOf(t.body));
      case "if": {
        yield this.expect(t.condition, types.apply("Bool"), "the condition of this `if`");
        return yield this.expect(t.alternative, yield this.typeOf(t.consequent), "the `else` branch");
      }
      case "tuple":
        return types.apply("()", yield* each(t.elements, (element) => this.typeOf(element)));
      case "list": {
        if (t.elements.length === 0) return types.forall([types.free(0)], types.apply("[]", [types.free(0)]));
        const common = yield this.typeOf(t.elements[0]);
        yield* each(t.elements.slice(1), (element) => this.expect(element, common, "this element"));
        return types.apply("[]", [common]);
      }
      case "annotation":
        return yield this.expect(t.term, yield environment.meaning(t.type), "this term");
      case "typecase":
        return fail(t.span, "typecase terms belong to System FM");
    }
  }

  *expect(t: Term, expected: Type, subject: string): Rule {
    return this.agree(yield this.typeOf(t), expected, subject, t.span);
  }

  private agree(found: Type, expected: Type, subject: string, span: Span): Type {
    if (equal(this.types, found, expected)) return expected;
    const [wanted, given] = [expected, found].map((type) => this.environment.show(type));
    return fail(span, `${subject} has the wrong type`, `expected: ${wanted}`, `   found: ${given}`);
  }

  private head(type: Type): Type {
    return this.types.unfold(type) as Type;
  }

  private *application({ callee, argument }: Of<Term, "application">): Rule {
    const type = yield this.typeOf(callee);
    const { kind, name, parts } = this.head(type);
    if (name !== "->") {
      const fault = kind === "forall" ? "needs a type argument first, as in `f @Int`" : "is not a function";
      fail(callee.span, `${subjectOf(callee)} is applied, but ${fault}`, `its type: ${this.environment.show(type)}`);
    }
    yield this.expect(argument, parts[0], "this argument");
    return parts[1];
  }

  /** Takes as many quantifiers as it can in one substitution. */
  private *typeApplication(t: Term): Rule {
    const spine: Of<Term, "typeApplication">[] = [];
    let callee = t;
    for (; callee.kind === "typeApplication"; callee = callee.callee) spine.push(callee);
    let type = yield this.typeOf(callee);
    let values: Type[] = [];
    for (const { callee, type: written } of spine.reverse()) {
      if (type.kind !== "forall") [type, values] = [this.head(this.types.open([type], values)[0]), []];
      if (type.kind !== "forall") {
        const its = `its type: ${this.environment.show(type)}`;
        fail(callee.span, `${subjectOf(callee)} is applied to a type, but is not polymorphic`, its);
      }
      values.push(yield this.environment.meaning(written));
      [type] = type.parts;
    }
    return this.types.open([type], values)[0];
  }

  private *letIn({ recursive, bindings, body }: Of<Term, "let">): Rule {
    const types = yield* each(bindings, ({ name, type, value }) => {
      if (type) return this.environment.meaning(type);
      if (!recursive) return this.typeOf(value);
      return fail(name.span, `\`${name.name}\` is recursive, so it needs its type: \`${name.name} :: T = …\``);
    });
    const bound = bindings.map(({ name }, i): Bound => [name, types[i]]);
    const definitions = this.definitions(bindings, types);
    yield recursive ? this.within(bound, definitions) : definitions;
    return yield this.within(bound, this.typeOf(body));
  }

  private *definitions(bindings: readonly Syntax.Binding[], types: readonly Type[]): Rule {
    for (const [i, { name, type, value }] of bindings.entries()) {
      if (type) yield this.expect(value, types[i], `the definition of \`${name.name}\``);
    }
    return types[0];
  }

  /** The type of a parameter. `given` is what an annotation around it has said. */
  private *pattern(p: Pattern, given: Type | null, bound: Bound[]): Rule {
    if (p.kind === "annotation") {
      const type = yield this.environment.meaning(p.type);
      return yield this.pattern(p.pattern, given ? this.agree(type, given, "this pattern", p.span) : type, bound);
    }
    if (p.kind === "tuple") {
      const tuple = given && this.head(given);
      if (tuple && (tuple.name !== "()" || tuple.parts.length !== p.elements.length)) {
        fail(p.span, "this pattern does not fit its type", `its type: ${this.environment.show(tuple)}`);
      }
      const parts = yield* each(p.elements, (element, i) => this.pattern(element, tuple?.parts[i] ?? null, bound));
      return given ?? this.types.apply("()", parts);
    }
    if (given === null)
      fail(p.span, "System F infers nothing, so this parameter needs its type, as in `\\(x :: Int) -> x`");
    if (p.kind === "variable") bound.push([p, given]);
    return given;
  }

  private within(bound: readonly Bound[], body: Rule): Rule {
    distinctNames(bound.map(([name]) => name));
    const entries = bound.map(([{ name }, type]) => [name, type] as const);
    return this.locals.within(entries, body);
  }
}

export function subjectOf(t: Term): string {
  return t.kind === "variable" ? `\`${t.name}\`` : "this term";
}

function fail(span: Span, ...lines: string[]): never {
  return reject(diagnostic("type", lines.join("\n  "), span));
}
