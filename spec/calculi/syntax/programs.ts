import fc from "fast-check";

/** Seeded texts from templates, in which `$e` stands for any template of `e`. The first of each ends the recursion. */
function samples(templates, start, seed, numRuns) {
  return fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns }).map((numbers) => {
    const pick = (choices) => choices[numbers.next().value % choices.length];
    const expand = (text, depth) =>
      text.replace(/\$([a-z])/g, (_, sort) => {
        const choices = templates[sort];
        return expand(depth > pick([1, 2, 3, 4]) ? choices[0] : pick(choices), depth + 1);
      });
    return expand(start, 0).replace(/\bx\b/g, () => pick([..."abcdfg"]));
  });
}

const HASKELL = {
  e: [
    "x",
    "$e $o $e",
    "$e $o $e",
    "x $a $a",
    "$a",
    "\\ $q $q -> $e",
    "if $e then $e else $e",
    "let $d; $d in $e",
    "(case $e of $p -> $e; $p | x -> $e)",
    "case $e of { $p -> $e }",
    "do { $s; $e }",
    "(do $s; $e)",
    "($e :: $c $t)",
  ],
  a: [
    "x",
    "1",
    "C",
    "($e)",
    "(- $e)",
    "($e, $e)",
    "($a $o)",
    "($o $a)",
    "[$e, $e]",
    "[$e, $e .. $e]",
    "[$e | $p <- ($e), ($e)]",
    "{l = $e}.l",
    "x.l",
    "modify($e, l, $e)",
    "(,)",
    "()",
  ],
  o: ["+", "*", ":", "$", ".", "`div`", ">>="],
  s: ["x", "$e", "$p <- $e", "let { $d }"],
  p: ["x", "$q", "C $q $q", "$q : $p", "-1"],
  q: ["x", "_", "1", "($p)", "($p, $p)", "[$p]", "x@($p)", "~($p)"],
  t: ["x", "$t -> $t", "T ($t) x", "($t, $t)", "[$t]", "{l : $t}", "$t & $t"],
  c: ["", "C x =>", "(C x, x :: <l : $t >) =>", "(C (x x)) =>"],
  d: ["x = x", "h $q = $e; y = x", "($p, x) = $e", "x | x = $e where { $d }", "x, x :: $c $t"],
  m: [
    "x = x",
    "$d",
    "x = $e",
    "data T x = C ($t) !x | x :+ ($t) deriving Eq",
    "type T = $t",
    "instance C x => C ($t) where $d",
    "class C x where { $d }",
    "primitive x :: $c $t",
  ],
};

const OCAML = {
  e: [
    "x",
    "$e $o $e",
    "$e $o $e",
    "$e $o $e",
    "$e; $e",
    "$e, $e",
    "x $a $a",
    "C $a",
    "$a",
    "- $e",
    "-. $e",
    "fun $q -> $e",
    "if $e then $e",
    "if $e then x $a else $e",
    "let $d in $e",
    "let rec $d and $d in $e",
    "match $e with $p -> $e | $p when $e -> $e",
    "function | $p -> $e",
    "try $e with $p -> $e",
    "x.($e) <- $e",
    "assert $a",
    "while $e do $e done",
    "for i = $e to $e do $e; done",
  ],
  a: [
    "x",
    "1",
    "1.5",
    "C",
    "($e)",
    "begin $e end",
    "($e : $t)",
    "[$e; $e]",
    "[| $e |]",
    "! x",
    "! x.($e)",
    "x.[$e]",
    "()",
    "[]",
  ],
  o: [
    "+",
    "-",
    "*",
    "**",
    "::",
    "@",
    "^",
    "=",
    "<",
    "!=",
    "&&",
    "&",
    "||",
    "or",
    ":=",
    "mod",
    "land",
    "lsl",
    "|>",
    "@@",
    "/.",
    "%",
    "$",
  ],
  p: ["x", "$q", "C $p", "$p :: $p", "$p, $p", "$p | $p", "$p as x"],
  q: ["x", "_", "C", "1", "($p)", "(-1)", "[$p; $p]", "($p : $t)"],
  t: ["int", "'v", "$t -> $t", "$t * $t", "$t list", "($t)", "($t, $t) t"],
  d: ["x = x", "x = $e", "x $q $q = $e", "($p, x) = $e"],
};

export function haskellPrograms(seed, count) {
  return samples(HASKELL, "$m\n$m\nit = $e", seed, count);
}

export function ocamlExpressions(seed, count) {
  return samples(OCAML, "$e $o $e", seed, count);
}

const STRAYS = [
  ..."()[]{},;|=\\'\"`@~_.:-#\n\tλ“😀",
  "{-",
  "(*",
  "->",
  "::",
  ";;",
  "\n  ",
  " let ",
  " in ",
  " else ",
  " where ",
  " of ",
  " data ",
  " type ",
  " import ",
  " class ",
  " and ",
];

/** The texts, each with a piece deleted, replaced or put in. */
export function mutants(texts, seed) {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(4), fc.constantFrom("", "", "", ...STRAYS));
  return fc.sample(edit, { seed, numRuns: texts.length }).map(([place, length, piece], index) => {
    const characters = [...texts[index]];
    characters.splice(place % characters.length, length, piece);
    return characters.join("");
  });
}
