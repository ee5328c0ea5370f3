// Specialised type rules. The numbered examples are those of Heeren's "Top Quality Type Error Messages".
import test from "ava";
import fc from "fast-check";
import { SOLVERS } from "../../../index.ts";
import { errorsOf, example, headlines, solve, withParser } from "./support.ts";

const MAP = "x :: t1;   y :: t2;\n-----\nx <$> y :: t3;\n";
const SIX = `${MAP}
t1 ≡ a1 → b1 : left operand is not a function
t2 ≡ Parser s1 a2 : right operand is not a parser
t3 ≡ Parser s2 b2 : context does not accept a parser
s1 ≡ s2 : parser has an incorrect symbol type
a1 ≡ a2 : function cannot be applied to parser's result
b1 ≡ b2 : parser has an incorrect result type`;
const three = (between = "") => `x :: t1; y :: t2;\n---\nx <$> y :: Parser s b;\n
t1 == a1 -> b :left operand is not a function\n${between}
t2 == Parser s a2 :right operand is not a parser
a1 == a2 :function cannot be applied to parser's result`;
const SIGNED = "test :: Parser Char String\ntest = ";
const SHOUT = `${SIGNED}map toUpper <$> "hello, world!"`;

for (const [program, ...expected] of [
  [SHOUT, '«"hello, world!"» right operand is not a parser'],
  ["test = 'x' <$> token \"a\"", "«'x'» left operand is not a function"],
  ['test = not (id <$> token "a")', '«id <$> token "a"» context does not accept a parser'],
  [`${SIGNED}id <$> sym (&&) True`, "«id <$> sym (&&) True» parser has an incorrect symbol type"],
  ["test = not <$> symbol 'a'", "«not <$> symbol 'a'» function cannot be applied to parser's result"],
  [`${SIGNED}isDigit <$> symbol 'a'`, "«isDigit <$> symbol 'a'» parser has an incorrect result type"],
  ["test = (<$>) not `seq` [let p = 1 Parser.<$> many in p]", "«1» left operand is not a function"],
  [`${SIGNED}map toUpper <$> token "a"`],
]) {
  test(`example 9.1, under every solver: ${program}`, (t) => {
    for (const [name, solver] of SOLVERS) t.deepEqual(headlines(withParser(program, SIX), { solver }), expected, name);
  });
}

test("example 9.2: attributes, and a message that ends where its indentation does", (t) => {
  const message = `
  @expr.pos@: The right operand of <$> should be a parser
    expression     : @expr.pp@
    right operand  : @y.pp@
    type           : @t2@
    does not match : Parser @s1@ @a2@`;
  t.deepEqual(errorsOf(withParser(SHOUT, SIX.replace(" right operand is not a parser", message))), [
    `«"hello, world!"» (3,8): The right operand of <$> should be a parser
  expression     : map toUpper <$> "hello, world!"
  right operand  : "hello, world!"
  type           : String
  does not match : Parser Char [Char]`,
  ]);
});

test("the other attributes", (t) => {
  const message =
    "@x.range@ @y.pos@ | @x.pp@ :: @x.gentype@ = @t1@ at @x.type@ | @expr.type@ | a@b @ @directive.range@";
  t.deepEqual(headlines(withParser(`${SIGNED}(:) <$> 'a'`, SIX.replace("right operand is not a parser", message))), [
    "«'a'» (3,9)-(3,10) (3,16) | (:) :: a -> [a] -> [a] = a -> [a] -> [a] at a -> [a] -> [a] | Parser b ([a] -> [a]) | a@b @ (3,1)-(3,8) in Parser.type",
  ]);
});

test("example 9.1: a constraint in the deduction rule has a standard message", (t) => {
  const rule = "x :: a -> b; y :: t;\n---\nx <$> y :: Parser s b;\nt == Parser s a : no parser";
  const program = "test = 'x' <$> token \"a\"";
  t.deepEqual(errorsOf(withParser(program, rule)), errorsOf(withParser(program, "")));
});

test("example 9.1: `constraints y` puts the errors of y after an equation", (t) => {
  const program = "test = 'x' <$> token True";
  t.deepEqual(headlines(withParser(program, three("constraints y"))), ["«'x'» left operand is not a function"]);
  t.deepEqual(errorsOf(withParser(program, three())), errorsOf(withParser(program, "")));
});

test("examples 9.2 and 9.3, and figure 9.1, with the library's own directives", (t) => {
  const errors = (name) => errorsOf({ ...withParser("", example("Parser.type")), "Main.hs": example(name) });
  const [shout, exclaim] = errors("greeting-ill-typed.hs");
  t.regex(shout, /^«"hello, world!"» the right operand of <\$> should be a parser/);
  t.regex(
    exclaim,
    /function +: \(\+\+\)\n {2}type +: \[a] -> \[a] -> \[a]\n {2}does not match : String -> Char -> String/,
  );
  const [lambda, ...others] = errors("lambda-ill-typed.hs");
  t.regex(lambda, /different results[\s\S]*: Expr\n[\s\S]*: Expr -> Expr\n {2}help: use `<\*>` instead of `<\*`$/);
  t.deepEqual(others, []);
});

const PHASED = `${MAP}phase 6
t2 == Parser s1 a2 :right operand is not a parser
t3 == Parser s2 b2 :context does not accept a parser
phase 7
s1 == s2 :parser has an incorrect symbol type
phase 8
t1 == a1 -> b1 :left operand is not a function
a1 == a2 :function cannot be applied to parser's result
b1 == b2 :parser has an incorrect result type`;

test("example 9.4: phases hold across the whole definition", (t) => {
  const program = "test = ('x' <$> symbol 'a', id <$> 'y')";
  t.deepEqual(headlines(withParser(program, SIX)), ["«'x'» left operand is not a function"]);
  t.deepEqual(headlines(withParser(program, PHASED)), ["«'y'» right operand is not a parser"]);
});

test("example 9.5: an early phase moves the error into the operand", (t) => {
  const [error] = errorsOf(withParser(SHOUT, SIX.replace("t1 ≡", "phase 3\nt1 ≡")));
  t.regex(
    error,
    /^«"hello, world!"» this expression has the wrong type\n {2}expected: Parser Char .*\n +found: String/,
  );
});

test("example 9.12: no phase leaves a let", (t) => {
  const twice = 'let p = map toUpper <$> token "hello" in option ((++) <$> p <*> p) []';
  t.deepEqual(solve(withParser(`maybeTwice = ${twice}`, PHASED)).bindings[0].type, "Parser Char [Char]");
  const program = "test = let p = 'x' <$> symbol 'a' in id <$> 'y'";
  t.deepEqual(headlines(withParser(program, PHASED)), ["«'x'» left operand is not a function"]);
});

test("example 9.9: rules match from the root down, and the first in the file wins", (t) => {
  const rules = `f :: a -> b -> c; p :: t; q :: Parser s b;\n---\nf <$> p <*> q :: Parser s c;\nt == Parser s a : rule 1
p :: Parser s (a -> b -> c); q :: Parser s a; r :: t;\n---\np <*> q <*> r :: Parser s c;\nt == Parser s b : rule 2
f :: a -> b; p :: t;\n---\nf <$> p :: Parser s b;\nt == Parser s a : rule 3`;
  const blamed = (body) => headlines(withParser(`test fun p = fun <$> ${body}`, rules));
  t.deepEqual(["'a' <*> p", "p <*> p <*> 'c'", "'a' <*> p <*> p"].map(blamed), [
    ["«'a'» rule 1"],
    ["«'c'» rule 2"],
    ["«'a'» rule 3"],
  ]);
});

const refusal = (fault, own) => `syntax in Parser.type «x <$> y» the type rule for \`x <$> y\` is ${fault}
  the type of (x, y, x <$> y) is
  by this rule:          ${own}
  by the standard rules: (a -> b, Parser c a, Parser c b)`;

test("example 9.10: an unsound rule is refused, and is not used", (t) => {
  const [error, other] = errorsOf(withParser(SHOUT, three().replace(/a1 == a2.*/, "")));
  t.is(error, refusal("unsound: it accepts what the standard rules reject", "(a -> b, Parser c d, Parser c b)"));
  t.is(other, errorsOf(withParser(SHOUT, ""))[0]);
});

test("example 9.11: a rule that is too strict is refused", (t) => {
  t.deepEqual(errorsOf(withParser("", "x :: a → b   y :: Parser Char a;\n---\nx <$> y :: Parser Char b;")), [
    refusal("too strict: it rejects what the standard rules accept", "(a -> b, Parser Char a, Parser Char b)"),
  ]);
});

const NOT = "x :: t;\n---\nnot x :: Bool;\nt == Bool : ";

for (const [name, program] of [
  ["a parameter", "test (<$>) = (1 <$> 2, not 'a')"],
  [
    "a local function of the same type",
    "test = let { (<$>) :: (a -> b) -> Parser s a -> Parser s b; f <$> p = undefined } in 1 <$> many",
  ],
  ["an alias", "fmap2 = (<$>)\ntest = 1 `fmap2` many"],
]) {
  test(`a rule does not match ${name}`, (t) => {
    const plain = errorsOf(withParser(program, ""));
    t.not(plain.length, 0);
    t.deepEqual(errorsOf(withParser(program, SIX)), plain);
  });
}

test("a rule about the Prelude does not match a program's own function of that name", (t) => {
  t.deepEqual(headlines(withParser("test = not 'a'", `${NOT}no`)), ["«'a'» no"]);
  t.notDeepEqual(headlines(withParser("not True = False\ntest = not 'a'", `${NOT}no`)), ["«'a'» no"]);
});

test("a rule matches the start of a longer application, and a parenthesised one", (t) => {
  const rule = "p :: t; x :: a;\n---\noption p x :: Parser s a;\nt == Parser s a : @expr.pp@!";
  const blamed = (body) => headlines(withParser(`test = ${body}`, rule));
  t.deepEqual(['option 1 (id 2) "in"', "(option 1) 2"].map(blamed), [["«1» option 1 (id 2)!"], ["«1» (option 1) 2!"]]);
});

test("a module's rules serve its own definitions, without a signature too", (t) => {
  const files = {
    "A.hs": "early = twice 'a'\ntwice n = n + n",
    "A.type": "n :: t;\n---\ntwice n :: Int;\nt == Int : count with numbers",
  };
  t.deepEqual(headlines(files), ["«'a'» count with numbers"]);
});

test("directives come along imports: those given, then the module's own, then its imports' in order", (t) => {
  const files = {
    "Main.hs": "import B\nimport C\nx = not 'a'",
    "B.hs": "module B where\nimport D",
    "C.hs": "module C where\ny = not 'c'",
    "D.hs": "module D where",
    "C.type": `${NOT}C`,
    "D.type": `${NOT}D`,
  };
  const said = (more, options) => solve({ ...files, ...more }, options).errors.map(({ message }) => message);
  t.deepEqual(said({}), ["C", "D"]);
  t.deepEqual(said({ "Main.type": `${NOT}own` }), ["C", "own"]);
  t.deepEqual(said({ "Main.type": `${NOT}own` }, { directives: [`${NOT}given`] }), ["C", "given"]);
});

test("OCaml: a rule in its syntax, about the definition that is in scope", (t) => {
  const files = {
    "a.ml": "let r = ref []\nlet cons x l = x :: l\nlet a = cons 1 2\nlet b = 1 :: !r :: 2\nlet c = r := ['a']",
    "a.type": `x :: 'a; l :: 't;\n---\ncons x l :: 'a list;\n't == 'a list : @l.pp@ is @t@, not @a@ list
x :: 'a; l :: 't;\n---\nx :: l :: 'a list;\n't == 'a list : the tail is no list`,
  };
  t.deepEqual(headlines(files), ["«2» 2 is int, not int list", "«2» the tail is no list"]);
  t.is(solve(files).bindings[0].type, "char list ref");
});

test("rules under records: a kind in the deduction rule", (t) => {
  const files = (context) => ({
    "A.hs": "age p = p.age\nold = age 1 + 1\nodd' = not (age {age = 'a'})",
    "A.type": `p :: t;\n---\nage p :: ${context}u;`,
  });
  t.notRegex(headlines(files("(t :: <age : u>) => "), { system: "records" })[0], /A\.type/);
  t.regex(headlines(files(""), { system: "records" })[0], /A\.type .* is unsound/);
});

const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { depthSize: "small", maxDepth: 4 },
    fc.constantFrom("p", "v", "id", "const", "(++)", "'a'", '"s"', "(symbol 'a')", '(token "t")', "(succeed id)"),
    fc
      .tuple(tie("term"), fc.constantFrom("<$>", "<*>", "<|>", "<*"), tie("term"))
      .map((parts) => `(${parts.join(" ")})`),
    fc.tuple(tie("term"), tie("term")).map(([f, p]) => `(${f} <$> ${p})`),
    fc.tuple(tie("term"), tie("term")).map(([a, b]) => `(let v = ${a} in ${b})`),
  ),
}));

for (const system of ["dm", "classes"]) {
  test(`${system}: rules and hints change no verdict and no type`, (t) => {
    const definitions = fc
      .sample(term, { seed: 9, numRuns: 150 })
      .map((body, i) => `d${i} p v0 = let v = v0 in ${body}`);
    const summary = (directives) => {
      const { bindings, errors } = solve(withParser(definitions.join("\n"), directives), { system });
      const rejected = [...new Set(errors.map(({ kind, span }) => `${kind} ${span[0]}`))];
      return [{ bindings, rejected }, errors.map(({ message }) => message)];
    };
    const [plain, standard] = summary("");
    t.true(plain.bindings.length > 20 && plain.rejected.length > 20);
    for (const directives of [PHASED, example("Parser.type")]) {
      const [directed, messages] = summary(directives);
      t.deepEqual(directed, plain);
      t.notDeepEqual(messages, standard);
    }
  });
}
