// Every reader, on seeded damage to valid files, through to an answer.
import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { check, checkCase, infer, LimitError, loadSystem, readCorpus, run, SourceError } from "../index.ts";
import { mutants } from "./calculi/syntax/programs.ts";
import { corpus } from "./support/corpus.ts";

/** For a longer search: `SEED=7 SCALE=20 npx ava spec/mutations.spec.ts`. */
const SEED = Number(process.env.SEED ?? 1);
const SCALE = Number(process.env.SCALE ?? 1);
const LIMITS = { maxSteps: 20_000, write() {}, writeError() {} };

const textOf = (path) => readFileSync(new URL(`../examples/${path}`, import.meta.url), "utf8");
const textsIn = (folder, extension) =>
  readdirSync(new URL(`../examples/${folder}`, import.meta.url))
    .filter((name) => name.endsWith(extension))
    .map((name) => textOf(`${folder}/${name}`));

/** Damage to characters seldom gets past a parser. A word in the place of another mostly does. */
function reworded(texts) {
  const edit = fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat(5)));
  return fc.sample(edit, { seed: SEED, numRuns: texts.length }).map(([to, from, kind], i) => {
    const pieces = texts[i].split(kind === 0 ? /(.+\n)/ : kind === 1 ? /([^\w\s]+)/ : /(\w+)/);
    const odd = (n) => 1 + 2 * (n % Math.max(1, pieces.length >> 1));
    return pieces.toSpliced(odd(to), 1, kind === 2 ? "" : pieces[odd(from)]).join("");
  });
}

function damaged(texts, count) {
  const bare = texts.map((text) => text.replace(/^(%|-- ).*\n/gm, ""));
  const chosen = fc.sample(fc.noBias(fc.constantFrom(...bare)), { seed: SEED, numRuns: (count * SCALE) / 2 });
  return [...mutants(chosen, SEED), ...reworded(chosen)];
}

function assertLocated({ message, span }, text) {
  const lines = text.split("\n");
  const [line, column, endLine, endColumn] = span;
  const within = (l, c) => l >= 1 && l <= lines.length && c >= 1 && c <= lines[l - 1].length + 2;
  const ordered = line < endLine || (line === endLine && column <= endColumn);
  if (!within(line, column) || !within(endLine, endColumn) || !ordered) throw new Error(`${message} at ${span}`);
  if (message === "" || /\[object |NaN/.test(message)) throw new Error(`the message is "${message}"`);
}

function solve(name, text, options, others = {}) {
  const { ok, errors } = infer({ name, text }, options);
  for (const error of errors) assertLocated(error, others[error.file] ?? text);
  return ok;
}

const programs = (name, wanted, texts, count) => {
  const system = loadSystem(wanted, LIMITS);
  return [`${name} under ${wanted}`, texts, count, (text) => solve(name, text, { system })];
};

const sources = (name) => corpus(name).map(({ source }) => source);
const LEQ = { name: "leq.chr", text: textOf("chr/leq.chr") };
const CHR = corpus("chr");
const GOALS = [
  "leq(A, B), leq(B, C), leq(C, A), A == C",
  `X is 2 ** 3 + max(0x1f, 0'a) mod 7, format("~w and ~a~n", [X, 'it''s'])`,
  "findall(X-Y, (member(X, [1, 2.5|[]]), \\+ X = {Y}), L), (L = [] -> fail ; msort(L, _))",
];
const PARSER = { name: "Parser.hs", text: textOf("directives/Parser.hs") };
const SYSTEMS = ["equality", "units", "horn-hm"].map((name) => textOf(`systems/${name}.chr`));

for (const [title, texts, count, answer] of [
  programs("a.hs", "dm", [...textsIn("haskell", ".hs"), ...textsIn("dm", ".hs")], 200),
  programs("a.hs", "records", sources("records"), 200),
  programs("a.hs", "rank2", sources("rank2"), 200),
  programs("a.hs", "classes", [...sources("classes"), textOf("classes/shapes.hs")], 200),
  programs("a.ml", "dm", textsIn("ocaml", ".ml"), 100),
  programs("a.f", "f", textsIn("f", ".f"), 200),
  programs("a.fm", "fm", textsIn("fm", ".fm"), 100),
  ["goals", GOALS, 200, (goal) => run(LEQ, goal, LIMITS).succeeded],
  [
    "CHR programs",
    CHR.map(({ program, goal }) => `main :- ${goal}.\n${program}`),
    200,
    (text) => run({ name: "a.chr", text }, "main", LIMITS).succeeded,
  ],
  [
    "systems",
    SYSTEMS,
    40,
    (text) => solve("a.hs", "f g x = g (g x)", { system: loadSystem({ name: "a.chr", text }, LIMITS) }),
  ],
  [
    "checked rule files",
    [LEQ.text, ...SYSTEMS],
    30,
    (text) => {
      const { findings } = check({ name: "a.chr", text }, { maxSteps: 500 });
      for (const { message, place } of findings) assertLocated({ message, span: place.span }, place.source.text);
      return findings.every(({ severity }) => severity !== "error");
    },
  ],
  [
    "directives",
    [textOf("directives/Parser.type")],
    60,
    (text) => solve(PARSER.name, PARSER.text, { directives: [{ name: "a.type", text }] }, { "a.type": text }),
  ],
  [
    "corpora",
    corpus("dm").map((entry) => JSON.stringify(entry)),
    300,
    (text) =>
      readCorpus({ name: "a.jsonl", text }).every((entry) => checkCase(entry, { system: "dm" }).faults.length === 0),
  ],
]) {
  test(`damaged ${title}: an answer, or an error with a place`, (t) => {
    const verdicts = new Set();
    const faults = damaged(texts, count).flatMap((text) => {
      try {
        try {
          verdicts.add(answer(text));
        } catch (error) {
          if (!(error instanceof SourceError || error instanceof LimitError)) throw error;
          if (error.place) assertLocated({ message: error.message, span: error.place.span }, error.place.source.text);
          verdicts.add(false);
        }
        return [];
      } catch (error) {
        return [`${error.stack}\n${text}`];
      }
    });
    t.is(faults.length, 0, faults[0]);
    t.deepEqual([...verdicts].sort(), [false, true]);
  });
}
