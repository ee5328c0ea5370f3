import { APPLY } from "../terms/application.ts";
import { Struct, type Term, Var } from "../terms/term.ts";
import { isGround, substitute, variablesOf } from "../terms/traverse.ts";
import type { Code, Unit } from "./unit.ts";

/** Larger terms are copied from a template: as nested expressions they would strain the JavaScript compiler. */
const MAX_INLINE_NODES = 120;

export function isLarge(term: Term, limit: number = MAX_INLINE_NODES): boolean {
  const pending = [term];
  for (let nodes = 0; nodes <= limit; nodes++) {
    const next = pending.pop();
    if (next === undefined) return false;
    if (next instanceof Struct) for (const argument of next.args) pending.push(argument);
  }
  return true;
}

/** Which local holds each variable of a clause or rule, at one point of its code. */
export class Scope {
  constructor(
    readonly unit: Unit,
    private readonly locals: Map<Var, Code> = new Map(),
  ) {}

  fork(): Scope {
    return new Scope(this.unit, new Map(this.locals));
  }

  /** Whether `term` is a variable that has no value yet. */
  isNew(term: Term): boolean {
    return term instanceof Var && !this.locals.has(term);
  }

  knows(term: Term): boolean {
    return variablesOf(term).every((variable) => this.locals.has(variable));
  }

  /** Holds the value of `code` in a local. */
  hold(code: Code, out: Code[]): Code {
    if (/^[vc]\d+$/.test(code)) return code;
    const local = this.unit.local();
    out.push(`const ${local} = ${code};`);
    return local;
  }

  assign(variable: Var, code: Code, out: Code[]): void {
    this.locals.set(variable, this.hold(code, out));
  }

  /** Creates those of the variables that are new. */
  create(variables: readonly Var[], out: Code[]): void {
    for (const variable of variables) if (this.isNew(variable)) this.assign(variable, "new Var(m.level)", out);
  }

  /** An expression for `term`, after statements that create its new variables. */
  build(term: Term, out: Code[]): Code {
    this.create(variablesOf(term), out);
    return this.value(term);
  }

  /** An expression for a term that the scope `knows`. */
  value(term: Term): Code {
    if (typeof term === "number") return `(${term})`;
    if (term instanceof Var) return this.locals.get(term) as Code;
    if (!(term instanceof Struct) || isGround(term)) return this.unit.constant(term);
    if (isLarge(term)) return this.template(term);
    const made = `new Struct(${this.unit.constant(term.functor)}, [${term.args.map((arg) => this.value(arg)).join(", ")}])`;
    return term.functor === APPLY && term.args.length === 2 ? `applying(${made})` : made;
  }

  private template(term: Struct): Code {
    const variables = variablesOf(term);
    const positions = new Map(variables.map((variable, i) => [variable, i]));
    const fill = (values: Term[]): Term => substitute(term, (variable) => values[positions.get(variable) as number]);
    return `${this.unit.constant(fill)}([${variables.map((variable) => this.value(variable)).join(", ")}])`;
  }
}
