import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import fc from "fast-check";
import { match } from "ts-pattern";
import { excerpt, haskell, nodesOf, ocaml, refusal } from "../calculi/syntax/languages.ts";
import { ocamlExpressions } from "../calculi/syntax/programs.ts";
import { corpus } from "./corpus.ts";

const folder = mkdtempSync(join(tmpdir(), "hmx-syntax-"));
test.after.always(() => rmSync(folder, { recursive: true }));

function run(command, options, name, text) {
  writeFileSync(join(folder, name), text);
  return spawnSync(command, [...options, name], { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });
}

for (const [name, language] of Object.entries({
  classes: haskell,
  "novice-ml-fixed": ocaml,
  "novice-ml-errors": ocaml,
})) {
  test(`every program of ${name} has one parse`, (t) => {
    t.deepEqual(
      corpus(name).filter(({ source }) => refusal(language.module, source) !== null),
      [],
    );
  });
}

/** Whether `span` is `inner` with any number of parentheses around it. */
function encloses(source, span, inner) {
  const [before, after] = [
    [...span.slice(0, 2), ...inner.slice(0, 2)],
    [...inner.slice(2), ...span.slice(2)],
  ];
  const forwards = ([line, column, endLine, endColumn]) => (line - endLine || column - endColumn) <= 0;
  if (!forwards(before) || !forwards(after)) return false;
  const [opening, closing] = [before, after].map((part) => excerpt(source, part).replace(/\s/g, ""));
  return opening === "(".repeat(closing.length) && closing === ")".repeat(opening.length);
}

test("every blamed span is that of an expression", (t) => {
  const missed = corpus("novice-ml-errors").flatMap(({ id, source, blame }) => {
    const expressions = nodesOf(ocaml.module(source).declarations, [
      "patterns",
      "pattern",
      "parameters",
      "type",
    ]).filter(({ kind }) => !["values", "function", "pattern", "clause", "rhs", "branch"].includes(kind));
    return blame
      .filter((span) => !expressions.some((node) => encloses(source, span, node.span)))
      .map((span) => `${id} ${span}`);
  });
  t.deepEqual(missed, []);
});

/** An OCaml expression, pattern or type with every part in parentheses. */
function bracket(node) {
  const all = (nodes, separator) => nodes.map(bracket).join(separator);
  const arms = (clauses) =>
    clauses
      .map(
        ({
          patterns,
          rhs: {
            branches: [{ guard, body }],
          },
        }) => `| ${all(patterns)} ${guard ? `when ${bracket(guard)}` : ""} -> ${bracket(body)}`,
      )
      .join(" ");
  const binding = ({ name, pattern, rhs, clauses }) =>
    `${name?.name ?? bracket(pattern)} = ${bracket((rhs ?? clauses[0].rhs).branches[0].body)}`;
  const type = (part) =>
    match(part.kind)
      .with("qualified", () => type(part.type))
      .with("variable", () => `'${part.name}`)
      .with("constructor", () => part.name)
      .with("function", () => `(${type(part.parameter)} -> ${type(part.result)})`)
      .with("tuple", () => `(${part.elements.map(type).join(" * ")})`)
      .with("application", () => `((${part.args.map(type).join(", ")}) ${part.callee.name})`)
      .exhaustive();
  const text = match(node.kind)
    .with("variable", "constructor", () => node.name)
    .with("literal", () => node.value)
    .with("wildcard", () => "_")
    .with("application", () => `${node.callee.name} ${all(node.args, " ")}`)
    .with("construction", () =>
      node.args.length === 2 ? all(node.args, " :: ") : `${node.head.name} ${all(node.args)}`,
    )
    .with("infix", () => all([node.left, node.right], ` ${node.operator.name} `))
    .with("or", () => all([node.left, node.right], " | "))
    .with("as", () => `${bracket(node.pattern)} as ${node.variable.name}`)
    .with("negation", () => `${node.operator.name} ${bracket(node.operand)}`)
    .with("tuple", () => all(node.elements, ", "))
    .with("list", () => `[${all(node.elements, "; ")}]`)
    .with("array", () => `[|${all(node.elements, "; ")}|]`)
    .with("sequence", () => all([node.first, node.second], "; "))
    .with("lambda", () => `fun ${all(node.parameters, " ")} -> ${bracket(node.body)}`)
    .with(
      "let",
      () =>
        `let ${node.recursive ? "rec" : ""} ${node.declarations.map(binding).join(" and ")} in ${bracket(node.body)}`,
    )
    .with(
      "if",
      () => `if ${bracket(node.condition)} then ${all([node.consequent, node.alternative].filter(Boolean), " else ")}`,
    )
    .with("case", () => `match ${bracket(node.scrutinee)} with ${arms(node.clauses)}`)
    .with("try", () => `try ${bracket(node.body)} with ${arms(node.clauses)}`)
    .with("cases", () => `function ${arms(node.clauses)}`)
    .with("annotation", () => `${bracket(node.expression ?? node.pattern)} : ${type(node.type)}`)
    .with("index", () => {
      const index = node.container === "array" ? `(${bracket(node.index)})` : `[${bracket(node.index)}]`;
      return `${bracket(node.target)}.${index} ${node.value ? `<- ${bracket(node.value)}` : ""}`;
    })
    .with("assert", () => `assert ${bracket(node.condition)}`)
    .with("while", () => `while ${all([node.condition, node.body], " do ")} done`)
    .with("for", () => `for ${node.counter.name} = ${all([node.from, node.to], " to ")} do ${bracket(node.body)} done`)
    .exhaustive();
  return `( ${text} )`;
}

function ocamlcReads(expressions) {
  const text = expressions.map((one) => `let it = ${one};;\n`).join("");
  const { status, stderr } = run("ocamlc", ["-stop-after", "parsing", "-dsource", "-w", "-a"], "random.ml", text);
  return status === 0 ? stderr.split(/^(?=let it )/m) : stderr;
}

test("OCaml groups as ocamlc does", (t) => {
  const texts = ocamlExpressions(3, 3000);
  const [theirs, ours] = [texts, texts.map((text) => bracket(ocaml.expression(text)))].map(ocamlcReads);
  for (const read of [theirs, ours]) t.is(read.length, texts.length, String(read).slice(-500));
  for (const [index, text] of texts.entries()) t.is(ours[index], theirs[index], text);
});

test("OCaml with a word left out or moved is refused when ocamlc refuses it", (t) => {
  const places = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.boolean())), { seed: 4, numRuns: 300 });
  for (const [index, whole] of ocamlExpressions(4, places.length).entries()) {
    const words = whole.split(" ");
    const [from, to, moved] = places[index];
    const [word] = words.splice(from % words.length, 1);
    if (moved) words.splice(to % words.length, 0, word);
    const text = words.join(" ");
    const error = refusal(ocaml.module, `let it = ${text};;`);
    if (!error?.includes("not supported"))
      t.is(error === null, Array.isArray(ocamlcReads([text])), `${text}\n${error}`);
  }
});

test("Haskell's operators group as in Hugs", (t) => {
  const fixities = ["infixl 5 +.", "infixr 5 ^.", "infixl 6 -.", "infixr 7 *.", "infix 4 <.", "infixl 8 /."];
  const operators = fixities.map((line) => line.split(" ")[2]);
  const operand = fc.constantFrom("x", "x", "x", "- x", "if True then x else x");
  const runs = fc.tuple(
    operand,
    fc.array(fc.tuple(fc.constantFrom(...operators), operand), { minLength: 1, maxLength: 5 }),
  );
  const shape = (node) =>
    match(node.kind)
      .with("infix", () => `(${shape(node.left)}${node.operator.name}${shape(node.right)})`)
      .with("negation", () => `(-${shape(node.operand)})`)
      .with("if", () => shape(node.consequent))
      .otherwise(() => node.name);
  const prelude = [
    ...fixities,
    "data S = S String deriving (Eq, Show)",
    'instance Num S where negate (S a) = S ("(-" ++ a ++ ")")',
    ...operators.map((name) => `S a ${name} S b = S ("(" ++ a ++ "${name}" ++ b ++ ")")`),
    'x = S "x"',
    "main = case it of S a -> putStr a",
  ].join("\n");
  for (const parts of fc.sample(runs, { seed: 5, numRuns: 80 })) {
    const text = `it = ${parts.flat(2).join(" ")}`;
    const program = `${text}\n${prelude}\n`;
    const { status, stdout } = run("runhugs", ["+98"], "Main.hs", program);
    const tree = refusal(haskell.module, program) === null ? haskell.module(program).declarations[0] : null;
    t.is(tree && shape(tree.clauses[0].rhs.branches[0].body), status === 0 ? stdout : null, text);
  }
});
