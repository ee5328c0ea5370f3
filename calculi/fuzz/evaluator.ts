// Call by value, left to right, with no knowledge of types.
import { each, evaluate, type Recursion } from "../../engine/index.ts";
import type { Constant } from "./constants.ts";
import type { Expr } from "./expr.ts";
import { Stop, show, UNKNOWN, type Value } from "./value.ts";

/** The most nodes that one run evaluates. */
const FUEL = 500;

interface Environment {
  readonly name: string;
  /** Null while a `let` is evaluating its definition. */
  value: Value | null;
  readonly outer: Environment | null;
}

export function valueOrStop(closed: Expr, constants: ReadonlyMap<string, Constant>): Value | Stop {
  let fuel = FUEL;

  function* value(term: Expr, environment: Environment | null): Recursion<Value> {
    if (fuel-- === 0) throw new Stop();
    const { kind, names, parts } = term;
    const [name] = names;
    const part = (i: number, inner: Environment | null = environment): Recursion<Value> => value(parts[i], inner);
    switch (kind) {
      case "variable":
        return lookUp(name, environment);
      case "constant":
        return (constants.get(name) as Constant)();
      case "lambda":
        return { kind: "function", call: (argument) => part(0, { name, value: argument, outer: environment }) };
      case "let": {
        const inner: Environment = { name, value: null, outer: environment };
        inner.value = yield part(0, inner);
        return yield part(1, inner);
      }
      case "application": {
        const result = call(yield part(0), yield part(1));
        return "kind" in result ? result : yield result;
      }
      case "if":
        return yield part(holds(yield part(0)) ? 1 : 2);
      case "tuple":
      case "list":
        return { kind, elements: yield* each(parts, (_, i) => part(i)) };
      case "record": {
        const values = yield* each(parts, (_, i) => part(i));
        return { kind, fields: new Map(names.map((label, i) => [label, values[i]])) };
      }
      case "selection":
        return fieldsWith(name, yield part(0), "selected from")?.get(name) ?? UNKNOWN;
      case "modification": {
        const [record, replacement] = [yield part(0), yield part(1)];
        const fields = fieldsWith(name, record, "modified in");
        return fields ? { kind: "record", fields: new Map(fields).set(name, replacement) } : UNKNOWN;
      }
      case "annotation":
        return yield part(0);
    }
  }

  try {
    return evaluate(value(closed, null));
  } catch (stop) {
    if (stop instanceof Stop) return stop;
    throw stop;
  }
}

function lookUp(name: string, environment: Environment | null): Value {
  let at = environment as Environment;
  while (at.name !== name) at = at.outer as Environment;
  // A definition that needs its own value diverges.
  if (at.value === null) throw new Stop();
  return at.value;
}

function call(callee: Value, argument: Value): Recursion<Value> | Value {
  if (callee.kind === "function") return callee.call(argument);
  if (callee.kind === "unknown") return UNKNOWN;
  throw new Stop(`${show(callee)} is applied to ${show(argument)}, but is not a function`);
}

function holds(condition: Value): boolean {
  if (condition.kind === "Bool") return condition.value;
  if (condition.kind === "unknown") return true;
  throw new Stop(`the condition of an \`if\` is ${show(condition)}, which is not a Bool`);
}

function fieldsWith(label: string, record: Value, use: string): ReadonlyMap<string, Value> | null {
  if (record.kind === "unknown") return null;
  if (record.kind === "record" && record.fields.has(label)) return record.fields;
  const lack = record.kind === "record" ? "has no such field" : "is not a record";
  throw new Stop(`the field \`${label}\` is ${use} ${show(record)}, which ${lack}`);
}
