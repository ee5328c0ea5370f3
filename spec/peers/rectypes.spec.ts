import test from "ava";
import fc from "fast-check";
import { sameType } from "../../calculi/index.ts";
import { infer } from "../../index.ts";
import { coreTerm, named, write } from "../support/core-terms.ts";
import { ocamlc } from "./typing/peers.ts";

const OPTIONS = { rectypes: true };
const typed = (text) => infer({ name: "p.ml", text }, OPTIONS);
const typeIn = ({ values }) => values[0].replace(/^val \w+ : /, "");

test("the binders stand where ocamlc -rectypes -i puts them", (t) => {
  const programs = [
    "let w x = x x",
    "let y f = (fun x -> f (x x)) (fun x -> f (x x))",
    "let l x = [x; [x]]",
    "let rec eat x = eat",
    "let two x z = (x = [z], z = (x, 1), x, z)",
    "let f (x : 'a list as 'a) = x",
    "let rec stream n () = (n, stream (n + 1))",
    "let rec depth = function None -> 0 | Some x -> 1 + depth x",
    "let g x = match x with Ok y -> y = x | Error _ -> true",
  ];
  const expected = ocamlc(programs, "-rectypes").map(typeIn);
  t.deepEqual(
    programs.map((text) => typed(text).bindings[0].type),
    expected,
  );
});

test("random terms get the verdicts and types of ocamlc -rectypes -i", (t) => {
  const terms = fc.sample(coreTerm, { seed: 5, numRuns: 1500 });
  const all = terms.map((term) => `let it a b = ${write(named(term, "ml", ["a", "b"]), "ml")}`);
  const programs = all.filter((text) => !infer({ name: "p.ml", text }).ok).slice(0, 400);
  let [recursive, verbatim] = [0, 0];
  for (const [i, peer] of ocamlc(programs, "-rectypes").entries()) {
    const { ok, bindings } = typed(programs[i]);
    t.is(ok, peer.error === undefined, programs[i]);
    if (!ok) continue;
    const [ours, theirs] = [bindings[0].type, typeIn(peer)];
    t.true(sameType(ours, theirs, "ml"), `${programs[i]}\n${ours}\n${theirs}`);
    if (!theirs.includes(" as ")) continue;
    recursive++;
    if (ours === theirs) verbatim++;
  }
  t.log(`${verbatim} of ${recursive} recursive types are printed verbatim`);
  t.true(recursive > 50);
});
