// ⟦t : T⟧, as the slides give it, and in the same style for the rest of the core language.
import { LimitError, type Term, type Var } from "../../engine/index.ts";
import type { Core, Definition, Pattern, Variable } from "../elaborate/core.ts";
import type { Lowerer } from "../elaborate/lower.ts";
import { BOOL, functionOf, listOf, tupleOf } from "../types/terms.ts";
import type { Item } from "./constraint.ts";

/** Every step shows the whole constraint, so a larger term is of no use to a reader. This also bounds the recursion. */
const MAX_SIZE = 400;

function equal(left: Term, right: Term): Item {
  return { kind: "equal", left, right };
}

function def(names: readonly Variable[], types: readonly Term[], body: Item[]): Item[] {
  return [{ kind: "def", names, schemes: types.map((type) => ({ variables: [], type })), body }];
}

export class Generator {
  private size = 0;

  constructor(
    private readonly fresh: () => Var,
    private readonly cx: Lowerer,
  ) {}

  /** The definitions of one group, at these types. Their names are monomorphic in them. */
  group(group: readonly Definition[], types: readonly Term[]): Item[] {
    const items = group.flatMap(({ variable, name, shape, value }, i) => {
      this.count();
      if (variable.scheme) this.cx.refuse({ kind: "signature", span: name.span }, "signatures and annotations");
      return shape ? this.pattern(shape, types[i], () => this.term(value, types[i])) : this.term(value, types[i]);
    });
    const isRecursive = group.length > 1 || group[0].uses.includes(group[0]);
    return isRecursive
      ? def(
          group.map(({ variable }) => variable),
          types,
          items,
        )
      : items;
  }

  private term(t: Core, type: Term): Item[] {
    this.count();
    switch (t.kind) {
      case "variable":
        return [{ kind: "instance", name: t.variable, type }];
      case "literal":
        return [equal(t.type, type)];
      case "lambda":
        return this.exists(2, ([x1, x2]) => [
          ...this.pattern(t.pattern, x1, () => this.term(t.body, x2)),
          equal(functionOf([x1], x2), type),
        ]);
      case "application":
        return this.exists(1, ([x]) => [...this.term(t.callee, functionOf([x], type)), ...this.term(t.argument, x)]);
      case "if":
        return t.parts.flatMap((part, i) => this.term(part, i === 0 ? BOOL : type));
      case "tuple":
        return this.exists(t.parts.length, (xs) => [
          ...t.parts.flatMap((part, i) => this.term(part, xs[i])),
          equal(tupleOf(xs), type),
        ]);
      case "list":
        return this.exists(1, ([x]) => [...t.parts.flatMap((part) => this.term(part, x)), equal(listOf(x), type)]);
      case "let":
        return this.groups(t.block.groups, () => this.term(t.body, type));
    }
  }

  private groups([first, ...rest]: readonly (readonly Definition[])[], body: () => Item[]): Item[] {
    if (first === undefined) return body();
    const types = first.map(this.fresh);
    const definition = { variables: [...types], items: this.group(first, types) };
    return [
      { kind: "let", names: first.map(({ variable }) => variable), types, definition, body: this.groups(rest, body) },
    ];
  }

  private pattern(p: Pattern, type: Term, body: () => Item[]): Item[] {
    if (p.kind !== "tuple") return p.kind === "variable" ? def([p.variable], [type], body()) : body();
    for (const _ of p.elements) this.count();
    return this.exists(p.elements.length, (xs) => {
      const inner = p.elements.reduceRight((rest, element, i) => () => this.pattern(element, xs[i], rest), body);
      return [equal(tupleOf(xs), type), ...inner()];
    });
  }

  private exists(count: number, body: (variables: readonly Var[]) => Item[]): Item[] {
    const variables = Array.from({ length: count }, this.fresh);
    const items = body(variables);
    return count === 0 ? items : [{ kind: "exists", body: { variables: [...variables], items } }];
  }

  private count(): void {
    if (++this.size > MAX_SIZE) throw new LimitError(`steps are shown for definitions of up to ${MAX_SIZE} subterms`);
  }
}
