// ⟦t : κ⟧, the constraint under which a written type has the kind κ (Heeren, section 5.4). Kinds are terms too: `*`,
// and `fn` of two kinds.
import { atom, each, evaluate, type Recursion, type Term, type Var } from "../../engine/index.ts";
import {
  attach,
  equal,
  exists,
  fromParent,
  node,
  type Origin,
  TRUTH,
  type Tree,
  typeVariable,
} from "../../solvers/index.ts";
import { componentTypes } from "../syntax/parts.ts";
import type { ClassDeclaration, Name, QualifiedType, Type, TypeDeclaration } from "../syntax/tree.ts";
import { functionOf } from "../types/terms.ts";

export const STAR: Term = atom("*");

/** The kind of a named type, or null if it is not known. For a `predicate`, only a class counts. */
export type KindOf = (name: Name, predicate?: boolean) => Term | null;

/** Collects the constraints of one signature, or of one group of declarations. */
export class KindConstraints {
  readonly variables: Var[] = [];
  private readonly trees: Tree[] = [];
  private named = new Map<string, Term>();

  constructor(private readonly kindOf: KindOf) {}

  get tree(): Tree {
    return exists(this.variables, node(this.trees));
  }

  fresh(): Var {
    const variable = typeVariable();
    this.variables.push(variable);
    return variable;
  }

  signature({ context, type }: QualifiedType): void {
    this.add(type, STAR);
    this.context(context);
  }

  /** `result` is the kind of the declared type once it has all its `parameters`. */
  declaration(declaration: TypeDeclaration | ClassDeclaration, parameters: readonly Term[], result: Term): void {
    this.named = new Map(declaration.parameters.map(({ name }, i) => [name, parameters[i]]));
    if (declaration.kind === "synonym") this.add(declaration.type, result);
    else if (declaration.kind === "class") {
      const shared = this.named;
      this.context(declaration.context);
      for (const item of declaration.declarations) {
        this.named = new Map(shared);
        if (item.kind === "signature") this.signature(item.type);
      }
    } else {
      for (const { fields } of declaration.constructors) for (const field of fields) this.add(field, STAR);
      this.context(declaration.context);
    }
  }

  /** A class is checked as a type with its parameters would be. Those of other predicates have no declared kinds. */
  private context(context: QualifiedType["context"]): void {
    for (const item of context) {
      if (item.kind === "predicate" && this.kindOf(item.name, true)) {
        this.add({ ...item, kind: "application", callee: { kind: "constructor", ...item.name } }, STAR);
      } else if (item.kind === "predicate") for (const argument of item.args) this.add(argument, this.fresh());
      else for (const type of [item.subject, ...item.fields.map(({ value }) => value)]) this.add(type, STAR);
    }
  }

  private add(type: Type, kind: Term): void {
    this.trees.push(evaluate(this.expecting(type, kind)));
  }

  private *expecting(type: Type, expected: Term, applied?: number): Recursion<Tree> {
    const found = this.fresh();
    const origin: Origin = {
      span: type.span,
      reason: { subject: "name" in type ? `\`${type.name}\`` : "this type", applied },
    };
    const has = (kind: Term | null, children: readonly Tree[]): Tree =>
      fromParent(equal(found, expected, origin), kind ? attach(equal(kind, found, origin), node(children)) : TRUTH);
    switch (type.kind) {
      case "variable": {
        const kind = this.named.get(type.name) ?? this.fresh();
        this.named.set(type.name, kind);
        return has(kind, []);
      }
      case "constructor":
        return has(this.kindOf(type), []);
      case "application": {
        const parameters = type.args.map(() => this.fresh());
        const result = this.fresh();
        const callee = yield this.expecting(type.callee, functionOf(parameters, result), parameters.length);
        return has(result, [
          callee,
          ...(yield* each(type.args, (argument, i) => this.expecting(argument, parameters[i]))),
        ]);
      }
      default:
        return has(STAR, yield* each(componentTypes(type), (part) => this.expecting(part, STAR)));
    }
  }
}
