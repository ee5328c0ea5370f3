import { chooser, grow } from "./grow.ts";

// Nothing in these programs is overloaded, so Hugs has to give them the types that `dm` does.
const HEADER = `data Tree a = Leaf | Node (Tree a) a (Tree a)
newtype Wrap f a = Wrap (f a)
type Pair a = (a, a)
`;

const CONSTANTS =
  `True 'c' "s" () [] [] Nothing Just Left Leaf Node Wrap id id const fst snd map head foldr not length undefined
  (,) (:) (.) (++) getChar putChar`.split(/\s+/);

export function haskellPrograms(seed, count, accepts) {
  const { below, pick, some, oneOf } = chooser(seed);
  let counter = 0;

  const type = (depth) =>
    depth === 0
      ? pick(["a", "a", "a", "b", "Char", "Bool"])
      : oneOf(
          () => type(0),
          () => `[${type(depth - 1)}]`,
          () => `(${pick(["Maybe", "Pair", "Tree", "m", "Wrap []", "Wrap"])} ${type(depth - 1)})`,
          () => `(${type(depth - 1)} -> ${type(depth - 1)})`,
          () => `(${type(depth - 1)} -> ${type(depth - 1)})`,
        );

  /** Adds its variables to `bound`. */
  function pattern(depth, bound) {
    const variable = () => {
      bound.push(`x${counter++}`);
      return bound.at(-1);
    };
    const p = () => pattern(depth - 1, bound);
    if (depth === 0) return below(4) > 0 ? variable() : pick(["_", "_", "[]", "Nothing", "Leaf", "'c'", '"s"', "()"]);
    return oneOf(
      variable,
      p,
      () => `(${p()}, ${p()})`,
      () => `(${p()} : ${p()})`,
      () => `[${p()}]`,
      () => `(${pick(["Just", "Left", "Wrap", "Node _ _"])} ${p()})`,
      () => `${variable()}@(${p()})`,
      () => `(~(${p()}))`,
    );
  }

  const rightHandSide = (depth, scope, sign) => {
    const e = () => expression(depth, scope);
    return below(6) > 0 ? `${sign} ${e()}` : `| ${expression(0, scope)} ${sign} ${e()} | otherwise ${sign} ${e()}`;
  };

  function equations(name, depth, scope) {
    const arity = below(3);
    const clauses = some(1, arity === 0 ? 1 : 2, () => {
      const inner = [...scope];
      const parameters = Array.from({ length: arity }, () => pattern(below(2), inner)).join(" ");
      const where = depth > 0 && below(6) === 0 ? ` where ${block(depth - 1, inner)}` : "";
      return `${name} ${parameters} ${rightHandSide(depth, inner, "=")}${where}`;
    });
    return below(5) === 0 ? [`${name} :: ${type(2)}`, ...clauses] : clauses;
  }

  /** Adds its names to `scope`. */
  function block(depth, scope) {
    const functions = some(1, 2, () => `f${counter++}`);
    scope.push(...functions);
    const left = below(3) === 0 ? `(${pattern(1, scope)}, ${pattern(0, scope)})` : null;
    const items = functions.flatMap((name) => equations(name, depth, scope));
    return `{ ${[...items, ...(left ? [`${left} = ${expression(depth, scope)}`] : [])].join("; ")} }`;
  }

  function expression(depth, scope) {
    if (depth === 0) return scope.length > 0 && below(4) > 0 ? pick(scope.slice(-5)) : pick([...CONSTANTS, ...scope]);
    const e = (inner = scope) => expression(below(4) === 0 ? 0 : depth - 1, inner);
    const under = (make) => {
      const inner = [...scope];
      return make(pattern(below(3), inner), inner);
    };
    const local = () => {
      const inner = [...scope];
      return `let ${block(depth - 1, inner)} in ${e(inner)}`;
    };
    const text = oneOf(
      () => under((p, inner) => `\\ ${p} -> ${e(inner)}`),
      local,
      local,
      () => `${e()} ${e()}`,
      () => `${e()}, ${e()}`,
      () => `${e()}, ${e()}`,
      () => pick([`${e()} : ${e()}`, `${e()} .`, `$ ${e()}`, `\`const\` ${e()}`]),
      () =>
        `case ${e()} of { ${some(1, 2, () => under((p, inner) => `${p} ${rightHandSide(depth - 1, inner, "->")}`)).join("; ")} }`,
      () => under((p, inner) => `[${e(inner)} | ${p} <- ${e()}${below(3) ? "" : `, ${e(inner)}`}]`),
      () => under((p, inner) => `do { getChar; ${p} <- ${e()}; return ${e(inner)} }`),
      () =>
        pick([
          `if ${e()} then ${e()} else ${e()}`,
          `[${e()}, ${e()}]`,
          `[length ${e()} .. ${e()}]`,
          `${e()} :: ${type(2)}`,
        ]),
    );
    return `(${text})`;
  }

  const definition = (name, names) => equations(name, 1 + below(2), [...names, name]).join("\n");
  return grow({ count, length: 4, header: HEADER, definition, accepts });
}
