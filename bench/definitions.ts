// One program of many polymorphic definitions, in both syntaxes, with the types that it must get.

export type Language = "ml" | "hs";

/** The text and the type of a definition. `#` stands for the number of its round, and `@` for the round before. */
type Template = Record<Language, readonly [text: string, type: string]>;

const ROUND: Record<string, Template> = {
  compose: {
    ml: ["let compose# f g x = f (g x)", "('a -> 'b) -> ('c -> 'a) -> 'c -> 'b"],
    hs: ["compose# f g x = f (g x)", "(a -> b) -> (c -> a) -> c -> b"],
  },
  swap: {
    ml: ["let swap# (x, y) = (y, x)", "'a * 'b -> 'b * 'a"],
    hs: ["swap# :: (a, b) -> (b, a)\nswap# (x, y) = (y, x)", "(a, b) -> (b, a)"],
  },
  map: {
    ml: [
      "let rec map# f = function\n  | [] -> []\n  | x :: xs -> f x :: map# f xs",
      "('a -> 'b) -> 'a list -> 'b list",
    ],
    hs: ["map# f [] = []\nmap# f (x : xs) = f x : map# f xs", "(a -> b) -> [a] -> [b]"],
  },
  fold: {
    ml: [
      "let rec fold# f z xs =\n  match xs with\n  | [] -> z\n  | y :: ys -> fold# f (f z y) ys",
      "('a -> 'b -> 'a) -> 'a -> 'b list -> 'a",
    ],
    hs: ["fold# f z xs = case xs of\n  [] -> z\n  y : ys -> fold# f (f z y) ys", "(a -> b -> a) -> a -> [b] -> a"],
  },
  twice: {
    ml: ["let twice# f = compose@ f f", "('a -> 'a) -> 'a -> 'a"],
    hs: ["twice# f = compose@ f f", "(a -> a) -> a -> a"],
  },
  reverse: {
    ml: ["let reverse# xs = fold@ (fun acc x -> x :: acc) [] xs", "'a list -> 'a list"],
    hs: ["reverse# xs = fold@ (\\acc x -> x : acc) [] xs", "[a] -> [a]"],
  },
  both: {
    ml: ["let both# x y =\n  let pair z = (z, z) in\n  (pair x, pair y)", "'a -> 'b -> ('a * 'a) * ('b * 'b)"],
    hs: ["both# x y = (pair x, pair y)\n  where pair z = (z, z)", "a -> b -> ((a, a), (b, b))"],
  },
  choose: {
    ml: ["let choose# p x y = if p x && not (p y) then [x] else [y; x]", "('a -> bool) -> 'a -> 'a -> 'a list"],
    hs: ["choose# p x y = if p x && not (p y) then [x] else [y, x]", "(a -> Bool) -> a -> a -> [a]"],
  },
  flipped: {
    ml: ["let flipped# ps = reverse# (map@ swap# ps)", "('a * 'b) list -> ('b * 'a) list"],
    hs: ["flipped# ps = reverse# (map@ swap# ps)", "[(a, b)] -> [(b, a)]"],
  },
  label: {
    ml: ["let label# x = swap@ (twice# (fun c -> c) 'a', x)", "'a -> 'a * char"],
    hs: ["label# x = swap@ (twice# (\\c -> c) 'a', x)", "a -> (a, Char)"],
  },
};

/** Nothing uses it, so every other definition keeps its type. */
const ILL_TYPED: Record<Language, string> = {
  ml: "let wrong xs = map0 (reverse0 xs) swap0",
  hs: "wrong xs = map0 (reverse0 xs) swap0",
};

export interface Program {
  readonly text: string;
  /** The same, with one ill-typed definition in the middle. */
  readonly faulty: string;
  /** What `hmx solve` prints for either. */
  readonly types: string;
}

export function definitions(language: Language, count: number): Program {
  const templates = Object.entries(ROUND);
  const texts: string[] = [];
  let types = "";
  for (let i = 0; i < count; i++) {
    const round = Math.floor(i / templates.length);
    const [name, template] = templates[i % templates.length];
    const [text, type] = template[language];
    texts.push(`${text.replaceAll("#", `${round}`).replaceAll("@", `${Math.max(round - 1, 0)}`)}\n`);
    types += language === "ml" ? `val ${name}${round} : ${type}\n` : `${name}${round} :: ${type}\n`;
  }
  return { text: texts.join(""), faulty: texts.toSpliced(count >> 1, 0, `${ILL_TYPED[language]}\n`).join(""), types };
}
