// Siblings, permuted arguments and repairs (Heeren, sections 9.2.3 to 9.2.5, 9.3.3 and 9.3.4).
import { readFileSync } from "node:fs";
import test from "ava";
import { applyFix, errorsOf, example, solve, withParser } from "./support.ts";

/** The advice of the first error, and the last line of the program once it is followed. That must make it well typed. */
function hint(t, files, options) {
  const [main] = Object.keys(files);
  const [{ fix }] = solve(files, options).errors;
  if (fix === undefined) return [];
  const mended = applyFix(files[main], fix);
  t.deepEqual(errorsOf({ ...files, [main]: mended }, options), []);
  return [fix.message, mended.split("\n").at(-1).trim()];
}

const instead = (sibling, name) => `use \`${sibling}\` instead of \`${name}\``;

for (const [file, program, ...expected] of [
  ["a.ml", "let f x = sqrt x + 1.5", instead("+.", "+"), "let f x = sqrt x +. 1.5"],
  ["a.ml", "let f l = 1@List.rev l", instead("::", "@"), "let f l = 1 :: List.rev l"],
  ["a.ml", 'let f s = "a" @ String.trim s', instead("^", "@"), 'let f s = "a" ^ String.trim s'],
  ["a.ml", "let f = [1] :: 2 :: [3]", instead("@", "::"), "let f = [1] @ (2 :: [3])"],
  ["a.ml", "let n = 1 + Stdlib.fst ('a', 2)", instead("Stdlib.snd", "Stdlib.fst"), "let n = 1 + Stdlib.snd ('a', 2)"],
  ["a.ml", "let f = List.fold_left ( * ) 1.5 [2.5]", instead("*.", "*"), "let f = List.fold_left ( *. ) 1.5 [2.5]"],
  ["a.hs", "f xs = 'a' ++ reverse xs", instead(":", "++"), "f xs = 'a' : reverse xs"],
  ["a.hs", "f = map ('a' ++) [\"b\"]", instead(":", "++"), "f = map ('a' :) [\"b\"]"],
  ["a.hs", 'f = foldl (:) [] "ab"', instead("foldr", "foldl"), 'f = foldr (:) [] "ab"'],
  ["a.hs", "f xs = length xs / length xs", instead("div", "/"), "f xs = length xs `div` length xs"],
  ["a.hs", "f :: (a, b) -> b\nf p = fst p", instead("snd", "fst"), "f p = snd p"],
  // The program's own `fst` is nobody's sibling.
  [
    "a.hs",
    "fst (a, _) = a\nn = not (fst ('a', True)) && True",
    "reorder the components",
    "n = not (fst (True, 'a')) && True",
  ],
  // Example 9.14: swapping the operands would make the signature too general.
  ["a.hs", "f :: [a] -> Int\nf xs = 0 !! xs"],
  ["a.hs", "f :: [Int] -> Int\nf xs = 0 !! xs", "swap the operands", "f xs = xs !! 0"],
  ["a.hs", "f :: (Char, b) -> Int\nf p = fst p"],
]) {
  test(`the preludes: ${program}`, (t) => t.deepEqual(hint(t, { [file]: program }), expected));
}

test("every name in the preludes' directives is defined", (t) => {
  for (const [language, systems] of [
    ["hs", ["dm", "classes"]],
    ["ml", ["dm"]],
  ]) {
    const files = { [`a.${language}`]: "", "a.type": readFileSync(`rules/prelude-${language}.type`, "utf8") };
    for (const system of systems) t.deepEqual(errorsOf(files, { system }), []);
  }
});

test("section 9.3.4: no hint leaves a predicate that fails", (t) => {
  const program = (context) => ({ "a.hs": `primitive f :: ${context} a => a -> Char -> Bool\nx = f 'c' True` });
  t.deepEqual(hint(t, program("Eq"), { system: "classes" }), ["reorder the arguments", "x = f True 'c'"]);
  t.deepEqual(hint(t, program("Num"), { system: "classes" }), []);
});

test("example 9.6: a sibling, across lines", (t) => {
  const files = {
    ...withParser("", "siblings <$> , <$\nsiblings <*> , <*"),
    "Main.hs": example("lambda-ill-typed.hs").trim(),
  };
  t.deepEqual(hint(t, files), [
    instead("<*>", "<*"),
    `<|> Lambda <$ symbol '\\\\' <*> many letter <* token "->" <*> expr`,
  ]);
});

test("example 9.7: arguments are permuted without a directive", (t) => {
  t.deepEqual(hint(t, withParser('test :: Parser Char String\ntest = option "" (token "hello!")', "")), [
    "reorder the arguments",
    'test = option (token "hello!") ""',
  ]);
});

const PAIR = "primitive one :: Int -> Char -> Bool\nprimitive two :: Char -> Int -> Bool\nprimitive three :: Bool\n";

for (const [directives, program, ...expected] of [
  // A sibling is preferred to a permutation, and the relation is not transitive.
  ["siblings one, two", "x = one 'a' 1", instead("two", "one"), "x = two 'a' 1"],
  ["siblings one, three\nsiblings three, two", "x = one 'a' 1", "reorder the arguments", "x = one 1 'a'"],
  // Examples 9.8 and 9.13.
  [
    "repair f a b ⇒ f b a :flip the arguments",
    "x = map [1..5] ((> 10) . abs)",
    "flip the arguments",
    "x = map ((> 10) . abs) [1..5]",
  ],
  [
    "repair f a b => f (a, b) :pair @a.pp@ and @b.pp@",
    "x = uncurry one 1 (id 'a')",
    "pair 1 and id 'a'",
    "x = uncurry one (1, id 'a')",
  ],
  ["repair x ++ xs => (x : xs) : cons: it", "x = 'a' ++ \"b\"", "cons: it", "x = 'a' : \"b\""],
  ["repair one n => one (length n) : count", "x = one [()] 'a' && True", "count", "x = one (length [()]) 'a' && True"],
  ["repair not x => x /= 0 : compare", "x = id (not 1 && True)", "compare", "x = id ((1 /= 0) && True)"],
  ["repair not x => x /= 0 : compare", "x = not ()"],
]) {
  test(`${directives}: ${program}`, (t) => {
    t.deepEqual(hint(t, { "a.hs": PAIR + program, "a.type": directives }), expected);
  });
}

test("example 9.8: a repair works one way", (t) => {
  const blamed = (operator, directive) =>
    hint(t, withParser(`test :: Parser Char Char\ntest = ${operator}`, directive))[0];
  const directive = "repair p <*> q => p <* q :use <* instead";
  t.is(blamed("symbol 'a' <*> token \"b\"", directive), "use <* instead");
  t.not(blamed('succeed head <* token "b"', directive), "use <* instead");
});

test("a sibling is spelt as the program can, and left out if it is not in scope", (t) => {
  const files = (head, use) => ({ "a.hs": `${head}\nx = ${use} 'a' 1`, "L.hs": PAIR, "L.type": "siblings one, two" });
  t.is(hint(t, files("import qualified L", "L.one"))[0], instead("L.two", "L.one"));
  t.is(hint(t, files("import L (one)", "one"))[0], "reorder the arguments");
});
