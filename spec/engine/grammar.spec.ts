import test from "ava";
import fc from "fast-check";
import { Grammar } from "../../engine/text/grammar.ts";

/** Upper-case letters are nonterminals, and S is the start. A parse is its tree, in brackets. */
function grammar(productions) {
  const g = new Grammar();
  const nonterminals = Object.fromEntries([..."SAB"].map((name) => [name, g.nonterminal(name)]));
  for (const [head, body] of productions) {
    const symbols = [...body].map((letter) => nonterminals[letter] ?? g.token(letter));
    nonterminals[head].is(symbols, (...parts) => `${head}(${parts.map((part) => part.type ?? part).join("")})`);
  }
  return g.start(nonterminals.S);
}

/** Which tokens were taken, and the parses after each. Asking what is expected leaves the rest to nearley. */
function history(start, text, byNearley) {
  const parser = start();
  if (byNearley) parser.expected();
  return [...text].map((type) => [parser.feed({ type }), parser.results().sort()]);
}

const CASES = [
  ["a conflict that only the last token settles", "S:Ab S:Bc A:a A:Aa B:a B:Ba", "aaac", ["S(B(B(B(a)a)a)c)"]],
  ["a refused token changes nothing", "S:ab", "acab", ["S(ab)"]],
  ["an incomplete phrase", "S:ab", "a", []],
  ["an ambiguity", "S:SS S:a", "aaa", ["S(S(S(a)S(a))S(a))", "S(S(a)S(S(a)S(a)))"]],
  ["left recursion behind an empty symbol", "S:ASb S:a A:", "abb", ["S(A()S(A()S(a)b)b)"]],
  ["more branches than there are stacks", "S:aSa S:a", "a".repeat(81), [`${"S(a".repeat(41)})${"a)".repeat(40)}`]],
];

for (const [name, productions, text, parses] of CASES) {
  test(name, (t) => {
    const start = grammar(productions.split(" ").map((production) => production.split(":")));
    t.deepEqual(history(start, text, false).at(-1)[1], parses);
  });
}

test("the LR stacks and nearley agree on random grammars", (t) => {
  const letters = (alphabet, minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });
  // Only B may be empty, and no body is nonterminals alone: a cycle would have endlessly many parses.
  const production = fc.tuple(
    fc.constantFrom(..."SAB"),
    letters("SABab", 1, 3).filter((body) => /[ab]/.test(body)),
  );
  const productions = fc.uniqueArray(production, { minLength: 3, maxLength: 8, selector: String });
  fc.assert(
    fc.property(productions, letters("ab", 1, 6), (some, text) => {
      const start = grammar([["S", "AB"], ["A", "a"], ["B", ""], ...some]);
      t.deepEqual(history(start, text, false), history(start, text, true));
    }),
    { seed: 1, numRuns: 500 },
  );
});
