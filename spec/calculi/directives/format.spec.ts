import test from "ava";
import fc from "fast-check";
import { errorsOf, example, headlines, solve, withParser } from "./support.ts";

const RULE = "x :: t;\n---\nnot x :: Bool;\n";

for (const [directives, expected] of [
  [
    "sibling fst, snd",
    "«sibling» expected a directive, a premise or an equation, found `sibling`; did you mean `siblings`?",
  ],
  ["siblings fst", "«» expected `,`, found the end of the line"],
  ["siblings fst snd, id", "«fst snd» expected names with commas between them, found `fst snd`"],
  ["siblings fst, sdn", "«sdn» `sdn` is not defined; did you mean `snd`?"],
  ["phase 3", "«phase» expected a directive, found `phase`"],
  [
    "x :: t;\nnot x :: Bool;",
    "«not x» expected a variable, found `not x`; a conclusion needs a line of dashes above it",
  ],
  ["x :: t;", "«» expected a premise or a line of dashes, found the end of the input"],
  ["x :: t;\n---\nnot x", "«» expected `::`, found the end of the line"],
  ["x :: t;\n---\nnot (x :: Bool;", "«» expected `::`, found the end of the line"],
  ["\nx :: t ->;\n---\nnot x :: Bool;", "«» expected a type, found the end of the input"],
  ["x :: t; x :: u;\n---\nnot x :: Bool;", "«x» `x` has a premise already"],
  ["x :: t; y :: u;\n---\nnot x :: Bool;", "«y» `y` has a premise, but is no operand in the conclusion"],
  ["x :: t;\n---\nx && x :: Bool;", "«x» `x` is a meta-variable, and may occur only once in the conclusion"],
  ["x :: t;\n---\nx :: t;", "«x» the conclusion must be more than a meta-variable"],
  ["expr :: t;\n---\nid expr :: t;", "«expr» `expr` stands for the whole conclusion, and can have no premise"],
  ["x :: t;\n---\nmap (\\y -> x) :: t;", /^«\\y -> x» the expressions of a directive are made of/],
  ["x :: t;\n---\nnto x :: t;", "«nto» `nto` is not defined; did you mean `not`?"],
  ["x :: t;\n---\nnot x 1 :: t;", "«not x 1» the type rule for `not x 1` has an ill-typed conclusion"],
  [`${RULE}t == Boool : m`, "«Boool» the type `Boool` is not defined; did you mean `Bool`?"],
  [`${RULE}t == Maybe : m`, /^«Maybe» .*kind/],
  [`${RULE}t == Bool\nt == Int`, "«not x» the type rule for `not x` is too strict: its constraints have no solution"],
  [`${RULE}t == Bool :`, "«:» expected a message after the `:`"],
  [`${RULE}t == Bool :\n  a\n  b @x.p@`, "«@x.p@» there is no attribute `@x.p@` here; did you mean `x.pp`?"],
  [`${RULE}constraints y`, "«y» `y` has no premise"],
  [`${RULE}constraints x\nconstraints x`, "«x» `x` has had its constraints already"],
  [`${RULE}phase six`, "«six» expected the number of a phase, found `six`"],
  [`${RULE}Eq t : a\nt == Bool : b`, "«t» the equations of a rule must come before its class assertions"],
  [`${RULE}t == Bool\nEq t : a`, /^«Eq t» this system has no predicate `Eq`/],
  ["repair f a => f a b : more", "«b» `b` does not occur on the left"],
  ["repair f a a => f a : less", "«a» `a` is a meta-variable, and may occur only once on the left"],
  ["repair f a => a", "«» expected `:` and a message, found the end of the line"],
  ["repair lenght xs => xs : m", "«lenght» `lenght` is not defined; did you mean `length`?"],
  ["repair x ++ xs => x : xs : cons", /^«x» the first `:` after `=>` starts the message/],
  ["never Num Bool : m", "«never Num Bool» `never` is about classes, and `dm` has none"],
  ["never Num : m", "«Num» expected a class and its types, as in `Eq a`, found `Num`"],
  ["disjoint Num : m", "«m» expected a name, found a message"],
  ["close Num : @expr2.pp@", /^«@expr2.pp@» there is no attribute/],
]) {
  test(`refused: ${directives}`, (t) => {
    const files = { "A.hs": "x = 1", "A.type": directives };
    const [error, ...others] = headlines(files).map((line) => line.replace("syntax in A.type ", ""));
    t[typeof expected === "string" ? "is" : "regex"](error, expected);
    t.deepEqual(others, []);
    t.like(solve(files), { ok: false, bindings: [{ name: "x" }], errors: [{ kind: "syntax", file: "A.type" }] });
  });
}

for (const [name, directives] of [
  [
    "comments, and dashes that are one",
    `------\n-- a\n------\nx :: t; -- b\n-- c\n-----\nnot x :: Bool; -- d\nt == Bool : m\n------\n`,
  ],
  ["no semicolons", "x :: t\n---\nnot x :: Bool\nt == Bool:m"],
  ["a mark, carriage returns and tabs", "\ufeff\tx\t::\tt;\r\n\t---\r\n\tnot x :: Bool;\r\tt == Bool :\r\n\t\tm\r\n"],
  ["a rule without premises", `---\nnot True :: Bool;\n${RULE}t == Bool : m`],
  ["parentheses around a sibling", `siblings (:), ( ++ )\n${RULE}t == Bool : m`],
]) {
  test(`accepted: ${name}`, (t) => t.deepEqual(errorsOf({ "A.hs": "x = not ()", "A.type": directives }), ["«()» m"]));
}

test("a system that takes no directives leaves X.type alone, and refuses those that are given", (t) => {
  const files = { "A.hs": "x = 1", "A.type": "nonsense" };
  t.true(solve(files, { system: "rank2" }).ok);
  t.like(solve(files, { system: "rank2", directives: [""] }).errors, [{ message: "`rank2` takes no directives" }]);
});

test("a damaged file is read, or gets an error inside it", (t) => {
  const text = `${example("Parser.type")}never Eq (a -> b) : m\ndefault Num (Int)\n`;
  const damage = fc.tuple(
    fc.nat(text.length),
    fc.nat(6),
    fc.constantFrom("", "\n", ":", "::", ";", "(", "@", "==", "---", '"'),
  );
  const library = "primitive (<$>), (<$), (<*>), (<*), (<|>), many :: a\ntype Parser s a = s";
  for (const [at, length, inserted] of fc.sample(damage, { seed: 4, numRuns: 150 })) {
    const damaged = text.slice(0, at) + inserted + text.slice(at + length);
    const { errors } = solve({ ...withParser("", damaged), "Parser.hs": library }, { system: "classes" });
    const lines = damaged.split("\n").length;
    t.true(
      errors.every(({ kind, file, span }) => kind === "syntax" && file === "Parser.type" && span[0] <= lines),
      damaged,
    );
  }
});
