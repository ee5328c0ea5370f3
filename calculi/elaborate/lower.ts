// From the syntax tree to the core language. What has no translation is refused by name.
import { each, evaluate, identical, type Recursion, SourceError, type Span, type Term } from "../../engine/index.ts";
import { Scheme } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { constructName } from "../diagnostics/unsupported.ts";
import { negatedType } from "../hm/overloadable.ts";
import { Scope } from "../scope.ts";
import { unqualified } from "../syntax/haskell/names.ts";
import { subtypes } from "../syntax/parts.ts";
import type * as Syntax from "../syntax/tree.ts";
import { FLOAT, functionOf } from "../types/terms.ts";
import { haskellBlock, ocamlBlock } from "./blocks.ts";
import type { Core, Definition, Pattern, Variable } from "./core.ts";
import type { Language } from "./language.ts";
import { spell } from "./literals.ts";

export type Lowering<Result = Core> = Recursion<Core, Result>;

export interface Entry {
  readonly variable: Variable;
  /** Tells dependency analysis of a use. */
  readonly used?: () => void;
}

export function use(variable: Variable): Core {
  return { kind: "variable", variable };
}

export function apply(callee: Core, ...args: Core[]): Core {
  return args.reduce((f, argument) => ({ kind: "application", callee: f, argument }), callee);
}

export class Lowerer {
  readonly scope: Scope<Entry> = new Scope();
  /** Those that are used. */
  readonly primitives: Map<unknown, Variable> = new Map();

  /** @param purpose Who refuses: "elaboration". */
  constructor(
    readonly inference: Inference,
    readonly language: Language,
    private readonly purpose: string,
  ) {}

  refuse({ kind, span }: { kind: string; span: Span }, what: string = constructName(kind)): never {
    throw new SourceError(`${this.purpose} does not cover ${what}`, { source: this.inference.source, span });
  }

  schemeOf(written: Syntax.QualifiedType): Scheme {
    const applied = subtypes(written.type).find(
      (type) => type.kind === "application" && type.callee.kind !== "constructor",
    );
    return applied ? this.refuse(applied, "applied type variables") : this.language.schemeOf(written);
  }

  *expression(e: Syntax.Expression): Lowering {
    const core = yield* this.byConstruct(e);
    this.language.judge(e);
    return core;
  }

  *function(parameters: readonly Syntax.Pattern[], body: Lowering): Lowering {
    const entries: [string, Entry][] = [];
    const patterns = parameters.map((p) =>
      this.pattern(p, ({ name }) => {
        const variable = { written: name, clashes: false };
        entries.push([name, { variable }]);
        return variable;
      }),
    );
    const inner = yield this.scope.within(entries, body);
    return patterns.reduceRight((body, pattern): Core => ({ kind: "lambda", pattern, body }), inner);
  }

  /** `variableOf` gives null for a variable that is to become a wildcard. */
  pattern(whole: Syntax.Pattern, variableOf: (name: Syntax.Name) => Variable | null): Pattern {
    const self = this;
    function* visit(p: Syntax.Pattern): Recursion<Pattern> {
      if (p.kind === "tuple") return { kind: "tuple", elements: yield* each(p.elements, visit) };
      if (p.kind !== "variable" && p.kind !== "wildcard") return self.refuse(p);
      const variable = p.kind === "variable" && variableOf(p);
      return variable ? { kind: "variable", variable } : { kind: "wildcard" };
    }
    return evaluate(visit(whole));
  }

  *rightHandSide({ branches: [branch], where }: Syntax.RightHandSide): Lowering {
    if (branch.guard) this.refuse(branch);
    return yield where.length === 0 ? this.expression(branch.body) : this.letIn(where, true, branch.body);
  }

  private *byConstruct(e: Syntax.Expression): Lowering {
    switch (e.kind) {
      case "variable":
        return this.variable(e);
      case "constructor":
        return e.braces ? this.refuse({ kind: "braces", span: e.span }) : this.variable(e);
      case "literal": {
        const type = this.language.literalType(e);
        const literal: Core = { kind: "literal", text: spell(e) ?? this.refuse(e, "hexadecimal floats"), type };
        return (e.type === "integer" || e.type === "float") && e.value[0] === "-"
          ? this.negation(type, literal)
          : literal;
      }
      case "application":
        return (yield* this.all([e.callee, ...e.args])).reduce((callee, argument) => apply(callee, argument));
      case "infix":
        return apply(this.variable(e.operator), ...(yield* this.all([e.left, e.right])));
      case "section": {
        const [operator, operand] = [this.variable(e.operator), yield this.expression(e.operand)];
        if (e.side === "left") return apply(operator, operand);
        const variable = { written: "x", clashes: true };
        return {
          kind: "lambda",
          pattern: { kind: "variable", variable },
          body: apply(operator, use(variable), operand),
        };
      }
      case "negation":
        return this.negation(negatedType(e), yield this.expression(e.operand));
      case "lambda":
        return yield this.function(e.parameters, this.expression(e.body));
      case "let":
        return yield this.letIn(e.declarations, e.recursive, e.body);
      case "if": {
        const parts = yield* this.all([e.condition, e.consequent, ...(e.alternative ? [e.alternative] : [])]);
        return { kind: "if", parts: e.alternative ? parts : [...parts, { kind: "tuple", parts: [] }] };
      }
      case "tuple":
      case "list":
        return { kind: e.kind, parts: yield* this.all(e.elements) };
      case "annotation":
        return this.language.isOCaml ? this.refuse(e) : yield* this.annotation(e);
      default:
        return e.kind === "case" && this.language.isOCaml ? this.refuse(e, "`match` expressions") : this.refuse(e);
    }
  }

  private all(expressions: readonly Syntax.Expression[]): Lowering<Core[]> {
    return each(expressions, (e) => this.expression(e));
  }

  private *letIn(declarations: readonly Syntax.LocalDeclaration[], recursive: boolean, e: Syntax.Expression): Lowering {
    const block = yield* this.language.isOCaml
      ? ocamlBlock(this, declarations as readonly Syntax.Binding[], recursive)
      : haskellBlock(this, declarations);
    const body = yield this.expression(e);
    for (const { variable, shape } of block.definitions) if (!shape) this.scope.remove(variable.written);
    return { kind: "let", block, body };
  }

  /** `e :: σ` is `let v :: σ; v = e in v`. */
  private *annotation({ expression, type, span }: Syntax.Annotation): Lowering {
    const variable = { written: "v", clashes: true, scheme: this.schemeOf(type) };
    const value = yield this.expression(expression);
    const definitions: Definition[] = [{ variable, name: { name: "v", span }, value, uses: [] }];
    return { kind: "let", block: { definitions, groups: [definitions] }, body: use(variable) };
  }

  private variable(e: Syntax.Variable | Syntax.Constructor): Core {
    const { name } = e;
    const entry = this.scope.get(name);
    entry?.used?.();
    if (entry) return use(entry.variable);
    if (!this.language.isOCaml && unqualified(name) !== name) this.refuse(e, "qualified names");
    return use(this.primitive(name) ?? this.refuse(e, `\`${name}\`, which has no type of its own`));
  }

  private primitive(name: string): Variable | null {
    const scheme = this.language.primitive(name);
    if (scheme === null) return null;
    const variable = this.primitives.get(name) ?? { written: name, clashes: false, scheme };
    this.primitives.set(name, variable);
    return variable;
  }

  /** The minus sign means the same whatever the program calls `negate`. */
  private negation(number: Term, operand: Core): Core {
    const written = number === FLOAT ? "negateFloat" : "negate";
    const scheme = new Scheme([], [], functionOf([number], number));
    const standard = this.language.primitive(written);
    const key = standard && identical(standard.type, scheme.type) ? written : number;
    const variable = this.primitives.get(key) ?? { written, clashes: false, scheme };
    this.primitives.set(key, variable);
    variable.clashes ||= this.scope.get(written) !== undefined;
    return apply(use(variable), operand);
  }
}
