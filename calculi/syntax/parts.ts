// The parts of patterns and types, for analyses that treat all their forms alike.
import type { Binding, Constructor, Name, Pattern, QualifiedType, Type, Variable } from "./tree.ts";

/** A node and all below it, in the order of the source. */
export function descendants<T>(root: T, children: (node: T) => readonly T[]): T[] {
  const found: T[] = [];
  const pending = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    found.push(next);
    const below = children(next);
    for (let i = below.length - 1; i >= 0; i--) pending.push(below[i]);
  }
  return found;
}

function subpatterns(p: Pattern): readonly Pattern[] {
  switch (p.kind) {
    case "construction":
      return p.args;
    case "tuple":
    case "list":
    case "array":
      return p.elements;
    case "as":
      return [p.variable, p.pattern];
    case "lazy":
    case "annotation":
      return [p.pattern];
    case "successor":
      return [p.variable];
    case "or":
      return [p.left, p.right];
    default:
      return [];
  }
}

/** The first occurrence of each variable. */
export function variablesIn(pattern: Pattern): Variable[] {
  const first = new Map<string, Variable>();
  for (const p of descendants(pattern, subpatterns))
    if (p.kind === "variable" && !first.has(p.name)) first.set(p.name, p);
  return [...first.values()];
}

export function namesBoundBy(binding: Binding): Name[] {
  return binding.kind === "function" ? [binding.name] : variablesIn(binding.pattern);
}

/** The types that a type is made of. A constructor that is applied is not among them. */
export function componentTypes(type: Type): readonly Type[] {
  switch (type.kind) {
    case "application":
      return type.callee.kind === "constructor" ? type.args : [type.callee, ...type.args];
    case "function":
      return [type.parameter, type.result];
    case "tuple":
      return type.elements;
    case "list":
      return [type.element];
    case "record":
      return type.fields.map(({ value }) => value);
    case "mu":
    case "as":
      return [type.body];
    case "intersection":
      return type.conjuncts;
    default:
      return [];
  }
}

/** The types that a context speaks of. */
export function typesIn(context: QualifiedType["context"]): Type[] {
  return context.flatMap((item) =>
    item.kind === "kind" ? [item.subject, ...item.fields.map(({ value }) => value)] : item.args,
  );
}

export function subtypes(type: Type): Type[] {
  return descendants(type, componentTypes);
}

export function typeNamesIn(type: Type): Constructor[] {
  return subtypes(type).flatMap((part) => {
    const head = part.kind === "application" ? part.callee : part;
    return head.kind === "constructor" ? [head] : [];
  });
}
