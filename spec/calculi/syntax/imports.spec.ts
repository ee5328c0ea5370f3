import test from "ava";
import { parseModule } from "../../../calculi/syntax/haskell/index.ts";
import { haskell, show } from "./languages.ts";

test("an import can be read in the middle of its importer, and bring fixities", (t) => {
  const files = new Map([["Ops", "module Ops where\ninfixr 5 +++\na +++ b = a"]]);
  const fixities = (imports) =>
    new Map(
      imports
        .flatMap(({ module }) => haskell.module(files.get(module.name)).declarations)
        .filter(({ kind }) => kind === "fixity")
        .flatMap(({ operators, fixity }) => operators.map(({ name }) => [name, fixity])),
    );
  const { declarations } = parseModule(
    { name: "Main", text: "import Ops\nx = a +++ b Ops.+++ c" },
    { records: false, fixities },
  );
  t.is(show(declarations), "[(function x [(clause (infix +++ a (infix Ops.+++ b c)))])]");
});
