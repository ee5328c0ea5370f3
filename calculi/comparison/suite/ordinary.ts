// Well-typed programs of the kind that people write.
import type { Case } from "../../cases/read.ts";

export interface Program extends Pick<Case, "id" | "source"> {
  /** The default is `dm`. */
  readonly system?: string;
  /** The default is `hs`. */
  readonly language?: Case["language"];
  readonly types?: Readonly<Record<string, string>>;
}

export const ORDINARY: readonly Program[] = [
  {
    id: "merge-sort",
    source: `mergeBy before [] ys = ys
mergeBy before xs [] = xs
mergeBy before (x : xs) (y : ys)
  | before x y = x : mergeBy before xs (y : ys)
  | otherwise = y : mergeBy before (x : xs) ys
deal = foldr (\\x (left, right) -> (x : right, left)) ([], [])
sortWith before [] = []
sortWith before [x] = [x]
sortWith before xs = mergeBy before (sortWith before left) (sortWith before right)
  where (left, right) = deal xs`,
    types: { deal: "[a] -> ([a], [a])", sortWith: "(a -> a -> Bool) -> [a] -> [a]" },
  },
  {
    id: "trees",
    source: `data Tree a = Tip | Fork (Tree a) a (Tree a)
foldTree fork tip Tip = tip
foldTree fork tip (Fork l x r) = fork (foldTree fork tip l) x (foldTree fork tip r)
size = foldTree (\\l _ r -> l + 1 + r) 0
inOrder = foldTree (\\l x r -> l ++ x : r) []
mapTree f = foldTree (\\l x r -> Fork l (f x) r) Tip`,
    types: { size: "Tree a -> Int", inOrder: "Tree a -> [a]", mapTree: "(a -> b) -> Tree a -> Tree b" },
  },
  {
    id: "parser-combinators",
    source: `succeed x input = [(x, input)]
satisfy p input = case input of
  c : rest | p c -> [(c, rest)]
  _ -> []
andThen p f input = [result | (x, rest) <- p input, result <- f x rest]
orElse p q input = p input ++ q input
many p = some p \`orElse\` succeed []
some p = p \`andThen\` \\x -> many p \`andThen\` \\xs -> succeed (x : xs)`,
    types: { satisfy: "(a -> Bool) -> [a] -> [(a, [a])]", many: "(a -> [(b, a)]) -> a -> [([b], a)]" },
  },
  {
    id: "church-numerals",
    source: `zero s z = z
next n s z = s (n s z)
plus m n s = m s . n s
times m n = m . n
count n = n (+ 1) 0
six = let two = next (next zero) in count (times two (plus two (next zero)))`,
    types: { zero: "a -> b -> b", times: "(a -> b) -> (c -> a) -> c -> b", six: "Int" },
  },
  {
    id: "nested-type",
    source: `data Perfect a = One a | Twice (Perfect (a, a))
leaves :: Perfect a -> [a]
leaves (One x) = [x]
leaves (Twice t) = concat [[x, y] | (x, y) <- leaves t]
four = leaves (Twice (Twice (One (('a', 'b'), ('c', 'd')))))`,
    types: { leaves: "Perfect a -> [a]", four: "[Char]" },
  },
  {
    id: "interpreter",
    language: "ml",
    source: `type expr = Num of int | Var of string | Add of expr * expr | Let of string * expr * expr
let rec eval env = function
  | Num n -> n
  | Var x -> List.assoc x env
  | Add (a, b) -> eval env a + eval env b
  | Let (x, bound, body) -> eval ((x, eval env bound) :: env) body
let run e = try Some (eval [] e) with Not_found -> None`,
    types: { eval: "(string * int) list -> expr -> int", run: "expr -> int option" },
  },
  {
    id: "queues",
    language: "ml",
    source: `let push x (front, back) = (front, x :: back)
let rec pop = function
  | [], [] -> None
  | [], back -> pop (List.rev back, [])
  | x :: front, back -> Some (x, (front, back))
let of_list xs = List.fold_left (fun queue x -> push x queue) ([], []) xs`,
    types: { pop: "'a list * 'a list -> ('a * ('a list * 'a list)) option", of_list: "'a list -> 'b list * 'a list" },
  },
  {
    id: "memoisation",
    language: "ml",
    source: `let memo f =
  let seen = ref [] in
  fun x ->
    if not (List.mem_assoc x !seen) then seen := (x, f x) :: !seen;
    List.assoc x !seen
let square = memo (fun n -> n * n)`,
    types: { memo: "('a -> 'b) -> 'a -> 'b", square: "int -> int" },
  },
  {
    id: "points",
    system: "records",
    source: `origin = {x = 0, y = 0}
shift d p = modify(p, x, p.x + d)
norm p = p.x * p.x + p.y * p.y
far = norm (shift 3 origin) + norm {x = 1, y = 2, colour = "red"}`,
    types: { shift: "(a :: <x : Int>) => Int -> a -> a", far: "Int" },
  },
  {
    id: "staff",
    system: "records",
    source: `names people = map (\\p -> p.name) people
town p = p.address.town
both = (names [{name = "a", age = 1}], town {address = {town = 'b'}})`,
    types: { names: "(a :: <name : b>) => [a] -> [b]", both: "([[Char]], Char)" },
  },
  {
    id: "polymorphic-arguments",
    system: "rank2",
    source: `self x = x x
both f = (f 'a', f True)
wrapped = both (\\x -> [x])`,
    types: { self: "(a -> b) & a -> b", wrapped: "([Char], [Bool])" },
  },
  {
    id: "overloading",
    system: "classes",
    source: `class Shape s where
  area :: s -> Double
data Square = Square Double deriving (Eq, Show)
instance Shape Square where
  area (Square side) = side * side
instance Shape s => Shape [s] where
  area shapes = sum (map area shapes)
larger a b = if area a > area b then a else b
describe s = show s ++ " covers " ++ show (area [s, s])
average xs = sum xs / fromIntegral (length xs)`,
    types: {
      larger: "Shape a => a -> a -> a",
      describe: "(Shape a, Show a) => a -> [Char]",
      average: "Fractional a => [a] -> a",
    },
  },
];
