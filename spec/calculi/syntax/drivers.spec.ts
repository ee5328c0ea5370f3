import test from "ava";
import { Stacks } from "../../../engine/text/stacks.ts";
import { corpus } from "../../support/corpus.ts";
import { ocaml, records, refusal } from "./languages.ts";
import { haskellPrograms, mutants, ocamlExpressions } from "./programs.ts";

/** Has the LR stacks give up at once, as they do when they multiply. */
function byNearley(action) {
  const { prepare } = Stacks.prototype;
  Stacks.prototype.prepare = () => null;
  try {
    return action();
  } finally {
    Stacks.prototype.prepare = prepare;
  }
}

const TEXTS = [
  ["the corpora", records, ["dm", "records", "classes"].flatMap(corpus).map(({ source }) => source)],
  ["random Haskell", records, haskellPrograms(3, 300)],
  ["random OCaml", ocaml, ocamlExpressions(3, 300).map((text) => `let it = ${text}`)],
];

for (const [name, { module }, texts] of TEXTS) {
  test(`the LR stacks and nearley give the same trees and errors: ${name}`, (t) => {
    for (const text of [...texts, ...mutants(texts, 4)]) {
      const read = () => refusal(module, text) ?? JSON.stringify(module(text));
      t.is(read(), byNearley(read), text);
    }
  });
}
