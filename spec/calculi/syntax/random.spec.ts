import { readFileSync } from "node:fs";
import test from "ava";
import { haskell, ocaml, records, refusal } from "./languages.ts";
import { haskellPrograms, mutants, ocamlExpressions } from "./programs.ts";

// A second parse is an exception other than a SourceError, so each of these also tests that the grammars are unambiguous.

for (const [system, language] of Object.entries({ dm: haskell, rank2: haskell, records })) {
  test(`the ${system} corpus has one parse for each program`, (t) => {
    const lines = readFileSync(`spec/corpora/${system}.jsonl`, "utf8").trim().split("\n");
    t.deepEqual(
      lines.filter((line) => refusal(language.module, JSON.parse(line).source) !== null),
      [],
    );
  });
}

const RANDOM = [
  ["Haskell", records, haskellPrograms(1, 1500)],
  ["OCaml", ocaml, ocamlExpressions(1, 1500).map((text) => `type 'a t = A of int * 'a | B\nlet it = ${text};;`)],
];

/** What only the grammars call things. */
const JARGON =
  /undefined|`(q?(varid|conid|[lu]ident)|open|close|stop|select|label|operator|prefix|sign|typevar|integer|float|char|string)`[^;]*, found/;

for (const [name, language, programs] of RANDOM) {
  test(`random ${name} has one parse`, (t) => {
    t.deepEqual(
      programs.filter((text) => refusal(language.module, text) !== null),
      [],
    );
  });

  test(`damaged ${name} is a tree, or an error with a place and plain words`, (t) => {
    for (const text of mutants([...programs, ...programs], 2)) {
      const error = refusal(language.module, text);
      if (error === null) continue;
      const [line, column] = error.split(/[: ]/).map(Number);
      t.true(column >= 1 && column <= [...text.split("\n")[line - 1]].length + 1, `${text}\n${error}`);
      t.notRegex(error, JARGON, text);
    }
  });
}
