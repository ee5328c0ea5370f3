import test from "ava";
import fc from "fast-check";
import { infer } from "../../index.ts";
import { PRIMITIVES, terms, write } from "./terms.ts";
import { algorithmM, algorithmW } from "./textbook.ts";

for (const [solver, algorithm, placesOf] of [
  // W fails at a construct. The solver's message points at the part of it that does not fit.
  ["w", algorithmW, ({ parts }) => parts],
  ["m", algorithmM, (term) => [term]],
]) {
  test(`${solver} fails where the textbook algorithm does`, (t) => {
    const verdicts = new Set();
    for (const term of fc.sample(terms(), { seed: 5, numRuns: 400 })) {
      const columns = new Map();
      const source = `it = ${write(term, 6, columns)}`;
      const [error] = infer(`${source}\n${PRIMITIVES}`, { solver }).errors;
      const failing = algorithm(term);
      const places = failing ? placesOf(failing).map((place) => columns.get(place).join()) : [undefined];
      t.true(
        places.includes(error && `${error.span[1]},${error.span[3]}`),
        `${source}: ${error?.span} is not ${places}`,
      );
      verdicts.add(failing === null);
    }
    t.is(verdicts.size, 2);
  });
}

test("w takes the arguments of a function one at a time", (t) => {
  const blamed = (term) => {
    const [{ span }] = infer(`it = ${term}\n${PRIMITIVES}\nprimitive add :: Int -> Int -> Int`, { solver: "w" }).errors;
    return term.slice(span[1] - 6, span[3] - 6);
  };
  const terms = ["(add True) (neg 1)", "add True (neg 1)", "True `add` neg 1", "add 2 (neg 1)"];
  t.deepEqual(terms.map(blamed), ["True", "True", "True", "1"]);
});
