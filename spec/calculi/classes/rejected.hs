-- Programs that Haskell 98 rejects, each for one reason.
--- no instance for functions
f x = [x] == [id]
--- a number as a function
f xs = map -1 xs
--- a number as a condition
f x = if 1 then x else x
--- a fraction as an Int
f xs = length xs / 2
--- a missing derived instance
data T = A | B
f = show A
--- a missing instance under a signature
f :: (Int -> Int) -> String
f g = show g
--- an unused local that lacks an instance
f x = let g y = show (y :: IO ()) in x
--- not in head normal form
class C a where m :: a -> Bool
f x = m [x]
--- an ambiguous element
f = show []
--- an ambiguous local
f x = let g = show in x
--- an ambiguous enumeration
f x = show (toEnum x)
--- no default for a class of the program's
class C a where c :: a -> Int
instance C Integer
f = c 1
--- no default at all
default ()
f = 1
--- no default that fits
default (Int)
f = 1.5
--- no default for both
f x = show (1 `div` 2 / 3)
--- no default for an applied variable
f x = show (return 1)
--- restricted equality
f = (==)
--- a restricted monad
f = return 'a'
--- restricted at two types
f = let n = 1 in (n :: Int, n :: Double)
--- restricted and defaulted at once
n = 1
f xs = take n xs
--- a restricted pattern with an overloaded signature
a :: Num t => t
(a, b) = (1, 2)
--- a restricted variable under a signature
f x = let { n = 1; g :: Num a => a -> a; g y = y + n } in x
--- ambiguous in a recursive group
f x = const True (g undefined)
g y = y == y && f 'c'
--- a signature without a context
f :: a -> a -> Bool
f = (==)
--- a context that is too weak
f :: Num a => a -> a
f x = x / 2
--- a context on the wrong variable
f :: Eq a => a -> b -> Bool
f x y = y == y
--- a signature that is too general
f :: Num a => a -> a
f x = length [x]
--- an annotation that is too general
f x = (x :: Num a => a)
--- an annotation without a context
f = (1 :: a)
--- an ambiguous signature
f :: Eq b => a -> a
f x = x
--- an ambiguous signature that could be defaulted
f :: Num b => a -> a
f x = x
--- a context on a constructor
f :: Eq [a] => a -> Bool
f x = [x] == [x]
--- a local signature that lacks an applied constraint
f m = g () where { g :: b -> Bool; g y = (m >> return y) == (m >> return y) }
--- an unknown class in a signature
f :: Default a => a -> a
f x = x
--- a type as a class
f :: Int a => a -> a
f x = x
--- a class as a type
f :: Num -> Int
f x = 1
--- an undefined type that the rules mention
f :: Class -> Local
f = undefined
--- a class at the wrong kind
f :: Monad a => a -> a
f x = x
--- a class with too many arguments
f :: Eq a b => a -> b
f = undefined
--- an instance at the wrong kind
instance Functor Int
--- an instance that lacks an argument
data T a = T a
instance Eq T
--- an instance with too many arguments
data T a = T a
instance Functor (T a)
--- an instance context at the wrong kind
data T a = T a
instance Monad a => Eq (T a)
--- methods that disagree on a kind
class C a where { m :: a -> Int; n :: a Int -> Int }
--- a superclass of another kind
class Functor a => C a where m :: a -> Int
--- a class whose kind defaults
class C a
instance C Maybe
--- a data context at the wrong kind
class C f where m :: f a -> a
data C a => T a = T a
--- a class declared twice
class C a
class C a
--- a class and a type of one name
class C a
data C = D
--- a method declared twice
class C a where m :: a
class D a where m :: a
--- a method and a function of one name
class C a where m :: a
m = 1
--- a signature for a method at the top level
class C a where m :: a
m :: Int
--- an ambiguous method
class C a where m :: Int
--- a cycle of superclasses
class D a => C a
class C a => D a
--- its own superclass
class C a => C a
--- an unknown superclass
class D a => C a
--- a superclass on another variable
class Eq b => C a
--- a superclass on a list
class Eq [a] => C a
--- a default for no method
class C a where { m :: a; n = m }
--- a pattern in a class
class C a where { m, n :: a; (m, n) = undefined }
--- a default of the wrong type
class C a where { m :: a -> Int; m x = x }
--- a default that needs more than the class
class C a where { m :: a -> String; m = show }
--- an instance of no class
instance C Int
--- an instance for no type
instance Eq T
--- an instance declared twice
data T = T
instance Eq T
instance Eq T
--- an instance that the Prelude has
instance Show a => Show [a]
--- an instance both derived and declared
data T = T deriving Eq
instance Eq T
--- an instance for a synonym
class C a
instance C String
--- an instance for a list of Int
class C a
instance C [Int]
--- an instance for a variable
class C a
instance C a
--- an instance with a repeated variable
class C a
instance C (a, a)
--- an instance context on another variable
data T a = T a
instance Eq b => Eq (T a)
--- an instance context on an application
data T f a = T (f a)
instance Eq (f a) => Eq (T f a)
--- an instance without its superclass
data T = T deriving Eq
instance Num T
--- a superclass instance that needs more
data T a = T a
instance Show a => Eq (T a)
instance Ord a => Ord (T a)
--- a method of another class
data T = T
instance Eq T where show _ = ""
--- a method defined twice
data T = T
instance Eq T where { a == b = True; a /= b = False; a == b = False }
--- a signature in an instance
data T = T
instance Eq T where { (==) :: T -> T -> Bool; a == b = True }
--- a fixity in an instance
data T = T
instance Eq T where { infix 4 ==; a == b = True }
--- a method that needs a context
data T a = T a
instance Eq (T a) where T a == T b = a == b
--- a method that is not general enough
data T a = T a
instance Functor T where fmap f (T a) = T a
--- a method that fixes the instance's variable
class C a where m :: a -> Int
instance C [a] where m = head
--- a method that confuses its variable with the instance's
class C a where m :: a -> b -> b
instance C [b] where m xs _ = head xs
--- an unbound name in a method
data T = T
instance Show T where show = display
--- deriving for a function
data T = T (Int -> Int) deriving Eq
--- deriving for a field without the instance
data U = U
data T = T [U] deriving Show
--- deriving Ord without Eq
data T = T deriving Ord
--- deriving Enum with fields
data T = A | B Int deriving Enum
--- deriving Bounded for a sum
data T = A | B Int deriving Bounded
--- deriving Num
newtype T = T Int deriving (Eq, Show, Num)
--- deriving a class of the program's
class C a
data T = T deriving C
--- deriving twice
data T = T deriving (Eq, Eq)
--- deriving Ix without importing it
data T = T deriving (Eq, Ord, Ix)
--- deriving with an applied variable
data T f a = T (f a) deriving Eq
--- a derived context that is not met
data T a = T a deriving Eq
f = T not == T id
--- a data context that is not met
data Eq a => T a = T a
f = T not
--- a data context that a signature lacks
data Eq a => T a = T a
f :: T a -> a
f (T a) = a
--- a default that is not numeric
default (Bool)
--- a default with a variable
default (a)
--- two default declarations
default (Int)
default (Int)
--- two monads in one block
f = do { x <- getLine; Just x }
--- a block that ends in a value
f m = do { x <- m; length x }
--- no monad for Either
f x = do { y <- Right x; return y }
--- an enumeration of lists
f = ["a" .. "z"]
--- n+k at Double
f :: Double -> Double
f (n + 1) = n
--- a literal pattern at Char
f 1 = 'a'
f 'b' = 'b'
--- a negated string
f = -"a"
--- Int is not Integer
f :: Int -> Integer
f x = x
--- Float is not Double
f :: Float -> Double
f x = x
--- a name of the Prelude defined again and used
lookup k = fst
f x = lookup x
--- a name of List defined again and used
import List
insert x xs = x : xs
f x = insert x []
--- Ratio without importing it
f :: Ratio Int -> Int
f _ = 1
--- an operator that only the plain Prelude has
f = 1.0 +. 2.0
--- a tuple too wide to show
f x = show (x, x, x, x, x, x)
