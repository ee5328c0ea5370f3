import test from "ava";
import fc from "fast-check";
import { FAMILIES } from "../../calculi/comparison/suite/families.ts";
import { comparison, loadSystem } from "../../index.ts";

const { csv, html, json, judge, latex, merge, plan, score, tables, trial, unanswered } = comparison;

const subject = (fields) => ({
  corpus: "c",
  id: "p",
  language: "hs",
  source: "",
  system: "dm",
  expected: null,
  ...fields,
});
const expecting = (ok, types = {}, blame = []) => ({ ok, types: new Map(Object.entries(types)), blame });
const answer = (solver, verdict, fields) => ({ ...unanswered(solver, verdict, ""), notes: [], ...fields });
const typed = (solver, type) => answer(solver, "typed", { bindings: [{ name: "f", type }] });
const row = (fields, trials, task) => score({ ...plan([subject(fields)], undefined, 0)[0], ...task }, trials);
const results = (rows, fields) => ({
  format: comparison.FORMAT,
  version: "1",
  fingerprint: "",
  solvers: rows[0].runs.map(({ solver }) => solver),
  total: rows.length,
  shard: null,
  machines: [],
  rows: rows.map((one, index) => ({ ...one, index })),
  ...fields,
});
const times = (solve) => ({ parse: 0, generate: 0, solve, blame: 0, print: 0 });
const timed = (one, ...all) => ({ ...one, runs: one.runs.map((run, i) => ({ ...run, milliseconds: all[i] })) });

for (const [name, trials, disagreement, verdicts, types] of [
  [
    "types that differ only in names",
    [typed("a", "a -> [Char]"), typed("b", "b -> String")],
    [],
    [true, true],
    [true, true],
  ],
  [
    "a type against the majority",
    [typed("a", "Int"), typed("b", "a"), typed("c", "a")],
    ["a: f :: Int", "b, c: f :: a"],
    [true, true, true],
    [false, true, true],
  ],
  [
    "two verdicts",
    [typed("a", "Int"), answer("b", "rejected")],
    ["a: typed", "b: rejected"],
    [true, false],
    [true, false],
  ],
  [
    "types in a notation of their own",
    [typed("a", "∀?"), typed("b", "∀!")],
    ["a: f :: ∀?", "b: f :: ∀!"],
    [true, true],
    [true, false],
  ],
  [
    "no second answer",
    [typed("a", "Int"), answer("b", "timeout"), answer("c", "not applicable")],
    [],
    [null, null, null],
    [null, null, null],
  ],
]) {
  test(`solvers against each other: ${name}`, (t) => {
    const scored = row({}, trials);
    t.like(scored, {
      disagreement,
      runs: verdicts.map((verdictAgrees, i) => ({ verdictAgrees, typesAgree: types[i] })),
    });
    t.is(judge(results([scored])) === "wrong", disagreement.length > 0);
  });
}

for (const [verdicts, binding, outcome] of [
  [["typed", "not applicable"], true, "right"],
  [["rejected", "timeout"], true, "wrong"],
  [["syntax error"], true, "wrong"],
  [["limit", "crash"], true, "crash"],
  [["typed", "timeout"], true, "limit"],
  [["rejected", "timeout"], false, "right"],
  [["rejected", "typed"], false, "wrong"],
]) {
  test(`${verdicts.join(" and ")}, where the case ${binding ? "binds" : "does not bind"}: ${outcome}`, (t) => {
    const trials = verdicts.map((verdict, i) => answer(`s${i}`, verdict));
    t.is(judge(results([row({ expected: expecting(true) }, trials, { binding })])), outcome);
  });
}

test("a case binds its own system, or those that stand in for it", (t) => {
  const binding = (systems, pinned) => plan([subject({ pinned })], systems, 0).map((task) => task.binding);
  t.deepEqual(binding(undefined), [true]);
  t.deepEqual(binding(["rank2", "dm"]), [false, true]);
  t.deepEqual(binding(["rank2", "mine.chr"]), [true, true]);
  t.deepEqual(binding(["rank2"], true), [false]);
});

test("the tables count hits, take no answer for a miss, and time all solvers on the same programs", (t) => {
  const expected = expecting(false, {}, [[1, 1, 1, 2]]);
  const ranked = (solver, rank) => answer(solver, "rejected", { rank, constraints: 5, firings: 2 });
  const excused = unanswered("c", "not applicable", "no tree");
  const rows = [
    timed(row({ expected }, [ranked("a", 1), ranked("b", 3), excused]), times(1), times(2), null),
    timed(row({ expected }, [ranked("a", 4), answer("b", "timeout"), excused]), times(100), null, null),
    ...[10, 100].map((size) =>
      timed(
        row({ corpus: "d", member: { family: "f", size } }, [ranked("a"), ranked("b"), excused]),
        times(size),
        times(size ** 2),
        null,
      ),
    ),
  ];
  const [accuracy, time, , scaling] = tables(results(rows));
  t.deepEqual(accuracy.rows, [
    ["dm", "a", "2", "2/2", "-", "50.0%", "50.0%", "0", "10", "4"],
    ["dm", "b", "2", "1/2", "-", "0.0%", "50.0%", "1", "5", "2"],
  ]);
  t.deepEqual(accuracy.notes, ["Not applicable to dm: c (no tree)."]);
  t.deepEqual(
    time.rows.map((cells) => [cells[2], cells.at(-1)]),
    [
      ["1", "1.000"],
      ["1", "2.000"],
    ],
  );
  t.deepEqual(scaling.rows, [["f", "dm", "100", "100.0 (1.00)", "10000.0 (2.00)"]]);
});

test("a trial counts the constraints and firings of its own program alone", (t) => {
  const options = { system: loadSystem("records", { statistics: true }), solver: "greedy" };
  const counts = (source) => {
    const { constraints, firings } = trial(subject({ source }), options);
    return [constraints, firings];
  };
  const once = counts("f = {a = 1}.a");
  t.true(once.every((count) => count > 0));
  t.deepEqual(
    counts("f = {a = 1}.a\ng = {a = 1}.a"),
    once.map((count) => 2 * count),
  );
});

test("the bundled suite has the answers that it says", (t) => {
  const subjects = comparison.suite(5);
  const systems = new Map([...new Set(subjects.map(({ system }) => system))].map((name) => [name, loadSystem(name)]));
  t.is(subjects.filter(({ member }) => member?.size === 5).length, FAMILIES.length);
  for (const one of subjects) {
    const { verdict, notes } = trial(one, {
      system: systems.get(one.system),
      solver: one.system === "rank2" ? "none" : "greedy",
    });
    t.deepEqual([verdict, notes], [one.expected.ok ? "typed" : "rejected", []], one.id);
  }
});

const whole = results(["a", "b", "c", "d", "e"].map((id) => row({ id }, [typed("s", "Int")])));
const saved = (number, count, fields) => {
  const shard = { number, count };
  const rows = whole.rows.filter((one) => comparison.inShard(one, shard));
  return { name: `${number}.json`, text: json({ ...whole, shard, rows, ...fields }) };
};

test("any number of shards, in any order, merge into the whole", (t) => {
  for (const count of [1, 2, 5, 7]) {
    t.is(json(merge(Array.from({ length: count }, (_, i) => saved(count - i, count)))), json(whole));
  }
});

for (const [other, message] of [
  [null, "shard 2/2 is missing"],
  [saved(1, 2), "1.json and 1.json both hold shard 1/2"],
  [saved(2, 3), /one was split 2 ways, the other 3/],
  [saved(2, 2, { version: "2" }), /one is of hmx 1, the other of 2/],
  [saved(2, 2, { fingerprint: "x" }), /their programs, systems or options differ/],
  [saved(2, 2, { solvers: ["w"], rows: [] }), /their solvers differ/],
  [saved(2, 2, { rows: [whole.rows[1]] }), "2.json does not hold just the rows of shard 2/2"],
  [saved(2, 2, { rows: [{ ...whole.rows[1], id: 7 }] }), /rows\[0\]\.id is missing or wrong/],
  [{ name: "x", text: saved(2, 2).text.slice(0, -9) }, /cut short/],
  [{ name: "x", text: "null" }, /format is missing/],
]) {
  test(`merging refuses: ${message}`, (t) => {
    t.throws(() => merge([saved(1, 2), ...(other ? [other] : [])]), { instanceOf: comparison.ResultsError, message });
  });
}

// Every text that a user can choose is the hostile one. It must leave each format with the structure that "x" gives.
const PIECES = [
  ..."=+-@＝\t\r\n ,;\"'<>&\\{}$#%_^~[]*|`λ\0\x1b\x9b\u2028\u202e\ud800",
  "</pre>",
  "<script>",
  "\\input",
  "^^5c",
  "&lt;",
  "__proto__",
  "1",
];
const hostile = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(""));

function filledWith(text) {
  const names = { corpus: text, id: text, system: text, source: `${text}.` };
  const blamed = (column) => ({ span: [1, column, 1, 9], text });
  const trials = [
    answer(text, "rejected", { notes: [text], blamed: blamed(1) }),
    answer(`${text}2`, "rejected", { notes: [text], blamed: blamed(2) }),
    unanswered(`${text}3`, "not applicable", text),
  ];
  const rows = [null, { family: text, size: 2 }].map((member) =>
    timed(row({ ...names, member, expected: expecting(true, {}, [[1, 1, 1, 2]]) }, trials), times(1), times(2), null),
  );
  return results(rows, { version: text, machines: [text] });
}

function staysText(name, check) {
  test(`hostile names stay text in ${name}`, (t) => {
    fc.assert(
      fc.property(hostile, (text) => void check(t, filledWith(text), filledWith("x"), text)),
      { seed: 8, numRuns: 200 },
    );
  });
}

const CONTROL = /(?!\r?\n)[\p{Cc}\p{Cs}\u202e\u2028]/u;
const isPrintable = (text) => !/[\p{Cc}\p{Cs}\u202e\u2028]/u.test(text);

staysText("JSON", (t, report) => {
  t.notRegex(json(report), CONTROL);
  t.deepEqual(merge([{ name: "", text: json(report) }]).rows, report.rows);
});

staysText("CSV", (t, report, harmless, text) => {
  const cellsOf = (line) =>
    [...`${line},`.matchAll(/(?:"((?:[^"]|"")*)"|([^",]*)),/gy)].map(
      ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'),
    );
  const read = (one) => csv(one).split("\r\n").slice(0, -1).map(cellsOf);
  const lines = read(report);
  t.deepEqual(
    lines.map(({ length }) => length),
    read(harmless).map(({ length }) => length),
  );
  t.notRegex(csv(report), CONTROL);
  for (const cell of [...lines.flat(), ...csv(report).split(";")]) t.notRegex(cell, /^[\s"]*[-=+@＝]/);
  if (isPrintable(text)) t.is(lines[1][1].replaceAll("'", ""), text.replaceAll("'", ""));
});

staysText("LaTeX", (t, report, harmless) => {
  const ESCAPES = /\\text[a-z]+\{\}|\\[#$%&_{}]|\{[-[\]*]\}/g;
  const structure = (one) =>
    latex(one)
      .replace(ESCAPES, "")
      .match(/\\[a-z]*|[#$%&_{}^~[\]*<>|`\n]/g);
  t.deepEqual(structure(report), structure(harmless));
  t.notRegex(latex(report), CONTROL);
});

staysText("HTML", (t, report, harmless, text) => {
  const page = html(report, 9);
  const structure = (one) => one.match(/<\/?\w*|[>"']|&(?!#\d+;)/g);
  t.deepEqual(structure(page), structure(html(harmless, 9)));
  t.notRegex(page, CONTROL);
  const title = /<h2>(.*?): accuracy<\/h2>/.exec(page)[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  if (isPrintable(text)) t.is(title, text);
});

test("the HTML report has its plots, and needs nothing else", (t) => {
  const page = html(filledWith("x"), 9);
  const plots = [...page.matchAll(/<svg [^>]*aria-label="([^"]*)"/g)].map(([, title]) => title);
  t.deepEqual(plots, ["Verdicts and types, %", "Errors located, %", "Time by phase, ms", "x (x)"]);
  t.notRegex(page, /<script|<link|src=|href=|url\(|NaN|Infinity/);
});
