import { deref, functorOf, isCallable, type Term } from "../../engine/index.ts";

/** What the ranking knows of a type. The types that a program declares are all alike to it. */
export type Shape = "unknown" | "function" | "list" | "tuple" | "unit" | "int" | "float" | "bool" | "string" | "other";

const SHAPES = new Map<string, Shape>([
  ["fn", "function"],
  ["()", "unit"],
  ...(["list", "tuple", "int", "float", "bool", "string"] as const).map((name) => [name, name] as const),
]);

export function shapeOf(type: Term): Shape {
  const value = deref(type);
  return isCallable(value) ? (SHAPES.get(functorOf(value).name) ?? "other") : "unknown";
}
