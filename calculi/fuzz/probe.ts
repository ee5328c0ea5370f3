// A function goes wrong only when it is called. A probe is a term like any other, which the system has to accept:
// so the fuzzer need not know what a predicate means, and what it finds can be checked with `solve`.
import { componentTypes, subtypes } from "../syntax/parts.ts";
import type { Field, QualifiedType, Type } from "../syntax/tree.ts";
import { apply, constant, type Expr, expr, variable } from "./expr.ts";
import type { Language } from "./language.ts";
import { kindsOf, readType } from "./meaning.ts";
import type { Random } from "./random.ts";

/** Kinds and primitives can lead on for ever. */
const MAX_DEPTH = 5;

/** Applies a function in `term` to an argument of its parameter's type. Null if there is no such function or argument. */
export function probe(term: Expr, whole: QualifiedType, language: Language, random: Random): Expr | null {
  const chosen = new Map<string, Expr>();
  const [x, f] = language.variables;

  function use(term: Expr, type: Type): Expr | null {
    if (type.kind === "function") {
      const argument = inhabitant(type.parameter, MAX_DEPTH);
      return argument && apply(term, argument);
    }
    const ways = projections(term, type).filter(([, part]) => hasFunction(part));
    return ways.length === 0 ? null : use(...random.pick(ways));
  }

  function inhabitant(type: Type, depth: number): Expr | null {
    if (depth === 0) return null;
    const built = (kind: Expr["kind"], names: readonly string[], types: readonly Type[]): Expr | null => {
      const parts = types.map((part) => inhabitant(part, depth - 1));
      return parts.every((part) => part !== null) ? expr(kind, names, parts) : null;
    };
    const record = (all: readonly Field<Type>[]): Expr | null => {
      const fields = new Map(all.map(({ label, value }) => [label.name, value]));
      return built("record", [...fields.keys()], [...fields.values()]);
    };
    switch (type.kind) {
      case "variable": {
        const kinds = kindsOf(type.name, whole);
        const value = chosen.get(type.name) ?? (kinds.length > 0 ? record(kinds) : random.pick(language.core));
        if (value) chosen.set(type.name, value);
        return value;
      }
      case "function":
        return built("lambda", [x], [type.result]);
      case "intersection":
        return random.chance(50) ? expr("lambda", [x], [variable(x)]) : inhabitant(random.pick(type.conjuncts), depth);
      case "tuple":
      case "list":
        return built(type.kind, [], componentTypes(type));
      case "record":
        return record(type.fields);
      default:
        return produced(headOf(type), depth);
    }
  }

  /** A value of a named type comes from a constant that returns one. */
  function produced(head: string | null, depth: number): Expr | null {
    const makers = signaturesOf(language).filter(({ result }) => head !== null && headOf(result) === head);
    if (makers.length === 0) return null;
    const simplest = makers.filter(({ parameters }) => parameters.length === 0);
    const { name, parameters } = random.pick(simplest.length > 0 ? simplest : makers);
    const args = parameters.map((parameter) => inhabitant(parameter, depth - 1));
    return args.every((argument) => argument !== null) ? apply(constant(name), ...args) : null;
  }

  // Applied at once, a function is typed together with its argument. Through `let`, its scheme is put to the test.
  if (term.kind !== "lambda" || !language.has("let") || random.chance(60)) return use(term, whole.type);
  const body = use(variable(f), whole.type);
  return body && expr("let", [f], [term, body]);
}

function projections(term: Expr, type: Type): [Expr, Type][] {
  if (type.kind === "record")
    return type.fields.map(({ label, value }) => [expr("selection", [label.name], [term]), value]);
  const selectors = type.kind === "list" ? ["head"] : type.kind === "tuple" ? ["fst", "snd"] : [];
  const parts = componentTypes(type);
  return parts.length === selectors.length ? parts.map((part, i) => [apply(constant(selectors[i]), term), part]) : [];
}

function hasFunction(type: Type): boolean {
  return subtypes(type).some(({ kind }) => kind === "function");
}

function headOf(type: Type): string | null {
  const head = type.kind === "application" ? type.callee : type;
  return head.kind === "constructor" ? head.name : null;
}

interface Signature {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

const signatures = new WeakMap<Language, readonly Signature[]>();

function signaturesOf(language: Language): readonly Signature[] {
  const known =
    signatures.get(language) ??
    [...language.types].flatMap(([name, text]) => {
      const parameters: Type[] = [];
      let result = readType(text)?.type;
      for (; result?.kind === "function"; result = result.result) parameters.push(result.parameter);
      return result ? [{ name, parameters, result }] : [];
    });
  signatures.set(language, known);
  return known;
}
