// Programs with one slip each. The places at fault stand between « and », and are model-labelled: they are where
// the slip was put, or where a mend as small would go.
import type { Program } from "./ordinary.ts";

export const ILL_TYPED: readonly Program[] = [
  {
    id: "cons-for-append",
    source: `backwards [] = []
backwards (x : xs) = «backwards xs «:» [x]»`,
  },
  {
    id: "element-for-list",
    source: `flatten :: [[a]] -> [a]
flatten [] = []
flatten (xs : rest) = xs ++ «rest»`,
  },
  {
    id: "swapped-arguments",
    source: `doubled = «map «[1, 2, 3]» (\\n -> 2 * n)»`,
  },
  {
    id: "missing-argument",
    source: `total xs = 1 + «foldr (+) xs»
  where longer = 0 : xs`,
  },
  {
    id: "tupled-call",
    source: `area w h = w * h
floorSpace = «area «(3, 4)»» + area 5 6`,
  },
  {
    id: "first-branch",
    source: `describe n
  | n < 0 = «'-'»
  | n == 0 = "zero"
  | n == 1 = "one"
  | otherwise = "many"`,
  },
  {
    id: "first-use",
    source: `scale k x = if «k» then x else k * x + k * k - k`,
  },
  {
    id: "missing-parentheses",
    source: `lastTwo xs = ««take 2 «reverse»» xs»`,
  },
  {
    id: "forgotten-just",
    source: `find p [] = Nothing
find p (x : xs) = if p (x + 0) then «x» else find p xs`,
  },
  {
    id: "integer-operator",
    language: "ml",
    source: `let average a b = «(a «+» b)» /. 2.0`,
  },
  {
    id: "base-case",
    language: "ml",
    source: `let rec total xs =
  match xs with
  | [] -> «[]»
  | x :: rest -> x + total rest`,
  },
  {
    id: "append-an-element",
    language: "ml",
    source: `let rec digits n = if n = 0 then [] else digits (n / 10) @ «(n mod 10)»`,
  },
  {
    id: "forgotten-dereference",
    language: "ml",
    source: `let count xs =
  let n = ref 0 in
  List.iter (fun _ -> n := «n» + 1) xs;
  !n`,
  },
  {
    id: "forgotten-conversion",
    language: "ml",
    source: `let report name score = name ^ " has " ^ «score» ^ (if score > 1 then " points" else " point")`,
  },
  {
    id: "accumulator",
    language: "ml",
    source: `let join words =
  let add text word = text ^ " " ^ word in
  List.fold_left add «[]» words`,
  },
  {
    id: "missing-field",
    system: "records",
    source: `area r = r.width * r.height
door = area «{width = 1, hieght = 2}»`,
  },
  {
    id: "field-of-two-types",
    system: "records",
    source: `older p = if «p.age» then p.age + 1 else p.age * 2`,
  },
  {
    id: "shown-function",
    system: "classes",
    source: `summary :: [Int] -> String
summary xs = "largest: " ++ show «(foldr max 0)»`,
  },
];
