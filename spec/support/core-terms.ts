// Random terms of the language that is elaborated. A variable is a number, which picks one of the names in scope.
import fc from "fast-check";

const NAMES = ["x", "y", "f", "g"];

export const coreTerm = fc.letrec((tie) => {
  const term = tie("term");
  const name = fc.constantFrom(...NAMES);
  const node = (kind, weight, fields) => ({ weight, arbitrary: fc.record({ kind: fc.constant(kind), ...fields }) });
  const parts = (minLength, maxLength) => fc.array(term, { minLength, maxLength });
  return {
    term: fc.oneof(
      { maxDepth: 5, depthSize: "max" },
      node("variable", 5, { index: fc.nat(99) }),
      node("constant", 1, { index: fc.nat(99) }),
      node("lambda", 7, { name, parts: parts(1, 1) }),
      node("application", 4, { parts: parts(2, 2) }),
      node("let", 3, { name, recursive: fc.boolean(), parts: parts(2, 2) }),
      node("if", 1, { parts: parts(3, 3) }),
      node("tuple", 2, { parts: parts(2, 2) }),
      node("list", 1, { parts: parts(0, 2) }),
    ),
  };
}).term;

const CONSTANTS = {
  hs: ["id", "const", "fst", "map", "True", "1"],
  ml: ["fst", "snd", "List.map", "ref", "true", "1"],
};

/** Chooses the names: `{ kind, name, parts }`. A `let` is recursive only if its name is used in its definition. */
export function named(term, language, scope = []) {
  const { kind, name, index, parts = [] } = term;
  const pick = (names) => ({ kind: "name", name: names[index % names.length], parts });
  if (kind === "variable" || kind === "constant") {
    return pick(kind === "variable" && scope.length > 0 ? scope : CONSTANTS[language]);
  }
  const inner = name ? [...scope, name] : scope;
  if (kind !== "let") return { kind, name, parts: parts.map((part) => named(part, language, inner)) };
  // OCaml defines only functions recursively, and Haskell cannot refer to the name that a definition hides.
  const mayRecur = term.recursive && (language === "hs" || parts[0].kind === "lambda");
  const value = named(parts[0], language, mayRecur ? inner : scope.filter((other) => other !== name));
  return { kind: uses(value, name) ? "letrec" : "let", name, parts: [value, named(parts[1], language, inner)] };
}

function uses({ kind, name, parts }, wanted) {
  if (name !== wanted) return parts.some((part) => uses(part, wanted));
  return kind === "name" || (kind === "let" && uses(parts[0], wanted));
}

/** `fm` has Haskell's syntax, but says when a `let` is recursive. */
export function write({ kind, name, parts }, language) {
  const written = parts.map((part) => write(part, language));
  const [a, b, c] = written;
  return {
    name: () => name,
    lambda: () => (language === "ml" ? `(fun ${name} -> ${a})` : `(\\${name} -> ${a})`),
    application: () => `(${a} ${b})`,
    let: () => `(let ${name} = ${a} in ${b})`,
    letrec: () => `(let ${language === "hs" ? "" : "rec "}${name} = ${a} in ${b})`,
    if: () => `(if ${a} then ${b} else ${c})`,
    tuple: () => `(${written.join(", ")})`,
    list: () => `[${written.join(language === "ml" ? "; " : ", ")}]`,
  }[kind]();
}
