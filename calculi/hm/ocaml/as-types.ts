// In OCaml's `p as x`, `x` has the type that `p` would have as an expression. That may be more general than the type
// which `p` matches: in `function None as x -> x | Some n -> Some (n > 0)`, `x` is an option of any type.
import type { Span, Term, Var } from "../../../engine/index.ts";
import {
  type Binder,
  type Constraint,
  equal,
  exists,
  instance,
  letIn,
  node,
  type Tree,
  typeVariable,
} from "../../../solvers/index.ts";
import type { Pattern } from "../../syntax/tree.ts";
import { functionOf, listOf, tupleOf } from "../../types/terms.ts";
import type { Rule } from "../context.ts";
import * as reasons from "../reasons.ts";

interface Typed {
  readonly type: Term;
  readonly construction?: { readonly binder: Binder; readonly fields: readonly Pattern[] };
}

/** The constraints on the types of the `as` variables of some patterns. */
export class AsTypes {
  private readonly variables: Var[] = [];
  private readonly constraints: Constraint[] = [];
  /** The subpatterns of the outermost `as` being typed. */
  private typed: Map<Pattern, Typed> | null = null;

  /** For a `let`, which generalises all that its patterns bind. */
  get tree(): Tree {
    return exists(this.variables, node(this.constraints));
  }

  /** Generalises the `as` variables alone. */
  around(binders: readonly Binder[], body: Tree, span: Span): Tree {
    return this.variables.length === 0 ? body : letIn(binders, this.tree, body, { span, reason: reasons.PATTERN });
  }

  note(p: Pattern, typed: Typed): void {
    this.typed?.set(p, typed);
  }

  require(constraint: Constraint): void {
    this.constraints.push(constraint);
  }

  /** Runs the rule of `p`, and gives also the type of a variable that names it. */
  *of(p: Pattern, rule: Rule): Rule<{ tree: Tree; rebuilt: Term }> {
    const outer = this.typed;
    const typed = outer ?? new Map<Pattern, Typed>();
    this.typed = typed;
    const tree = yield rule;
    this.typed = outer;
    const rebuilt = this.fresh();
    const pending: [Pattern, Term][] = [[p, rebuilt]];
    for (const [part, type] of pending) {
      for (const next of this.rebuild(part, type, typed.get(part) as Typed)) pending.push(next);
    }
    return { tree, rebuilt };
  }

  /** Constrains one node, and gives its parts with their types. */
  private rebuild(p: Pattern, type: Term, { type: matched, construction }: Typed): [Pattern, Term][] {
    if (p.kind === "as") return [[p.pattern, type]];
    if (p.kind === "or")
      return [
        [p.left, type],
        [p.right, type],
      ];
    const origin = { span: p.span, reason: reasons.PATTERN };
    if (p.kind === "list") {
      const common = this.fresh();
      this.require(equal(listOf(common), type, origin));
      return p.elements.map((element) => [element, common]);
    }
    const parts = p.kind === "tuple" ? p.elements : (construction?.fields ?? []);
    const types = parts.map(() => this.fresh());
    if (construction) this.require(instance(construction.binder, functionOf(types, type), origin));
    else this.require(equal(p.kind === "tuple" ? tupleOf(types) : matched, type, origin));
    return parts.map((part, i) => [part, types[i]]);
  }

  private fresh(): Var {
    const variable = typeVariable();
    this.variables.push(variable);
    return variable;
  }
}
