import { chooser, grow } from "./grow.ts";

const HEADER = `type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type ('a, 'b) box = Box of ('a * 'b) | Sink of ('a -> unit) | Cell of 'b list
type 'a cont = Cont of (('a -> int) -> int)
exception Oops of int
`;

const CONSTANTS =
  `1 true () "s" 'c' [] [] None Leaf [||] ref fst snd ignore succ raise List.map List.rev List.hd Fun.id Fun.id
  (+) (=) (@) (!) (:=) Not_found`.split(/\s+/);

export function ocamlPrograms(seed, count, accepts) {
  const { below, pick, some, oneOf } = chooser(seed);
  let counter = 0;

  const type = (depth) =>
    depth === 0
      ? pick(["_", "_", "_", "'a", "'b", "int"])
      : oneOf(
          () => type(0),
          () => `${type(depth - 1)} ${pick(["list", "option", "ref"])}`,
          () => `(${type(depth - 1)} ${pick(["->", "*"])} ${type(depth - 1)})`,
        );

  /** Adds its variables to `bound`. */
  function pattern(depth, bound) {
    const variable = () => {
      bound.push(`x${counter++}`);
      return bound.at(-1);
    };
    const p = () => pattern(depth - 1, bound);
    if (depth === 0) return below(4) > 0 ? variable() : pick(["_", "_", "[]", "None", "Leaf", "0", "()"]);
    const either = () => {
      const x = variable();
      return pick([
        `([${x}] | [_; ${x}])`,
        `((${x}, _) | (_, ${x}))`,
        `(Ok ${x} | Error ${x})`,
        `((None as ${x}, _) | (_, ${x}))`,
      ]);
    };
    return oneOf(
      variable,
      p,
      either,
      () => `(${p()}, ${p()})`,
      () => `(${p()} :: ${p()})`,
      () => `(${pick(["Some", "Ok", "Error", "Box", "Sink", "Cont"])} ${p()})`,
      () => pick([`(Node _)`, `([] | [_])`, `(None | Some _)`]),
      () => `(${p()} as ${variable()})`,
      () => `(${p()} as ${variable()})`,
      () => `(${p()} : ${type(1)})`,
    );
  }

  function expression(depth, scope) {
    if (depth === 0) return scope.length > 0 && below(4) > 0 ? pick(scope.slice(-4)) : pick([...CONSTANTS, ...scope]);
    const e = (inner = scope) => expression(below(4) === 0 ? 0 : depth - 1, inner);
    const under = (make) => {
      const inner = [...scope];
      return make(pattern(below(3), inner), inner);
    };
    const arms = () =>
      some(1, 2, () => under((p, inner) => `${p} ${below(8) ? "" : `when ${e(inner)}`} -> ${e(inner)}`)).join(" | ");
    const recursive = () => {
      const inner = [...scope, `r${counter++}`];
      return `let rec ${inner.at(-1)} = ${e(inner)} in ${e(inner)}`;
    };
    const text = oneOf(
      () => under((p, inner) => `fun ${p} -> ${e(inner)}`),
      () => under((p, inner) => `fun ${p} -> ${e(inner)}`),
      () => under((p, inner) => `let ${p} = ${e()} in ${e(inner)}`),
      () => under((p, inner) => `let ${p} = ${e()} in ${e(inner)}`),
      () => `(${e()}) ${e()}`,
      () => `Fun.id ${e()}`,
      () => `ref ${e()}`,
      () => `${e()}, ${e()}`,
      () => `${e()}, ${e()}`,
      () => `${e()} ${pick(["::", "=", ":=", ";", ";", "|>"])} ${e()}`,
      () => `function ${arms()}`,
      () => `match ${e()} with ${arms()}`,
      () => `match ${e()} with ${arms()}`,
      () => `${pick(["Some", "Ok", "Box", "Sink", "Cell", "Cont", "raise", "assert", "!"])} ${e()}`,
      () => `${e()} : ${type(2)}`,
      recursive,
      () =>
        oneOf(
          () => `if ${e()} then ${e()} else ${e()}`,
          () => `if ${e()} then ${e()}`,
          () => `[${e()}; ${e()}]`,
          () => `[|${e()}|]`,
          () => `Node (${e()}, ${e()}, ${e()})`,
          () => `try ${e()} with Oops n -> ${e([...scope, "n"])}`,
          () => `for i = 0 to ${e()} do ${e([...scope, "i"])} done`,
          () => `(${e()}).(${e()})`,
        ),
    );
    return `(${text})`;
  }

  const definition = (name, names) =>
    oneOf(
      () => `let ${name} = ${expression(3, names)}`,
      () => `let ${name} = ${expression(2, names)}`,
      () => `let ${name} a b = ${expression(3, [...names, "a", "b"])}`,
      () => `let rec ${name} a = ${expression(3, [...names, name, "a"])}`,
      () => `let rec ${name} = ${expression(2, [...names, name])}`,
    );
  return grow({ count, length: 4, header: HEADER, definition, accepts });
}
