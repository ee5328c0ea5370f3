-- The overloaded part of Haskell 98's Prelude. It is read after ../prelude.hs, whose declarations it replaces by name.
--
-- An instance for pairs stands for those of all tuples up to the size of 5. Only the standard modules see these names:
{-# HIDDEN Ratio, (+.), (-.), (*.) #-}

-- Classes

class Eq a where
  (==), (/=) :: a -> a -> Bool

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  min, max :: a -> a -> a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromTo, enumFromThen :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]

class Bounded a where
  minBound, maxBound :: a

class Show a where
  show :: a -> String
  showsPrec :: Int -> a -> ShowS
  showList :: [a] -> ShowS

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]

class (Eq a, Show a) => Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  div, mod, quot, rem :: a -> a -> a
  divMod, quotRem :: a -> a -> (a, a)
  toInteger :: a -> Integer

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a

class Fractional a => Floating a where
  pi :: a
  sqrt, exp, log, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a

class (Real a, Fractional a) => RealFrac a where
  truncate, round, ceiling, floor :: Integral b => a -> b
  properFraction :: Integral b => a -> (b, a)

class (RealFrac a, Floating a) => RealFloat a where
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  floatDigits, exponent :: a -> Int
  floatRadix :: a -> Integer
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  atan2 :: a -> a -> a

class Functor f where
  fmap :: (a -> b) -> f a -> f b

class Monad m where
  return :: a -> m a
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  fail :: String -> m a

-- Types. A class after `deriving` has an instance that asks the same class of each parameter.

data Int deriving (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral)
data Integer deriving (Eq, Ord, Show, Read, Enum, Num, Real, Integral)
data Float deriving (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)
data Double deriving (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, Floating, RealFrac, RealFloat)
data Char deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Bool = False | True deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Show, Read, Enum, Bounded)
data Maybe a = Nothing | Just a deriving (Eq, Ord, Show, Read)
data Either a b = Left a | Right b deriving (Eq, Ord, Show, Read)
data IOError deriving (Eq, Show)
data Ratio a

type Rational = Ratio Integer

-- Instances

instance Eq ()
instance Ord ()
instance Show ()
instance Read ()
instance Enum ()
instance Bounded ()

instance Eq a => Eq [a]
instance Ord a => Ord [a]
instance Show a => Show [a]
instance Read a => Read [a]

instance (Eq a, Eq b) => Eq (a, b)
instance (Ord a, Ord b) => Ord (a, b)
instance (Show a, Show b) => Show (a, b)
instance (Read a, Read b) => Read (a, b)
instance (Bounded a, Bounded b) => Bounded (a, b)

instance Integral a => Eq (Ratio a)
instance Integral a => Ord (Ratio a)
instance Integral a => Show (Ratio a)
instance (Read a, Integral a) => Read (Ratio a)
instance Integral a => Enum (Ratio a)
instance Integral a => Num (Ratio a)
instance Integral a => Real (Ratio a)
instance Integral a => Fractional (Ratio a)
instance Integral a => RealFrac (Ratio a)

instance Functor []
instance Functor Maybe
instance Functor IO
instance Monad []
instance Monad Maybe
instance Monad IO

-- Functions

primitive subtract :: Num a => a -> a -> a
primitive even, odd :: Integral a => a -> Bool
primitive gcd, lcm :: Integral a => a -> a -> a
primitive (^) :: (Num a, Integral b) => a -> b -> a
primitive (^^) :: (Fractional a, Integral b) => a -> b -> a
primitive fromIntegral :: (Integral a, Num b) => a -> b
primitive realToFrac :: (Real a, Fractional b) => a -> b

primitive elem, notElem :: Eq a => a -> [a] -> Bool
primitive lookup :: Eq a => a -> [(a, b)] -> Maybe b
primitive sum, product :: Num a => [a] -> a
primitive maximum, minimum :: Ord a => [a] -> a

primitive shows :: Show a => a -> ShowS
primitive reads :: Read a => ReadS a
primitive read :: Read a => String -> a
primitive print :: Show a => a -> IO ()
primitive readIO :: Read a => String -> IO a
primitive readLn :: Read a => IO a

primitive (=<<) :: Monad m => (a -> m b) -> m a -> m b
primitive sequence :: Monad m => [m a] -> m [a]
primitive sequence_ :: Monad m => [m a] -> m ()
primitive mapM :: Monad m => (a -> m b) -> [a] -> m [b]
primitive mapM_ :: Monad m => (a -> m b) -> [a] -> m ()
