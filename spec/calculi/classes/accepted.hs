-- Well-typed Haskell 98 programs.
--- numeric basics
double x = x + x
average xs = sum xs / fromIntegral (length xs)
hyp a b = sqrt (a ^ 2 + b ^ 2)
parity n | even n = "even" | otherwise = "odd"
roundTo d x = fromIntegral (round (x * 10 ^ d)) / 10 ^^ d
fact 0 = 1
fact n = n * fact (n - 1)
fib (n + 2) = fib (n + 1) + fib n
fib _ = 1
sign (-1) = 'n'
sign 0.5 = 'h'
neg x = -x
halves = [0.5, 1 .. 3]
letters = ['a' .. 'z']
from x = [x ..]
mixed x = (div x 2, x / 2)
--- the monomorphism restriction
n = 3
(a, b) = (1, 2.5)
plus = (+)
xs = []
pair = ([], 1)
k :: Num a => a
k = 3
useK = (k :: Int, k :: Double)
local x = let m = 1 in (m + x, m)
twoWays x = let f y = y + 1 in (f 1 :: Int, f 1.5 + x)
p :: Int
(p, q) = (1, 2)
r = s + 1
s = 2.0
--- defaulting
a = show 1
b x = show (2 ^ 3) ++ x
c x = length (show (read "1" + 1.5)) + x
d :: Int -> String
d i = show (fromIntegral i / 2)
e = truncate 3.7
f x = x ^ 2
g = toRational 1
h :: a -> a
h x = x where y = show (read "1" + 1)
--- a default declaration
default (Int, Float)
a = 1
b = 1.5
c = 2 ^ 3
--- a default of the program's own type
import Ratio
data N = N deriving (Eq, Show)
instance Num N
default (N, Rational, Int)
a = 1
b = 1.5
c = 1 `div` 2
--- a search tree
data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Eq, Ord, Show, Read)
insert x Leaf = Node Leaf x Leaf
insert x t@(Node l y r)
  | x < y = Node (insert x l) y r
  | x > y = Node l y (insert x r)
  | otherwise = t
toList Leaf = []
toList (Node l x r) = toList l ++ [x] ++ toList r
sortIt xs = toList (foldr insert Leaf xs)
instance Functor Tree where
  fmap _ Leaf = Leaf
  fmap f (Node l x r) = Node (fmap f l) (f x) (fmap f r)
same t = fmap negate t == insert 1 Leaf
parse s = read s `asTypeOf` Leaf
--- a state monad
import Monad
newtype State s a = State (s -> (a, s))
run (State f) = f
instance Monad (State s) where
  return a = State (\s -> (a, s))
  State f >>= k = State (\s -> let (a, t) = f s in run (k a) t)
instance Functor (State s) where fmap = liftM
get = State (\s -> (s, s))
put s = State (const ((), s))
tick () = do { n <- get; put (n + 1); return n }
label xs = mapM (\x -> do { n <- tick (); return (n, x) }) xs
whileM c body = do { b <- c; when b (body >> whileM c body) }
--- monad transformers
import Monad
newtype StateT s m a = StateT (s -> m (a, s))
newtype MaybeT m a = MaybeT (m (Maybe a))
runStateT (StateT f) = f
runMaybeT (MaybeT m) = m
class Trans t where
  lift :: Monad m => m a -> t m a
instance Monad m => Monad (StateT s m) where
  return a = StateT (\s -> return (a, s))
  m >>= k = StateT (\s -> do { ~(a, t) <- runStateT m s; runStateT (k a) t })
  fail s = StateT (\_ -> fail s)
instance MonadPlus m => MonadPlus (StateT s m) where
  mzero = StateT (const mzero)
  a `mplus` b = StateT (\s -> runStateT a s `mplus` runStateT b s)
instance Monad m => Monad (MaybeT m) where
  return = MaybeT . return . Just
  m >>= k = MaybeT (runMaybeT m >>= maybe (return Nothing) (runMaybeT . k))
instance Trans (StateT s) where lift m = StateT (\s -> m >>= \a -> return (a, s))
instance Trans MaybeT where lift = MaybeT . liftM Just
twice m = lift (lift m)
say s = runStateT (runMaybeT (twice (putStrLn s))) 'a'
choose x = guard (x > 0) >> lift [x, x]
--- parser combinators
import Char
import Monad
newtype Parser a = P (String -> [(a, String)])
apply (P p) = p
instance Monad Parser where
  return v = P (\s -> [(v, s)])
  p >>= f = P (\s -> concat [apply (f v) r | (v, r) <- apply p s])
instance MonadPlus Parser where
  mzero = P (const [])
  mplus p q = P (\s -> apply p s ++ apply q s)
item = P (\s -> case s of { [] -> []; c : cs -> [(c, cs)] })
sat p = do { c <- item; if p c then return c else mzero }
many p = many1 p `mplus` return []
many1 p = liftM2 (:) p (many p)
chainl1 p op = p >>= rest where rest a = (do { f <- op; b <- p; rest (f a b) }) `mplus` return a
number :: Parser Int
number = liftM read (many1 (sat isDigit))
expr = term `chainl1` (sat (== '+') >> return (+))
term = factor `chainl1` (sat (== '*') >> return (*))
factor = number `mplus` do { sat (== '('); e <- expr; sat (== ')'); return e }
--- a numeric tower of one's own
data Nat = Z | S Nat deriving (Eq, Ord, Show)
instance Num Nat where
  Z + n = n
  S m + n = S (m + n)
  Z * _ = Z
  S m * n = n + m * n
  fromInteger 0 = Z
  fromInteger (n + 1) = S (fromInteger n)
instance Enum Nat where
  toEnum = fromIntegral
  fromEnum = fromIntegral
instance Real Nat where toRational = toRational . toInteger
instance Integral Nat where
  toInteger Z = 0
  toInteger (S n) = 1 + toInteger n
three = S 2
gcdNat a = gcd a three
--- polynomials and dual numbers
newtype Poly a = Poly [a] deriving (Eq, Show)
instance Num a => Num (Poly a) where
  Poly a + Poly b = Poly (add a b) where
    add (x : xs) (y : ys) = x + y : add xs ys
    add xs ys = xs ++ ys
  negate (Poly a) = Poly (map negate a)
  fromInteger n = Poly [fromInteger n]
data Dual a = a :& a deriving (Eq, Show)
instance Num a => Num (Dual a) where (a :& b) * (c :& d) = (a * c) :& (a * d + b * c)
instance Fractional a => Fractional (Dual a) where fromRational r = fromRational r :& 0
instance Floating a => Floating (Dual a) where sin (a :& b) = sin a :& (b * cos a)
derivative f x = let _ :& d = f (x :& 1) in d
slope = derivative (\x -> sin x * 2.5) 1
square p = Poly p * Poly p + 1
--- default methods and a diamond
infixr 6 <>
class Semigroup a where (<>) :: a -> a -> a
class Semigroup a => Monoid a where
  mempty :: a
  mconcat :: [a] -> a
  mconcat = foldr (<>) mempty
class Semigroup a => Abelian a
class (Monoid a, Abelian a, Eq a) => Group a where
  infix 4 `isInverse`
  invert :: a -> a
  isInverse :: a -> a -> Bool
  a `isInverse` b = a <> b == mempty
instance Semigroup [a] where (<>) = (++)
instance Monoid [a] where mempty = []
instance (Semigroup a, Semigroup b) => Semigroup (a, b) where (a, b) <> (c, d) = (a <> c, b <> d)
instance (Monoid a, Monoid b) => Monoid (a, b) where mempty = (mempty, mempty)
instance Semigroup b => Semigroup (a -> b) where f <> g = \x -> f x <> g x
instance Semigroup () where _ <> _ = ()
f x = invert x <> mempty `isInverse` x
g x y = mconcat [(x, [y])]
h x = const x <> id
--- constructor classes
class Foldable t where
  fold :: (a -> b -> b) -> b -> t a -> b
  size :: t a -> Int
  size = fold (const succ) 0
  has :: Eq a => a -> t a -> Bool
  has x = fold ((||) . (== x)) False
class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
class Category c where
  identity :: c a a
  (>>>) :: c a b -> c b d -> c a d
class Bifunctor p where bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
newtype Compose f g a = Compose (f (g a))
newtype Kleisli m a b = Kleisli (a -> m b)
instance Foldable [] where fold = foldr
instance Traversable [] where traverse f = foldr (\x r -> fmap (:) (f x) <*> r) (pure [])
instance Functor ((->) r) where fmap = (.)
instance Functor ((,) a) where fmap f (a, b) = (a, f b)
instance Functor (Either e) where fmap f = either Left (Right . f)
instance Applicative ((->) r) where { pure = const; f <*> g = \x -> f x (g x) }
instance (Functor f, Functor g) => Functor (Compose f g) where fmap f (Compose x) = Compose (fmap (fmap f) x)
instance Category (->) where { identity = id; f >>> g = g . f }
instance Monad m => Category (Kleisli m) where { identity = Kleisli return; Kleisli f >>> Kleisli g = Kleisli (\x -> f x >>= g) }
instance Bifunctor (,) where bimap f g (a, b) = (f a, g b)
instance Bifunctor Either where bimap f g = either (Left . f) (Right . g)
total t = fold (+) 0 t
sequenceA t = traverse id t
applyAll fs x = traverse id fs x
second x = fmap show (x, 'c')
both x = bimap not succ (x, x)
thrice f = f >>> f >>> identity
deep x = fmap (+ 1) (Compose x)
--- fixed points
newtype Fix f = In (f (Fix f))
out (In x) = x
data ExprF r = Lit Int | Add r r
instance Functor ExprF where
  fmap _ (Lit n) = Lit n
  fmap f (Add a b) = Add (f a) (f b)
cata alg = alg . fmap (cata alg) . out
ana coalg = In . fmap (ana coalg) . coalg
eval = cata (\e -> case e of { Lit n -> n; Add a b -> a + b })
data Free f a = Pure a | Free (f (Free f a))
instance Functor f => Monad (Free f) where
  return = Pure
  Pure a >>= k = k a
  Free m >>= k = Free (fmap (>>= k) m)
liftF x = Free (fmap return x)
--- derived contexts
data Phantom a b = Phantom a deriving (Eq, Ord, Show)
data Even a b = Nil | Even a (Odd a b) deriving (Eq, Show)
data Odd a b = Odd b (Even a b) deriving (Eq, Show)
data Swap a b c = Stop a | Swap (Swap b c a) deriving Eq
data Nested a = Flat a | Nest (Nested [(a, a)]) deriving (Eq, Ord)
newtype Set a = Set [a]
instance Ord a => Eq (Set a) where Set a == Set b = a <= b
data Bag a = Bag (Set a) Rational deriving Eq
data Ord a => Sorted a = Sorted [a] | None deriving Eq
a x = Phantom x == (Phantom x :: Phantom Int (Int -> Int)) where _ = x
b x y = x == Even y undefined
c x = Stop x == Stop x `asTypeOf` Swap (Swap (Stop x)) `asTypeOf` Swap (Stop x)
d x = Flat x < Flat x
e x = Bag x 1 == Bag x 2
f x = x == None
--- enumerations and bounds
import Ix
data Suit = Clubs | Diamonds | Hearts | Spades deriving (Eq, Ord, Enum, Bounded, Show, Read, Ix)
data Card = Card Int Suit deriving (Eq, Ord, Bounded, Show, Ix)
data Unit = Unit deriving (Enum, Bounded)
data Pair a b = Pair a b deriving Bounded
data Plain = Plain deriving ()
deck = [Card n s | s <- [minBound .. maxBound], n <- [1 .. 13]]
universe () = [minBound .. maxBound]
next x | x == maxBound = minBound | otherwise = succ x
least () = minBound `asTypeOf` Pair undefined undefined
cards = range (Card 1 Clubs, Card 2 Spades)
--- signatures with contexts
member :: Ord a => a -> [a] -> Bool
member x = any (== x)
redundant :: (Eq a, Ord a, Eq a, Num a) => a -> a
redundant x = x
applied :: (Monad m, Eq (m a)) => m a -> Bool
applied m = (m >>= return) == m
inferred m = fmap id m == m
depth :: Show a => Int -> a -> String
depth 0 x = show x
depth n x = depth (n - 1) (x, [x])
annotated = (1 :: Num a => a)
annotatedF x = ((==) :: Eq a => a -> a -> Bool) x x
outer x = inner 'c' where
  inner :: Eq b => b -> Bool
  inner y = x == x && y == y
rigid :: Integral a => a -> String
rigid x = let half y = y `div` x in show (half x) ++ show [x .. 3]
--- deferred predicates
f x = let g y = (x + 1, y == y) in (g 'a', g True)
h m = let k y = (m >> return y) == (m >> return y) in True
i m = let k y = (m >> return y) == (m >> return y) in k True
j x = let y = show x in y ++ y
k x = let unused y = x < x in x
l xs = [y | x <- xs, let y = x * 2, y > 0]
m x = case x of { 0 -> z; _ -> z + 1 } where z = 1.5
--- mutual recursion
isEven 0 = True
isEven n = isOdd (n - 1)
isOdd 0 = False
isOdd n = isEven (n - 1)
f :: Eq a => a -> Bool
f x = x == x || g True || g "a"
g y = y <= y || f True
p x y = x < y && q y x
q x y = show x == "" || p x y
u = 1 : v
v = map (+ 1) u
--- input and output
module Main (main) where
import IO
import System
main = do
  hSetBuffering stdout NoBuffering
  args <- getArgs
  n <- readLn
  let ys = map (* n) [1 .. 10]
  mapM_ print ys
  r <- try (readFile (head args))
  case r of
    Left e | isDoesNotExistError e -> hPrint stderr e >> exitWith (ExitFailure 1)
    Right s -> putStr s
  ask "again?" `catch` \_ -> return ()
ask s = putStr s >> getLine >>= \a -> if a == "y" then main else return ()
--- lists
import List
import Maybe
import Char (toUpper, ord)
frequencies xs = map (\g -> (head g, length g)) (group (sort xs))
anagram a b = null (a \\ b) && null (b \\ a)
lookupAll k = mapMaybe (lookup k)
perms [] = [[]]
perms xs = [x : p | x <- xs, p <- perms (delete x xs)]
mean xs = realToFrac (sum xs) / genericLength xs
shout = map toUpper
primes = sieve [2 ..] where sieve (p : xs) = p : sieve [x | x <- xs, x `mod` p /= 0]
position x = fromMaybe (-1) . elemIndex x
triples n = [(a, b, c) | c <- [1 .. n], b <- [1 .. c], a <- [1 .. b], a ^ 2 + b ^ 2 == c ^ 2]
--- arrays, ratios and complex numbers
import Array
import Ratio
import Complex
import Numeric
fibs n = a where a = array (0, n) ([(0, 1), (1, 1)] ++ [(i, a ! (i - 1) + a ! (i - 2)) | i <- [2 .. n]])
histogram bounds is = accumArray (+) 0 bounds [(i, 1) | i <- is, inRange bounds i]
harmonic n = sum [1 % i | i <- [1 .. n]]
half = 1 % 2
mandel c = takeWhile ((< 2) . magnitude) (iterate (\z -> z * z + c) (0 :+ 0))
hex n = showHex n ""
squares = fmap (^ 2) (listArray (1, 3) [1, 2, 3])
--- Show and Read by hand
data Expr = Lit Int | Expr :+: Expr | Neg Expr
infixl 6 :+:
instance Show Expr where
  showsPrec _ (Lit n) = shows n
  showsPrec p (a :+: b) = showParen (p > 6) (showsPrec 6 a . showString " + " . showsPrec 7 b)
  showList = foldr ((.) . shows) id
instance Read Expr where
  readsPrec p = readParen (p > 9) (\s -> [(Lit n, u) | ("Lit", t) <- lex s, (n, u) <- readsPrec 10 t])
instance Show (a -> b) where show _ = "<function>"
instance Eq Expr where (==) a b = show a == show b
f = show (not, [Just (Lit 1)])
g s = [x | (x, "") <- reads s]
--- classes in place of the Prelude's
import Prelude hiding (Eq (..), Functor (..), elem)
import qualified Prelude as P
class Eq a where
  (==), (/=) :: a -> a -> Bool
  x /= y = not (x == y)
class Functor f where fmap :: (a -> b) -> f a -> f b
data T = T deriving (P.Eq)
instance Eq Int where (==) = (P.==)
instance Eq a => Eq [a] where a == b = and (zipWith (==) a b)
instance P.Ord T where compare _ _ = EQ
instance Functor [] where fmap = map
elem x = any (== x)
f x = [x] /= []
g x = fmap not x
--- names that rule files use
class List a where list :: a -> [a]
class Class a where klass :: a -> Int
class Default a where def :: a
data Local = Local
data Tuple a = Tuple a deriving Eq
data Ratio = Ratio
instance List Local where list x = [x]
instance Default a => Default (Tuple a) where def = Tuple def
f x = list x
g x = (klass x + 1, def `asTypeOf` x)
h x = x == Tuple def
--- instances before their classes and types
f x = pretty [Just x]
instance Pretty a => Pretty [a] where pretty = concatMap pretty
instance Pretty a => Pretty (Maybe a) where pretty = maybe nothing pretty
instance Pretty T where pretty (T n) = helper n
class Named a => Pretty a where
  pretty :: a -> String
  pretty x = name x ++ f x
class Named a where { name :: a -> String; compareTo :: Pretty b => a -> b -> Bool }
instance Named [a]
instance Named (Maybe a)
instance Named T
data T = T Int
nothing = "-"
helper n = show (n + 1)
--- a context on a data type
data (Eq a, Show b) => T a b = A a | B b | C
newtype Ord a => S a = S [a]
f (A a) = a
g x = B x
h C = ()
s (S xs) = xs
--- variadic functions and numerals in types
class Sum r where sumOf :: Integer -> r
instance Sum Integer where sumOf = id
instance (Integral a, Sum r) => Sum (a -> r) where sumOf x = sumOf . (x +) . toInteger
six :: Integer
six = sumOf 1 (2 :: Int) (3 :: Int)
data Zero = Zero
data Succ n = Succ n
class Nat n where toInt :: n -> Int
instance Nat Zero where toInt _ = 0
instance Nat n => Nat (Succ n) where toInt ~(Succ n) = 1 + toInt n
two = toInt (undefined :: Succ (Succ Zero))
plusTwo n = toInt (Succ (Succ n))
--- synonyms
type Name = String
type Env a = [(Name, a)]
type Id a = a
type M = Maybe
data Term = Var Name | Let (Env Term) Term | Many (M Term) deriving (Eq, Show)
find :: Monad m => Name -> Env a -> m a
find x = maybe (fail x) return . lookup x
same :: Eq a => Id a -> Bool
same x = x == x
viaM :: M Int
viaM = do { x <- Just 1; return (x + 1) }
--- do in every shape
a m = do m
b m = do { let { x = 1; y = 2 }; m; return (x + y) }
c xs = do { Just x <- xs; (y, 1) <- [(x, x)]; return y }
d m = do { f <- m; let { g x = x }; return (g f, g 'c') }
e = do { x <- Just 1; y <- Nothing; return (x + y) }
f m = do { x <- m; x }
--- method signatures with more context
class C a where
  m :: Eq a => a -> a -> Bool
  m = (==)
  n :: (Show b, Num c) => a -> b -> c
  n _ b = fromIntegral (length (show b))
  o :: a -> b -> b
instance C Bool where
  n a b = if a then 1 else n (not a) [b]
  o _ = id
instance C a => C [a] where n = n . head
f x = m x x
g x = n [x] 'c' + 0.5
--- sections and operators
f = (subtract 1)
g x = (`div` 2) x
h x = (2 ^) x
i x = (- x) `mod` 3
j x = negate . abs $ x
k x y = compare x y == LT || max x y >= min x y
l x = fromEnum x + 1
m x = toEnum (x + 1) `asTypeOf` 'c'
n x = properFraction x `asTypeOf` (1 :: Int, x)
o x = floor x + ceiling x
--- a default for the whole of a recursive group
f x = const True (g 1)
g y = y == y + 1 && f 'c'
--- a restricted binding that is recursive with a signature
f :: Int -> Int
f x = x + n
n = f 1 `seq` 2
--- names that the program does not import
import Prelude ()
f x = [1, -2 .. x]
g m = do { m; m }
--- instances for the built-in type constructors
class C a
instance C (Int)
instance (C a) => C ([] a)
instance () => C ()
instance C ((,) a b)
instance Monad ((->) r) where { return = const; m >>= k = \r -> k (m r) r }
f = do { a <- (+ 1); b <- (* 2); return (a + b) }
--- a derived context that asks for another class
data R f = R (f Int)
instance Functor f => Eq (R f)
data V f = V (R f) deriving Eq
f x = V x == V x
