import type { Recursion, Span } from "../../engine/index.ts";
import type { Scheme } from "../../solvers/index.ts";
import type { Inference } from "../calculus.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { unboundName } from "../diagnostics/scope.ts";
import { unsupported } from "../diagnostics/unsupported.ts";
import { use } from "../hm/reasons.ts";
import type { Constructor, QualifiedType, Variable } from "../syntax/tree.ts";
import { schemeOf } from "../types/convert.ts";
import type { Core, Parameter } from "./core.ts";
import { canonical, checkRank } from "./types.ts";

/** A translation at work. It yields its parts, and gets their terms back. */
export type Lowering<Result = Core> = Recursion<Core, Result>;

/** A name, and the term that an occurrence of it becomes. */
export type Meaning = readonly [name: string, occurrence: (span: Span) => Core];

export const ERROR: Core = { kind: "error" };

export function ofParameter(subject: Parameter): Meaning {
  return [subject.name, (span) => ({ kind: "variable", subject, span })];
}

/** A null scheme is that of a type in error. */
export function ofConstant(name: string, scheme: Scheme | null): Meaning {
  return [name, (span) => (scheme ? { kind: "constant", scheme, origin: { span, reason: use(name) } } : ERROR)];
}

/** The names in scope while a program is translated to core terms. */
export class Resolver {
  /** How many errors have been met, uses of a primitive in error included. */
  errors = 0;
  /** For each name, its innermost meaning last. Primitives and free variables go in first, when they are met. */
  private readonly meanings = new Map<string, Meaning[1][]>();

  constructor(readonly inference: Inference) {}

  enter(meanings: readonly Meaning[]): void {
    for (const [name, occurrence] of meanings) this.stackOf(name).push(occurrence);
  }

  leave(meanings: readonly Meaning[]): void {
    for (const [name] of meanings) this.stackOf(name).pop();
  }

  occurrence(occurrence: Variable | Constructor): Core {
    const { kind, name, span } = occurrence;
    const { system } = this.inference;
    const stack = this.stackOf(name);
    if (stack.length === 0) {
      const scheme = system.primitive(name);
      if (scheme === null && kind === "constructor")
        return this.report(unboundName(occurrence, system.primitiveNames()));
      this.enter([scheme ? ofConstant(name, canonical(scheme)) : ofParameter({ kind: "parameter", name })]);
    }
    const term = stack[stack.length - 1](span);
    if (term === ERROR) this.errors++;
    return term;
  }

  /** Null if the type is in error. */
  schemeOf(written: QualifiedType): Scheme | null {
    const { errors } = this;
    checkRank(written, (message, span) => this.report(diagnostic("type", message, span)));
    const scheme = schemeOf(written, this.inference.system, this.complain);
    return this.errors === errors ? canonical(scheme) : null;
  }

  readonly report = (error: Diagnostic): Core => {
    this.errors++;
    this.inference.report(error);
    return ERROR;
  };

  readonly complain = (message: string, span: Span): void => void this.report(diagnostic("scope", message, span));

  refuse(construct: { kind: string; span: Span }): Core {
    const { message } = unsupported(construct, this.inference.source);
    return this.report(diagnostic("syntax", `${message} under rank 2`, construct.span));
  }

  private stackOf(name: string): Meaning[1][] {
    const stack = this.meanings.get(name) ?? [];
    this.meanings.set(name, stack);
    return stack;
  }
}
