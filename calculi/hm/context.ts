import type { Span, Term, Var } from "../../engine/index.ts";
import { type Binder, exists, type Instance, type Scheme, type Tree, typeVariable } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { unboundName } from "../diagnostics/scope.ts";
import { unsupported } from "../diagnostics/unsupported.ts";
import type { Recursion } from "../recursion.ts";
import type { Name, QualifiedType } from "../syntax/tree.ts";
import { schemeOf } from "../types/convert.ts";

/** A typing rule at work. It yields its premises, and gets their constraints back. */
export type Rule<Result = Tree> = Recursion<Tree, Result>;

/** A name in scope. */
export interface Entry {
  readonly binder: Binder;
  /** The uses of a monomorphic name, which its binder spreads. */
  readonly uses?: Instance[];
  /** Tells dependency analysis of a use. */
  readonly used?: () => void;
}

/** A suggestion costs a pass over all the names in scope, so only the first errors get one. */
const MAX_SUGGESTIONS = 50;

/** What the typing rules share: the names in scope, and the type variables that are not yet quantified. */
export class Context {
  /** How many errors the rules have reported. */
  errors = 0;
  private readonly scope = new Map<string, Entry[]>();
  private readonly variables: Var[] = [];

  constructor(readonly inference: Inference) {}

  fresh(): Var {
    const variable = typeVariable();
    this.variables.push(variable);
    return variable;
  }

  mark(): number {
    return this.variables.length;
  }

  /** Binds the variables made since `mark`. */
  exists(mark: number, tree: Tree): Tree {
    return exists(this.variables.splice(mark), tree);
  }

  bind(entries: Iterable<Entry>): void {
    for (const entry of entries) {
      const shadowed = this.scope.get(entry.binder.name);
      if (shadowed) shadowed.push(entry);
      else this.scope.set(entry.binder.name, [entry]);
    }
  }

  unbind(entries: Iterable<Entry>): void {
    for (const { binder } of entries) this.scope.get(binder.name)?.pop();
  }

  /** Reports a name that is not in scope. */
  lookUp(name: Name): Entry | null {
    const { system } = this.inference;
    const entry = this.scope.get(name.name)?.at(-1);
    if (entry) return entry;
    const scheme = system.primitive(name.name);
    if (scheme) return { binder: declared(name.name, scheme) };
    this.report(unboundName(name, this.errors < MAX_SUGGESTIONS ? this.namesInScope() : []));
    return null;
  }

  schemeOf(type: QualifiedType): Scheme {
    return schemeOf(type, this.inference.system, this.complain);
  }

  report(error: Diagnostic): void {
    this.errors++;
    this.inference.report(error);
  }

  readonly complain = (message: string, span: Span): void => this.report(diagnostic("scope", message, span));

  refuse(construct: { kind: string; span: Span }): never {
    throw unsupported(construct, this.inference.source);
  }

  private *namesInScope(): Iterable<string> {
    for (const [name, entries] of this.scope) if (entries.length > 0) yield name;
    yield* this.inference.system.primitiveNames();
  }
}

export function monomorphic(name: string, type: Term): Binder {
  return { name, type, scheme: null };
}

export function declared(name: string, scheme: Scheme): Binder {
  return { name, type: scheme.type, scheme };
}
