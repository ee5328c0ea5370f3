import test from "ava";
import { excerpt, haskell, nodesOf, ocaml, records } from "./languages.ts";

/** A program, a kind of node, and the text of each node of that kind. */
const SPANS = [
  [haskell, "x = (f (a)) ((b + c))", "application", ["(f (a)) ((b + c))", "f (a)"]],
  [haskell, "x = ((a) + (b))", "infix", ["(a) + (b)"]],
  [haskell, "x = (+) a `f` b", "variable", ["f", "+", "a", "b"]],
  [haskell, "x = ((a, b), (+ 1))", "tuple", ["((a, b), (+ 1))", "(a, b)"]],
  [haskell, "x = a $ \\y -> (y) -- end", "lambda", ["\\y -> (y)"]],
  [haskell, "x = case a of\n  b -> (c)\n\ny = 1", "case", ["case a of\n  b -> (c)"]],
  [haskell, "f (A) = 1 where y = 2\nf b = (3)", "clause", ["f (A) = 1 where y = 2", "y = 2", "f b = (3)"]],
  [haskell, "f x | a = 1\n    | b = 2", "branch", ["| a = 1", "| b = 2"]],
  [haskell, "f :: (a -> b) -> (c)", "function", ["(a -> b) -> (c)", "a -> b"]],
  [haskell, "x =\t'😀' \"a\\\n \\b\" 1", "literal", ["'😀'", '"a\\\n \\b"', "1"]],
  [records, "x = (r).a.b", "selection", ["(r).a.b", "(r).a"]],
  [records, "x = f modify(r, l, 1)", "modification", ["modify(r, l, 1)"]],
  [ocaml, "let f x y = (x)", "lambda", ["x y = (x)", "y = (x)"]],
  [ocaml, "let x = ((a), (b))", "tuple", ["(a), (b)"]],
  [ocaml, "let x = (match a with b -> (c);) (* end *)", "case", ["match a with b -> (c)"]],
  [ocaml, "let x = if a then begin b end", "if", ["if a then begin b end"]],
  [ocaml, "let x = - (1) + ( * )", "literal", ["- (1)"]],
];

for (const [language, text, kind, expected] of SPANS) {
  test(`${kind} in ${JSON.stringify(text)}`, (t) => {
    const nodes = nodesOf(language.module(text)).filter((node) => node.kind === kind);
    t.deepEqual(
      nodes.map(({ span }) => excerpt(text, span)),
      expected,
    );
  });
}

test("a byte-order mark and other line ends move nothing", (t) => {
  for (const [language, text] of [
    [haskell, "f = a\n  b {- \n -}\ng = 1"],
    [ocaml, 'let f = "a\n" (* \n *)\n b'],
  ]) {
    for (const end of ["\r\n", "\r"])
      t.deepEqual(language.module(`\ufeff${text.replaceAll("\n", end)}`), language.module(text));
  }
});
