import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { loadSystem } from "../../calculi/index.ts";
import { outcome } from "./outcome.ts";

const EXAMPLES = {
  dm: {
    "01-compose.hs": ["compose :: (a -> b) -> (c -> a) -> c -> b"],
    "08-free-variables.hs": ["f :: (a -> b) -> a -> (b, Int)", "term :: (a -> b) -> a -> (b, Int)"],
    "12-lambda-ill-typed.hs": ["type at «y»: the 1st argument of `y` would need an infinite type"],
    "12-let-polymorphism.hs": ["it :: a -> a"],
    "15-herbrand.hs": ["solution :: a -> a -> (a -> a) -> Bool"],
    "20-self-application.hs": ["f :: a -> a", "g :: a -> a"],
    "lists.hs": [
      "sums :: (Int, Int)",
      "evens :: [a] -> [a]",
      "odds :: [a] -> [a]",
      "total :: [Int] -> Int",
      "pairs :: [a] -> [(a, a)]",
    ],
  },
  records: {
    "17-normalise.hs": ["both :: (a :: <l : (b -> b) -> b>) => a -> b -> (b -> b) -> Bool"],
    "21-select.hs": ["it :: a -> b -> a"],
    "22-create.hs": ["person :: a -> b -> {Age : b, Name : a}"],
    "23-kinds-ill-typed.hs": [
      "type at «person»: the record type {Address : String, Name : String, Phone : Int} has no field `Age`",
    ],
    "23-kinds.hs": [
      "withPhone :: {Age : Int, Name : String, Phone : Int}",
      "withAddress :: {Address : String, Age : Int, Name : String}",
    ],
    "24-modify.hs": ["f :: Int -> {l1 : Int, l2 : Int}", "g :: a -> b -> {l1 : a, l2 : b}"],
    "25-same-field.hs": ["f :: (a :: <l : c>, b :: <l : c>) => a -> b -> Bool"],
  },
};

for (const [name, expected] of Object.entries(EXAMPLES)) {
  test(`examples/${name}`, (t) => {
    const system = loadSystem(name);
    const typed = (file) => [file, outcome(system, readFileSync(`examples/${name}/${file}`, "utf8"))];
    t.deepEqual(Object.fromEntries(readdirSync(`examples/${name}`).map(typed)), expected);
  });
}
