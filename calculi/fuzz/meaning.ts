// What types say about values. Types are read back from their printed form, which every calculus has.
import { SourceError } from "../../engine/index.ts";
import { parseType } from "../syntax/haskell/index.ts";
import { subtypes, typesIn } from "../syntax/parts.ts";
import type { Field, QualifiedType, Type } from "../syntax/tree.ts";
import type { Value } from "./value.ts";

/** Null for a type outside the notation of programs, which rules can build. */
export function readType(text: string): QualifiedType | null {
  try {
    return parseType({ name: "type", text });
  } catch (error) {
    if (error instanceof SourceError) return null;
    throw error;
  }
}

/** The kind of value that a type has. Null if that is open, or if the type is one of a system's own. */
function shapeOf(type: Type): Value["kind"] | null {
  const { kind } = type;
  if (kind === "constructor") return type.name === "Int" || type.name === "Bool" ? type.name : null;
  return kind === "function" || kind === "tuple" || kind === "list" || kind === "record" ? kind : null;
}

/** A part of a value, and the part of a type that it does not have. */
export type Misfit = readonly [Value, Type];

/** @param isEmpty Whether a type variable has no values. */
export function misfit(value: Value, type: Type, isEmpty: (name: string) => boolean): Misfit | null {
  const pending: Misfit[] = [[value, type]];
  for (const pair of pending) {
    const [v, t] = pair;
    if (v.kind === "unknown") continue;
    if (t.kind === "variable" ? isEmpty(t.name) : (shapeOf(t) ?? v.kind) !== v.kind) return pair;
    if (t.kind === "list" && v.kind === "list") {
      for (const element of new Set(v.elements)) pending.push([element, t.element]);
    } else if (t.kind === "tuple" && v.kind === "tuple") {
      if (t.elements.length !== v.elements.length) return pair;
      for (const [i, element] of v.elements.entries()) pending.push([element, t.elements[i]]);
    } else if (t.kind === "record" && v.kind === "record") {
      for (const { label, value: fieldType } of t.fields) {
        const field = v.fields.get(label.name);
        if (field === undefined) return pair;
        pending.push([field, fieldType]);
      }
    }
  }
  return null;
}

/** The variables that a context restricts. Any other stands for every type, so no value has it. */
export function constrained({ context }: QualifiedType): Set<string> {
  return new Set(
    typesIn(context)
      .flatMap(subtypes)
      .flatMap((type) => (type.kind === "variable" ? [type.name] : [])),
  );
}

/** The fields that the kinds of a context demand of a type variable. */
export function kindsOf(name: string, { context }: QualifiedType): Field<Type>[] {
  return context.flatMap((item) =>
    item.kind === "kind" && item.subject.kind === "variable" && item.subject.name === name ? item.fields : [],
  );
}

/** Two kinds that give one field of one variable types of different shapes. */
export function contradiction(type: QualifiedType): readonly [Field<Type>, Field<Type>] | null {
  for (const name of constrained(type)) {
    const known = new Map<string, Field<Type>>();
    for (const field of kindsOf(name, type).filter(({ value }) => shapeOf(value) !== null)) {
      const other = known.get(field.label.name) ?? field;
      if (shapeOf(other.value) !== shapeOf(field.value)) return [other, field];
      known.set(field.label.name, field);
    }
  }
  return null;
}

/** A part of a type, as it was printed. */
export function textOf({ span }: Type, whole: string): string {
  return [...whole].slice(span[1] - 1, span[3] - 1).join("");
}
