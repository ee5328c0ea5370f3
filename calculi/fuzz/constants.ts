// The values of the initial environment: the prelude's basic ones, and oracles for all others.
import type { Type } from "../syntax/tree.ts";
import { misfit, readType, textOf } from "./meaning.ts";
import { Stop, show, UNKNOWN, type Value } from "./value.ts";

/** Its arguments have been checked against its type, and none is unknown. */
type Operation = (...args: Value[]) => Value;

const int = (value: number): Value => ({ kind: "Int", value });
const bool = (value: boolean): Value => ({ kind: "Bool", value });
const scalar = (value: Value): number => ("value" in value ? Number(value.value) : stop());
const elements = (value: Value): readonly Value[] => ("elements" in value ? value.elements : stop());

function stop(): never {
  throw new Stop();
}

/** A name has its usual meaning only in a system that gives it its usual type. */
export const BASICS: ReadonlyMap<string, readonly [type: string, operation: Operation]> = new Map<
  string,
  [string, Operation]
>([
  ["1", ["Int", () => int(1)]],
  ["True", ["Bool", () => bool(true)]],
  ["False", ["Bool", () => bool(false)]],
  ["not", ["Bool -> Bool", (a) => bool(!scalar(a))]],
  ["+", ["Int -> Int -> Int", (a, b) => int(scalar(a) + scalar(b))]],
  ["==", ["a -> a -> Bool", (a, b) => bool(scalar(a) === scalar(b))]],
  ["id", ["a -> a", (a) => a]],
  ["const", ["a -> b -> a", (a) => a]],
  ["fst", ["(a, b) -> a", (pair) => elements(pair)[0]]],
  ["snd", ["(a, b) -> b", (pair) => elements(pair)[1]]],
  [":", ["a -> [a] -> [a]", (a, rest) => ({ kind: "list", elements: [a, ...elements(rest)] })]],
  ["head", ["[a] -> a", (list) => elements(list)[0] ?? stop()]],
  ["undefined", ["a", stop]],
]);

/** Evaluates a name of the initial environment. */
export type Constant = () => Value;

/** Either way, an argument that does not have the parameter's shape goes wrong. */
export function constantOf(name: string, text: string): Constant {
  const [usualType, usual] = BASICS.get(name) ?? [];
  const operation = usualType === text ? usual : undefined;
  const declared = readType(text);

  const curried = (type: Type, args: readonly Value[], operate?: Operation): Value => {
    if (type.kind !== "function") {
      return operate && !args.includes(UNKNOWN) ? operate(...args) : inhabitant(type, (inner) => curried(inner, []));
    }
    const call = (argument: Value): Value => {
      if (misfit(argument, type.parameter, () => false) === null) {
        return curried(type.result, [...args, argument], operate);
      }
      throw new Stop(`\`${name}\` needs ${textOf(type.parameter, text)}, but is given ${show(argument)}`);
    };
    return { kind: "function", call };
  };
  return () => (declared ? curried(declared.type, [], operation) : UNKNOWN);
}

/** What an oracle returns. */
function inhabitant(type: Type, part: (type: Type) => Value): Value {
  switch (type.kind) {
    case "constructor":
      return type.name === "Int" ? int(0) : type.name === "Bool" ? bool(false) : UNKNOWN;
    case "tuple":
      return { kind: "tuple", elements: type.elements.map(part) };
    case "list":
      return { kind: "list", elements: [part(type.element)] };
    case "record":
      return { kind: "record", fields: new Map(type.fields.map(({ label, value }) => [label.name, part(value)])) };
    default:
      return UNKNOWN;
  }
}
