import { match } from "ts-pattern";
import { type Span, type Term, type Var, VariableNames, writeTerm } from "../../engine/index.ts";
import type { Binder, Origin, Scheme } from "../../solvers/index.ts";
import type { Told } from "../calculus.ts";
import { asPrefix } from "../syntax/haskell/names.ts";
import type { System } from "../system/system.ts";
import type { TypePrinter } from "../types/printer.ts";

type Atomic = Exclude<Told, { kind: "tree" }>;

export interface Line {
  readonly kind: Atomic["kind"] | "exists" | "def" | "let" | "in" | "rigid";
  /** A line is in the scope of the nearest line above it that is less deep. */
  readonly depth: number;
  readonly text: string;
  readonly span?: Span;
  readonly reason?: string;
}

/** Writes the constraints of one top-level definition, which share the names of their variables. */
export class Notation {
  private readonly printer: TypePrinter;

  constructor(private readonly system: System) {
    this.printer = system.printer("whole");
  }

  line(told: Atomic, depth: number): Line {
    const type = (term: Term): string => this.printer.type(term);
    const text = match(told)
      .with({ kind: "equal" }, ({ found, expected }) => `${type(found)} = ${type(expected)}`)
      .with({ kind: "subtype" }, ({ found, expected }) => `${type(found)} ≤ ${type(expected)}`)
      .with({ kind: "predicate" }, ({ term }) => type(term))
      .with({ kind: "instance" }, ({ binder, type: use }) => `${type(use)} := inst(${this.use(binder)})`)
      .with({ kind: "definition" }, ({ names }) => `${names.map(asPrefix).join(", ")}:`)
      .with({ kind: "goal" }, ({ term }) => this.goal(term))
      .exhaustive();
    return { kind: told.kind, depth, text, ...("origin" in told && explained(told.origin)) };
  }

  type(term: Term): string {
    return this.printer.type(term);
  }

  binders(binders: readonly Binder[]): string {
    return binders.map(({ name, type }) => `${asPrefix(name)} : ${this.printer.type(type)}`).join(", ");
  }

  /** `type` is an arbitrary instance of the scheme. */
  rigid(type: Term, scheme: Scheme): string {
    return `${this.printer.type(type)} : ${this.scheme(scheme)}`;
  }

  /** In the order in which the printer gives names out. */
  variables(variables: readonly Var[]): string {
    const names = new Set(variables.map((variable) => this.printer.type(variable)));
    return [...names].sort((a, b) => Number(a.slice(1)) - Number(b.slice(1)) || (a < b ? -1 : 1)).join(" ");
  }

  private use({ name, scheme }: Binder): string {
    if (scheme === null) return asPrefix(name);
    return name === "" ? this.scheme(scheme) : `${asPrefix(name)} : ${this.scheme(scheme)}`;
  }

  private scheme(scheme: Scheme): string {
    const body = this.printer.qualified(scheme);
    return scheme.variables.length === 0 ? body : `∀${this.variables(scheme.variables)}. ${body}`;
  }

  private goal(term: Term): string {
    const { nameOf } = new VariableNames();
    return writeTerm(term, this.system.program.operators, { quoted: true, spacing: "next_argument", nameOf });
  }
}

export function explained({ span, reason }: Origin): Pick<Line, "span" | "reason"> {
  return { span, reason: reason.applied === undefined ? reason.subject : `${reason.subject} is applied` };
}
