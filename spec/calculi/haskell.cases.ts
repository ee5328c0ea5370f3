/** Programs and their outcomes. spec/peers checks the verdicts with Hugs. */
export const HASKELL = [
  ["data T a = A {} | B a Int\nf A {} = A\nf B { } = B {}", "f :: T a -> T b"],
  [
    "f x@Just {} (Left {} : _) = (x, not True {}, id Just {})",
    "f :: Maybe a -> [Either b c] -> (Maybe a, Bool, Maybe d)",
  ],
  ["f [] = 0\nf [x] = x\nf (x : y : _) | x > y = x\n              | otherwise = z\n  where z = y", "f :: [Int] -> Int"],
  [
    "f a@(Just ~(x, 'c'), \"s\", -1, 2.5, _) = (a, x)",
    "f :: (Maybe (a, Char), String, Int, Float, b) -> ((Maybe (a, Char), String, Int, Float, b), a)",
  ],
  ["fac 0 = 1\nfac (n + 1) = (n + 1) * fac n", "fac :: Int -> Int"],
  ["f xs = [(x, z) | Just x <- xs, x > 0, let z = [x ..], y <- [1, 3 .. x]]", "f :: [Maybe Int] -> [(Int, [Int])]"],
  ["main = do { l <- getLine; let { i x = x }; putStrLn (i l); return (i 1) }", "main :: IO Int"],

  // Pattern bindings
  [
    "(a, b) = (1, \\x -> x)\n[c, d] = [b 'c', b 'd']\ne = b True",
    "a :: Int",
    "b :: a -> a",
    "c :: Char",
    "d :: Char",
    "e :: Bool",
  ],
  ["i :: a -> a\n(i, n) = (\\x -> x, i 1)", "i :: a -> a", "n :: Int"],
  ["i :: a -> a\n(i, n) = (not, 1)", "type at «a -> a»: the signature of `i` is too general"],
  ["(xs, ys) = (1 : ys, 2 : xs)", "xs :: [Int]", "ys :: [Int]"],
  ["f x = let (a, b) = (id, x) in (a 1, a b)", "f :: a -> (Int, a)"],
  ["(x, x) = (1, 2)", "scope at «x»: `x` is already bound, at line 1, column 2"],

  // Errors in clauses
  [
    "f 1 = 'a'\nf 2 = True",
    "type at «True»: this right-hand side of `f` has the wrong type: it must agree with those before it",
  ],
  ["f 1 = 1\nf 'c' = 2", "type at «'c'»: this pattern has the wrong type"],
  ["f x | x + 1 = 2", "type at «x + 1»: this guard has the wrong type"],
  ["f x = case x of { [] -> 0; (y, z) -> 1 }", "type at «(y, z)»: this pattern has the wrong type"],
  [
    'f x = case x of { True -> 0; False -> "no" }',
    'type at «"no"»: this branch has the wrong type: it must agree with the branches before it',
  ],
  ["x = [y | y <- 1]", "type at «1»: this generator has the wrong type: a comprehension draws from lists"],
  ["x = -1.5", "x :: Float"],

  // Data types, and applied type variables
  [
    'data T a = L | T a :+: T a | N !Int [a] deriving (Eq, Show)\ninfixr 5 :+:\nf (a :+: _) = a\nx = L :+: L :+: N 1 "s"',
    "f :: T a -> T a",
    "x :: T Char",
  ],
  [
    "newtype Fix f = In (f (Fix f))\nout (In x) = x\nnat = In (Just (In Nothing))\ncata m g = g . m (cata m g) . out",
    "out :: Fix a -> a (Fix a)",
    "nat :: Fix Maybe",
    "cata :: ((Fix a -> b) -> a (Fix a) -> c) -> (c -> b) -> Fix a -> b",
  ],
  [
    "data W f = W (f Int)\na = W (Left 'c')\nb = W ('c', 1)\nc = W even\nd = W [1]\ne = W negate",
    "a :: W (Either Char)",
    "b :: W ((,) Char)",
    "d :: W []",
    "e :: W ((->) Int)",
    "type at «even»: the 1st argument of `W` has the wrong type",
  ],
  [
    'f :: m a -> m a\nf x = x\na = f (Just 1)\nb = f "s"\nc = f not\nd = f 1',
    "f :: a b -> a b",
    "a :: Maybe Int",
    "b :: [Char]",
    "c :: Bool -> Bool",
    "type at «1»: the 1st argument of `f` has the wrong type",
  ],

  // Synonyms
  [
    "type Age = Int\ntype Pair a = (a, a)\nolder :: Age -> Age\nolder n = n + 1\np :: Pair Age\np = (older 1, 2)\nq = fst p\nr = [p]\nbad = not p",
    "older :: Age -> Age",
    "p :: Pair Age",
    "q :: Age",
    "r :: [Pair Age]",
    "type at «p»: the 1st argument of `not` has the wrong type",
  ],
  ["type Const a b = a\nk :: Const Int b -> Const Bool Char\nk n = n > 0", "k :: Int -> Const Bool Char"],
  ["type L = []\nf :: L Int -> L a\nf _ = []", "f :: L Int -> L a"],
  ["type Id a = a\nf :: Id a -> a\nf x = x\ng y = f (f y)", "f :: Id a -> a", "g :: a -> a"],
  ["type P a = (a, a)\nf :: P -> Int\nf _ = 1", "scope at «P»: the synonym `P` takes 1 argument, but is given none"],
  [
    "type P a = (a, a)\ndata W f = W (f Int)\nx :: W P\nx = undefined",
    "scope at «P»: the synonym `P` takes 1 argument, but is given none",
  ],
  [
    "type A = [B]\ntype B = (A, Int)\nf :: A\nf = []\ng = 1",
    "g :: Int",
    "scope at «A»: the synonym `A` stands for itself, through `B`",
  ],
  ["type A = A", "scope at «A»: the synonym `A` stands for itself"],

  // Kinds
  ["data T = T Maybe\nx = T\ny = 1", "y :: Int", "type at «Maybe»: `Maybe` has the wrong kind: it lacks 1 argument"],
  ["f :: Int Bool\nf = undefined", "type at «Int»: `Int` is applied to 1 argument, but its kind allows none"],
  ["f :: Maybe Int Int\nf = undefined", "type at «Maybe»: `Maybe` is applied to 2 arguments, but its kind allows 1"],
  ["f :: a -> a Int\nf = undefined", "type at «a»: `a` is applied to 1 argument, but its kind allows none"],
  ["data T a = T (a a)", "type at «a»: `a` would need an infinite kind"],
  ["data A f = A (B f) (f Int)\ndata B g = B g (A g)", "type at «g»: `g` has the wrong kind: it lacks 1 argument"],
  ["data P a = P\nx :: P Maybe\nx = P", "type at «Maybe»: `Maybe` has the wrong kind: it lacks 1 argument"],
  ["x = (1 :: Either Int)", "type at «Either Int»: this type has the wrong kind: it lacks 1 argument"],

  // Scope
  ["data T = T a", "scope at «a»: the type variable `a` is not a parameter of this declaration"],
  ["data T a a = T a", "scope at «a»: `a` is already a parameter, at line 1, column 8"],
  ["data T = A | A", "scope at «A»: `A` is already defined, at line 1, column 10"],
  ["data T = A\ndata U = A", "scope at «A»: `A` is already defined, at line 1, column 10"],
  ["data T = A\ndata T = B\nx = B", "scope at «T»: `T` is already defined, at line 1, column 6"],
  [
    "data T = T Itn\nf (T x) = x\ng = 'c'",
    "g :: Char",
    "scope at «Itn»: the type `Itn` is not defined; did you mean `Int`?",
  ],
  [
    'f :: Stirng -> Int\nf = length\ng = f "s"',
    "scope at «Stirng»: the type `Stirng` is not defined; did you mean `String`?",
  ],
  ["f (Just x y) = x", "scope at «Just x y»: the constructor `Just` takes 1 argument, but is given 2"],
  ["f Just = 1", "scope at «Just»: the constructor `Just` takes 1 argument, but is given none"],
  ["x = Jsut 1", "scope at «Jsut»: `Jsut` is not defined; did you mean `Just`?"],
  ["infixl 5 +++", "scope at «+++»: the fixity of `+++` has no definition beside it"],

  // Names that the prelude or the rules have
  [
    "data List a = Nil | Cons a (List a)\nf Nil = []\nf (Cons x r) = x : f r\ng = length Nil",
    "f :: List a -> [a]",
    "type at «Nil»: the 1st argument of `length` has the wrong type",
  ],
  ["data Fn a b = Fn a b\nx = Fn 1 2 3", "type at «Fn»: `Fn` is applied to 3 arguments, but takes only 2"],
  [
    "data Tuple a b = Tuple a b\nx = fst (Tuple 1 2)\ny = Tuple 1 2",
    "y :: Tuple Int Int",
    "type at «Tuple 1 2»: the 1st argument of `fst` has the wrong type",
  ],
  [
    "data Maybe a = Nothing | Just a\na = Just 1\nb = lookup 1 [(1, 'c')]\nc = case b of Just x -> x",
    "a :: Maybe Int",
    "b :: Prelude.Maybe Char",
    "type at «Just x»: this pattern has the wrong type",
  ],
  [
    "data Bool = False | True\nx = if True then 1 else 2",
    "type at «True»: the condition of this `if` has the wrong type",
  ],

  // Standard modules
  [
    'import Data.List (sortBy, nub)\nimport Char\nimport qualified Data.Maybe as M\nx = M.fromJust (Just (map ord (nub "s")))\ny = fromJust\nz = sort',
    "x :: [Int]",
    "scope at «fromJust»: `fromJust` is not defined; did you mean `M.fromJust`?",
    "scope at «sort»: `sort` is not defined; it can be imported from `List`",
  ],
  [
    "import Prelude hiding (map, Maybe (..))\nimport qualified Prelude as P\nx = P.map not\ny = Just\nz = Main.x",
    "x :: [Bool] -> [Bool]",
    "z :: [Bool] -> [Bool]",
    "scope at «Just»: `Just` is not defined; did you mean `P.Just`?",
  ],
  ["import Prelude ()\nx = 1 : []\ny = not", "x :: [Int]", "scope at «not»: `not` is not defined"],
  [
    "import Data.Lsit\nx = sort [1]\ny = 1",
    "y :: Int",
    "scope at «Data.Lsit»: cannot import `Data.Lsit`: it is no standard module, and no file reader was given; did you mean `Data.List`?",
  ],
  ["import List (srot)", "scope at «srot»: the module `List` does not export `srot`; did you mean `sort`?"],
  [
    "module M (f, T (..), g, U (B)) where\ndata T = A\ndata U = C\nf = 1",
    "f :: Int",
    "scope at «g»: `g` is exported, but not defined",
    "scope at «B»: `B` is not a visible constructor of `U`",
  ],

  // Signatures
  [
    "fac :: Integer -> Integer\nfac n = product [1 .. n]\nhalf :: Double -> Double\nhalf x = x / 2.0",
    "fac :: Integer -> Integer",
    "half :: Double -> Double",
  ],
  [
    "f :: Int -> Int\nf x y = x",
    "type at «f x y = x»: the definition of `f` has the wrong type: it must agree with the signature",
  ],
  ["f :: Int -> Int\nf = \\x -> True", "type at «True»: the body of this function has the wrong type"],
  ["f :: [a] -> a\nf (Just x) = x", "type at «Just x»: this pattern has the wrong type"],
  ["f x = x where { g :: Int }", "scope at «g»: the signature of `g` has no definition beside it"],
  ["f, g :: Foo\nf = 1\ng = 2", "scope at «Foo»: the type `Foo` is not defined"],
  ["f :: 3\nf = undefined", "scope at «3»: the type `3` is not defined"],
  ["f :: Int * Int\nf = undefined", "scope at «*»: the type `*` is not defined"],

  // Local declarations
  ["x = let infixr 5 %; a % b = (a, b) in 1 % 2 % 3", "x :: (Int, (Int, Int))"],
  ["f = g where g = h; h = 'c'\nmain = print f >> return ()", "f :: Char", "main :: IO ()"],
];

/** Where hmx differs from Haskell 98 on purpose. */
export const UNLIKE_HUGS = [
  [
    "f = do { x <- Just 1; return x }",
    "type at «Just 1»: this statement has the wrong type: a `do` block is made of `IO` actions",
  ],
  ["x = ['a' .. 'z']", "type at «'a'»: this bound has the wrong type"],
  ['type String = [Char]\nf :: String -> String\nf s = s ++ "!"\nx = "s"', "f :: String -> String", "x :: [Char]"],
  [
    "import List\ninsert x = x\ny = insert 'c'\nz = List.insert 1",
    "insert :: a -> a",
    "y :: Char",
    "z :: [Int] -> [Int]",
  ],
  [
    "f :: Eq a => a -> Bool\nf x = x == x\ng = f 1",
    "scope at «Eq a»: this system has no predicate `Eq`: its rules do not declare eq/1",
  ],
  ["primitive new :: a -> Ref a\nf :: Ref Int\nf = new 1\ndata T = T (Ref Bool)", "f :: Ref Int"],
];
