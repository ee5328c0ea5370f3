import test from "ava";
import fc from "fast-check";
import { sameType } from "../../calculi/index.ts";

for (const [left, right, same] of [
  ["a -> b -> a", "b -> c -> b", true],
  ["a -> b -> a", "a -> b -> b", false],
  ["a -> b", "a -> a", false],
  ["a", "Int", false],
  ["String -> a", "[Char] -> b", true],
  ["{a : Int, b : c}", "{b : d, a : Int}", true],
  ["(Eq a, Ord b) => a -> b", "(Ord a, Eq b) => b -> a", true],
  ["(Eq a, Ord b) => a -> b", "(Ord a, Eq b) => a -> b", false],
  ["Eq a => a", "a", false],
  ["(a :: <l : c>, c :: <m : b>) => a -> b", "(d :: <m : b>, a :: <l : d>) => a -> b", true],
  ["(a :: <l : b>) => a", "(a :: <m : b>) => a", false],
  ["(a -> b) & a -> b", "a & (a -> b) & a -> b", true],
  ["a & b -> a", "a & b -> b", true],
  ["a & b -> c", "a -> c", false],
]) {
  test(`${left} ${same ? "=" : "≠"} ${right}`, (t) => t.is(sameType(left, right), same));
}

const rings = (...sizes) =>
  sizes.flatMap((size, ring) =>
    Array.from({ length: size }, (_, i) => `(v${ring}x${i} -> v${ring}x${(i + 1) % size})`),
  );
const typeOf = (conjuncts) => `${conjuncts.join(" & ")} -> r`;

test("twenty conjuncts that look alike are compared in any order", (t) => {
  const shuffled = fc.shuffledSubarray(rings(10, 5, 5), { minLength: 20 });
  const property = fc.property(shuffled, (conjuncts) => {
    t.true(sameType(typeOf(conjuncts), typeOf(rings(5, 10, 5))));
    t.false(sameType(typeOf(conjuncts), typeOf(rings(10, 10))));
  });
  fc.assert(property, { seed: 1, numRuns: 5 });
});
