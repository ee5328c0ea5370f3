import { type Span, suggestion } from "../../engine/base.ts";
import type { Name } from "../syntax/tree.ts";
import { type Diagnostic, diagnostic } from "./diagnostic.ts";

export function unboundName({ name, span }: Name, inScope: Iterable<string>): Diagnostic {
  return diagnostic("scope", `\`${name}\` is not defined${suggestion(name, inScope)}`, span);
}

export function duplicateName({ name, span }: Name, first: Name, verb: string = "defined"): Diagnostic {
  const [line, column] = first.span;
  return diagnostic("scope", `\`${name}\` is already ${verb}, at line ${line}, column ${column}`, span, [first.span]);
}

/** Names of which no two may be equal. */
export class Distinct {
  readonly names: Map<string, Name> = new Map();

  constructor(
    private readonly report: (error: Diagnostic) => void,
    private readonly verb: string,
  ) {}

  /** Whether the name is new. Reports it if not. */
  readonly add = (name: Name): boolean => {
    const first = this.names.get(name.name);
    if (first) this.report(duplicateName(name, first, this.verb));
    else this.names.set(name.name, name);
    return first === undefined;
  };
}

/** "`Just` takes 1 argument, but is given 2". */
export function wrongArity(subject: string, takes: number, given: number, span: Span, advice: string = ""): Diagnostic {
  return diagnostic(
    "scope",
    `${subject} takes ${argumentCount(takes)}, but is given ${given || "none"}${advice}`,
    span,
  );
}

export function argumentCount(count: number): string {
  return `${count || "no"} argument${count === 1 ? "" : "s"}`;
}
