import { type Term, Var } from "../../engine/index.ts";
import type { Variable } from "../elaborate/core.ts";
import { asPrefix } from "../syntax/haskell/names.ts";
import { HASKELL } from "../types/haskell.ts";
import { TypePrinter } from "../types/printer.ts";
import type { Conjunction, Item, TypeScheme } from "./constraint.ts";

/** Names the type variables of one derivation, and writes its constraints. */
export class Notation {
  private readonly names = new Map<Var, string>();
  private count = 0;
  private readonly printer = new TypePrinter(
    { ...HASKELL, namer: () => (variable) => this.nameOf(variable) },
    null,
    "whole",
  );

  readonly fresh = (): Var => this.named(`X${++this.count}`);

  named(name: string): Var {
    const variable = new Var();
    this.names.set(variable, name);
    return variable;
  }

  /** Also of a variable that has been eliminated. */
  nameOf(variable: Var): string {
    const name = this.names.get(variable) ?? `X${++this.count}`;
    this.names.set(variable, name);
    return name;
  }

  type(type: Term): string {
    return this.printer.type(type).replaceAll("->", "→");
  }

  /** `solved` are further conjuncts, written already. */
  exists({ variables, items }: Conjunction, solved: readonly string[] = []): string {
    const body = [...items.map((item) => this.item(item)), ...solved].join(" ∧ ") || "true";
    return variables.length === 0 ? body : `∃${this.variables(variables)}.(${body})`;
  }

  private item(item: Item): string {
    switch (item.kind) {
      case "equal":
        return `${this.type(item.left)} = ${this.type(item.right)}`;
      case "instance":
        return `${item.scheme ? this.scheme(item.scheme, true) : written(item.name)} ≼ ${this.type(item.type)}`;
      case "exists":
        return this.exists(item.body);
      case "def":
        return `def ${item.names.map((name, i) => `${written(name)} : ${this.scheme(item.schemes[i], false)}`).join(", ")} in ${this.body(item.body)}`;
      case "let": {
        const { variables, items } = item.definition;
        const constraint = this.exists({ variables: [], items });
        const types = item.types.map((type) => this.type(type)).join(", ");
        return `let ${item.names.map(written).join(", ")} : ∀${this.variables(variables)}[${constraint}].${types} in ${this.body(item.body)}`;
      }
    }
  }

  /** A `def` or a `let` holds as far as the next `∧`. */
  private body(items: Item[]): string {
    const text = this.exists({ variables: [], items });
    return items.length > 1 ? `(${text})` : text;
  }

  private scheme({ variables, type }: TypeScheme, enclosed: boolean): string {
    if (variables.length === 0) return this.type(type);
    const text = `∀${this.variables(variables)}.${this.type(type)}`;
    return enclosed ? `(${text})` : text;
  }

  private variables(variables: readonly Var[]): string {
    return variables.map((variable) => this.nameOf(variable)).join(" ");
  }
}

export function written({ written: name }: Variable): string {
  return asPrefix(name);
}
