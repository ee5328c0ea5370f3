import test from "ava";
import fc from "fast-check";
import { outcome } from "../support/chr.ts";

/** What would end a string, a comment or a template, or means something to JavaScript or to the compiler. */
const PIECES = [
  ..."'\"`\\\n\r\u2028;(){}[]$",
  ...["*/", "//", "${", "$&", "</script>", "«frame b0»", "«locals b1»", "v0", "c0", "k", "😀"],
  ...["__proto__", "constructor", "toString", "throw 1"],
];
const MARK = "Zq9";

const hostile = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
const escaped = (text) => [...text].map((character) => `\\x${character.codePointAt(0).toString(16)}\\`).join("");

/** The text is a constraint, a rule, a predicate, a functor, an atom, a string, a key and a counter. */
function programWith(text) {
  const [name, string] = [`'${escaped(text)}'`, `"${escaped(text)}"`];
  return `
    :- chr_constraint ${name}/3, key(+, ?), out/1.
    ${name} @ ${name}(${name}, ${name}(V${MARK}), ${string}), key(${name}, Y) ==> V${MARK} \\== ${name} | ${name}(V${MARK}, Y, ${string}, Z), out(Z).
    out(${name}(A, S)) <=> A == ${name} | nb_setval(${name}, S), nb_getval(${name}, T), write(A), write(T).
    ${name}(N, _, S, ${name}(${name}, S)) :- N > 0, !.
    ${name}(_, _, _, none).
    main :- key(${name}, _), ${name}(${name}, ${name}(1), ${string}).`;
}

test.serial("names keep their meaning, whatever is in them", (t) => {
  const property = fc.property(hostile, (text) => {
    t.deepEqual(outcome(programWith(text), "main"), { succeeded: true, output: text + text });
  });
  fc.assert(property, { seed: 1, numRuns: 60, examples: PIECES.map((piece) => [piece]) });
});

test.serial("no name reaches the generated code, even when tracing or profiling", (t) => {
  const original = globalThis.Function;
  const sources = [];
  t.teardown(() => {
    globalThis.Function = original;
  });
  globalThis.Function = new Proxy(original, {
    construct(target, parts) {
      sources.push(parts.at(-1));
      return new target(...parts);
    },
  });
  const options = fc.constantFrom({}, { trace() {} }, { statistics: true });
  const property = fc.property(hostile, options, (text, chosen) => {
    t.true(outcome(programWith(MARK + text), "main", chosen).succeeded);
    const generated = sources.splice(0);
    t.true(generated.length > 0);
    t.false(generated.some((source) => source.includes(MARK)));
  });
  fc.assert(property, { seed: 2, numRuns: 30 });
});
