import { deref, Var } from "../terms/term.ts";
import { variableName } from "./spelling.ts";

/** Names for unbound variables: those that a goal gave them, or else `_A`, `_B`… */
export class VariableNames {
  private readonly names = new WeakMap<Var, string>();
  private readonly taken = new Set<string>();
  private count = 0;

  /** A variable that equals several of these takes the first name, and `_Name` only for want of another. */
  adopt(variables: ReadonlyMap<string, Var>): this {
    const ranked = [...variables].sort(([a], [b]) => Number(a.startsWith("_")) - Number(b.startsWith("_")));
    for (const [name, variable] of ranked) {
      const value = deref(variable);
      if (value instanceof Var && !this.names.has(value)) this.names.set(value, name);
      this.taken.add(name);
    }
    return this;
  }

  readonly nameOf = (variable: Var): string => {
    const name = this.names.get(variable) ?? this.next();
    this.names.set(variable, name);
    return name;
  };

  private next(): string {
    for (;;) {
      const name = `_${variableName(this.count++)}`;
      if (!this.taken.has(name)) return name;
    }
  }
}
