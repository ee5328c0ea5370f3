import { readFileSync } from "node:fs";
import test from "ava";
import { infer, loadSystem, sameType } from "../../calculi/index.ts";
import { EXTENDED, HASKELL_98 } from "../calculi/classes/programs.ts";
import { hugs } from "./typing/peers.ts";

const system = loadSystem("classes");
const typed = (text) => infer({ name: "P.hs", text }, { system });

function differences(programs, mode) {
  const results = programs.map(({ text }) => typed(text));
  const asked = programs.map(({ text }, i) => ({ text, names: results[i].bindings.map(({ name }) => name) }));
  const answers = hugs(asked, mode);
  return programs.flatMap(({ title, text, ok }, i) => {
    const [{ bindings, errors }, { error, types }] = [results[i], answers[i]];
    if (ok !== !error) return `${title}: Hugs says ${error ?? "yes"}`;
    if (ok !== (errors.length === 0)) return `${title}: hmx says ${JSON.stringify(errors[0])}`;
    return (types ?? []).flatMap((theirs, j) => {
      const { name, type } = bindings[j];
      return sameType(type, theirs, "hs", text) ? [] : `${title}: ${name} :: ${type}, but Hugs says ${theirs}`;
    });
  });
}

test("Haskell 98 programs get Hugs's verdicts and types", (t) => t.deepEqual(differences(HASKELL_98, "+98"), []));

test("so do programs with functional dependencies", (t) => t.deepEqual(differences(EXTENDED, "-98"), []));

/** A binding with an argument for each name, so that nothing is restricted. */
const using = (names) => names.map((name, i) => `use${i} () = (${name})\n`).join("");

test("the Prelude and the libraries have Hugs's types", (t) => {
  const modules =
    "Array Char Complex CPUTime Directory IO Ix List Locale Monad Numeric Random Ratio System Time Data/Bits Data/IORef";
  const programs = modules.split(" ").map((file) => {
    const text = readFileSync(`rules/classes/${file}.hs`, "utf8");
    const names = [...text.matchAll(/^(?:primitive| ) (.*?) ::/gm)].flatMap(([, list]) => list.split(", "));
    return { title: file, ok: true, text: `import ${file.replace("/", ".")}\n${using(names)}` };
  });
  const prelude = { title: "Prelude", ok: true, text: using(system.primitiveNames()) };
  t.deepEqual(differences([prelude, ...programs], "+98"), []);
});

test("the Prelude has Hugs's instances", (t) => {
  const classes = "Eq Ord Show Read Enum Bounded Num Real Integral Fractional Floating RealFrac RealFloat".split(" ");
  const types =
    "Int,Integer,Float,Double,Char,Bool,Ordering,(),Rational,String,Maybe Int,Either Int Bool,IO (),IOError";
  const programs = classes.flatMap((name) =>
    types.split(",").map((type) => {
      const text = `f :: ${name} a => a -> ()\nf _ = ()\ng = f (undefined :: ${type})\n`;
      return { title: `${name} (${type})`, text, ok: typed(text).ok };
    }),
  );
  t.deepEqual(differences(programs, "+98"), []);
});
