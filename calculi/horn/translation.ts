import { type Atom, atom, compound, type Span, type Term } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Recursion } from "../recursion.ts";
import type { Literal, Module, Name, QualifiedType } from "../syntax/tree.ts";
import { schemeOf } from "../types/convert.ts";
import { LITERALS } from "../types/terms.ts";

/** A translation at work. It yields its parts, and gets their terms back. */
export type Translating<Result = Term> = Recursion<Term, Result>;

/** The state of turning a program into terms. */
export class Translation {
  readonly spans = new Map<Term, Span>();
  /** The first occurrence of each name that the present top-level definition does not bind. */
  free = new Map<string, Name>();
  /** How many errors have been reported. */
  errors = 0;
  /** For each name, whom to tell of a use; its innermost binder last. */
  private readonly scope = new Map<string, (() => void)[]>();

  constructor(
    readonly inference: Inference,
    readonly language: Module["language"],
  ) {}

  node({ span }: { span: Span }, functor: string, ...args: Term[]): Term {
    const term = compound(functor, args);
    this.spans.set(term, span);
    return term;
  }

  /** `var(Name)`, where the name is bound. */
  binder(name: Name): Term {
    return this.node(name, "var", atom(name.name));
  }

  /** `var(Name)`, where the name is used. */
  occurrence(name: Name): Term {
    this.use(name);
    return this.binder(name);
  }

  use(name: Name): void {
    const used = this.scope.get(name.name)?.at(-1);
    if (used) used();
    else if (!this.free.has(name.name)) this.free.set(name.name, name);
  }

  label({ name }: Name): Atom {
    this.inference.system.typeErrors.labels.add(name);
    return atom(name);
  }

  schemeOf(written: QualifiedType): Scheme {
    return schemeOf(written, this.inference.system, this.complain);
  }

  literalType({ type }: Literal): Term {
    return LITERALS[type];
  }

  bind(names: Iterable<string>, used: () => void = () => {}): void {
    for (const name of names) {
      const shadowed = this.scope.get(name);
      if (shadowed) shadowed.push(used);
      else this.scope.set(name, [used]);
    }
  }

  unbind(names: Iterable<string>): void {
    for (const name of names) this.scope.get(name)?.pop();
  }

  readonly report = (error: Diagnostic): void => {
    this.errors++;
    this.inference.report(error);
  };

  readonly complain = (message: string, span: Span): void => this.report(diagnostic("scope", message, span));
}
