import { readFileSync } from "node:fs";
import test from "ava";
import { infer, sameType, signatureLine } from "../../calculi/index.ts";
import { HASKELL } from "../calculi/haskell.cases.ts";
import { OCAML } from "../calculi/ocaml.cases.ts";
import { corpus } from "./corpus.ts";
import { hugs, ocamlc } from "./typing/peers.ts";
import { haskellPrograms } from "./typing/random-haskell.ts";
import { ocamlPrograms } from "./typing/random-ocaml.ts";

const ml = (text) => infer({ name: "test.ml", text });
const hs = (text) => infer({ name: "test.hs", text });
const isRejected = ({ errors }) => errors.length > 0 && errors.every(({ kind }) => kind === "type" || kind === "scope");
const read = (path) => readFileSync(path, "utf8");

test("the students' fixed programs get OCaml's types, letter for letter", (t) => {
  const cases = corpus("novice-ml-fixed");
  const wrong = cases.filter(({ source, types }) => {
    const { ok, bindings } = ml(source);
    const found = new Map(bindings.map(({ name, type }) => [name, type]));
    return !ok || Object.entries(types).some(([name, type]) => found.get(name) !== type);
  });
  t.deepEqual([cases.length, wrong.map(({ id }) => id)], [939, []]);
});

test("the students' ill-typed programs get type or scope errors", (t) => {
  const cases = corpus("novice-ml-errors");
  t.deepEqual([cases.length, cases.filter(({ source }) => !isRejected(ml(source))).map(({ id }) => id)], [2515, []]);
});

function agreeWithOCaml(t, programs) {
  for (const [i, { values, error }] of ocamlc(programs).entries()) {
    const result = ml(programs[i]);
    if (error) t.true(isRejected(result), `${programs[i]}\n${error}`);
    else
      t.deepEqual(
        [result.errors, result.bindings.map(({ name, type }) => signatureLine("test.ml", name, type))],
        [[], values],
        programs[i],
      );
  }
}

test("the OCaml cases and examples agree with ocamlc", (t) => {
  const examples = ["interpreter", "mistakes", "references"].map((name) => read(`examples/ocaml/${name}.ml`));
  agreeWithOCaml(t, [...OCAML.map(([text]) => text), ...examples]);
});

test("random OCaml programs agree with ocamlc", (t) =>
  agreeWithOCaml(
    t,
    ocamlPrograms(1, 300, (text) => ml(text).ok),
  ));

test("the OCaml prelude has the library's types", (t) => {
  const text = read("rules/prelude.ml");
  const values = Array.from(text.matchAll(/^val (.*?) : /gm), ([, name], i) =>
    // An application hides its optional parameter.
    name === "Hashtbl.create" ? `let x${i} n = ${name} n` : `let x${i} = ${name}`,
  );
  const exceptions = Array.from(
    text.matchAll(/^exception (\S+)( of)?/gm),
    ([, name, of], i) => `let e${i} x = ${name}${of ? " x" : ""}`,
  );
  agreeWithOCaml(t, [[...values, ...exceptions].join("\n")]);
});

test("the Haskell cases get Hugs's verdicts", (t) => {
  const programs = HASKELL.map(([text]) => ({ text: `${text}\n`, names: [] }));
  for (const [i, { error }] of hugs(programs).entries()) t.is(hs(programs[i].text).ok, !error, programs[i].text);
});

test("random Haskell programs agree with Hugs", (t) => {
  const texts = haskellPrograms(1, 200, (text) => hs(text).ok);
  const results = texts.map(hs);
  const answers = hugs(
    texts.map((text, i) => ({ text, names: results[i].ok ? results[i].bindings.map(({ name }) => name) : [] })),
  );
  t.is(answers.length, texts.length);
  for (const [i, { types, error }] of answers.entries()) {
    t.true(error ? isRejected(results[i]) : results[i].ok, `${texts[i]}\n${error}`);
    for (const [j, theirs] of (types ?? []).entries()) {
      const { type } = results[i].bindings[j];
      // The two may fold the synonym in different places.
      if (!`${type}${theirs}`.includes("Pair")) t.true(sameType(type, theirs), `${texts[i]}\n${type}\n${theirs}`);
    }
  }
});

/** Not in Hugs's libraries, or typed there with an `Integer` that is no `Int`. */
const BEYOND_HUGS = new Set(
  "(+.) (-.) (*.) toInteger fromInteger sortOn intercalate subsequences permutations stripPrefix forever".split(" "),
);

test("the types of the Haskell library are instances of Hugs's", (t) => {
  const ground = (type) =>
    type.replace(/\b[a-z]\b/g, (v) => ({ a: "Int", b: "Char", c: "Bool", d: "()", e: "Ordering" })[v] ?? "Bool");
  const modules = {
    Prelude: [],
    List: ["Data.List"],
    Char: ["Data.Char"],
    Maybe: ["Maybe"],
    Monad: ["Control.Monad"],
    IO: ["IO"],
    System: ["System"],
    Numeric: ["Numeric"],
    Array: ["Array"],
  };
  const programs = Object.entries(modules).map(([module, imports]) => {
    const text = read(module === "Prelude" ? "rules/prelude.hs" : `rules/haskell/${module}.hs`);
    const uses = Array.from(text.matchAll(/^primitive (.*?) :: (.*)/gm)).flatMap(([, names, type]) =>
      names.split(", ").flatMap((name) => (BEYOND_HUGS.has(name) ? [] : `${name} :: ${ground(type)}`)),
    );
    return {
      text: [...imports.map((name) => `import ${name}`), ...uses.map((use, i) => `x${i} = ${use}`), ""].join("\n"),
      names: [],
    };
  });
  t.deepEqual(
    hugs(programs),
    programs.map(() => ({ types: [] })),
  );
});
