import { type Atom, atom, compound, type Recursion, type Span, type Term } from "../../engine/index.ts";
import { UNKNOWN } from "../../solvers/index.ts";
import type { Context } from "../hm/context.ts";
import type { Name, QualifiedType } from "../syntax/tree.ts";
import { schemeTerm } from "./schemes.ts";

/** A translation at work. It yields its parts, and gets their terms back. */
export type Translating<Result = Term> = Recursion<Term, Result>;

/** The state of turning a program into terms. */
export class Translation {
  readonly spans = new Map<Term, Span>();
  /** The first occurrence of each name that the present top-level definition does not bind. */
  free = new Map<string, Name>();
  /** For each name, whom to tell of a use; its innermost binder last. */
  private readonly scope = new Map<string, (() => void)[]>();

  constructor(readonly cx: Context) {}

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
    this.cx.inference.system.typeErrors.labels.add(name);
    return atom(name);
  }

  /** `annot(Term, Scheme)` */
  annotated(at: { span: Span }, term: Term, written: QualifiedType): Term {
    return this.node(at, "annot", term, schemeTerm(this.cx.schemeOf(written) ?? UNKNOWN));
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
}
