-- Haskell 98's Prelude, without overloading. Arithmetic, order and enumerations are on Int, fractions on Float, and
-- monads are IO. Equality, `show` and `read` are at every type.
--
-- A declaration is parsed only when a program uses it, so each must stay on one line.

infixr 9 .
infixl 9 !!
infixr 8 ^, ^^, **
infixl 7 *, /, *., `quot`, `rem`, `div`, `mod`
infixl 6 +, -, +., -.
infixr 5 ++
infix 4 ==, /=, <, <=, >, >=, `elem`, `notElem`
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

-- Types

data Int
data Float
data Char
data IO a
data IOError
data Bool = False | True
data Maybe a = Nothing | Just a
data Either a b = Left a | Right b
data Ordering = LT | EQ | GT

type Integer = Int
type Double = Float
type String = [Char]
type FilePath = String
type ShowS = String -> String
type ReadS a = String -> [(a, String)]

-- Functions and tuples

primitive id :: a -> a
primitive const :: a -> b -> a
primitive flip :: (a -> b -> c) -> b -> a -> c
primitive (.) :: (b -> c) -> (a -> b) -> a -> c
primitive ($), ($!) :: (a -> b) -> a -> b
primitive seq :: a -> b -> b
primitive until :: (a -> Bool) -> (a -> a) -> a -> a
primitive asTypeOf :: a -> a -> a
primitive undefined :: a
primitive error :: String -> a
primitive fst :: (a, b) -> a
primitive snd :: (a, b) -> b
primitive curry :: ((a, b) -> c) -> a -> b -> c
primitive uncurry :: (a -> b -> c) -> (a, b) -> c
primitive maybe :: b -> (a -> b) -> Maybe a -> b
primitive either :: (a -> c) -> (b -> c) -> Either a b -> c

-- Truth, equality and order

primitive otherwise :: Bool
primitive not :: Bool -> Bool
primitive (&&), (||) :: Bool -> Bool -> Bool
primitive (==), (/=) :: a -> a -> Bool
primitive (<), (<=), (>), (>=) :: Int -> Int -> Bool
primitive compare :: Int -> Int -> Ordering
primitive min, max :: Int -> Int -> Int

-- Numbers. The operators with a dot are Helium's: they stand in for (+), (-) and (*) at Float.

primitive (+), (-), (*), (^), div, mod, quot, rem, gcd, lcm, subtract :: Int -> Int -> Int
primitive divMod, quotRem :: Int -> Int -> (Int, Int)
primitive negate, abs, signum, succ, pred, toInteger, fromInteger :: Int -> Int
primitive even, odd :: Int -> Bool
primitive minBound, maxBound :: Int
primitive (+.), (-.), (*.), (/), (**), logBase, atan2 :: Float -> Float -> Float
primitive (^^) :: Float -> Int -> Float
primitive pi :: Float
primitive recip, sqrt, exp, log, realToFrac :: Float -> Float
primitive sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: Float -> Float
primitive truncate, round, ceiling, floor :: Float -> Int
primitive properFraction :: Float -> (Int, Float)
primitive isNaN, isInfinite :: Float -> Bool
primitive fromIntegral :: Int -> Float
primitive fromEnum :: a -> Int
primitive toEnum :: Int -> a
primitive enumFrom :: Int -> [Int]
primitive enumFromTo, enumFromThen :: Int -> Int -> [Int]
primitive enumFromThenTo :: Int -> Int -> Int -> [Int]

-- Lists

primitive (:) :: a -> [a] -> [a]
primitive (++) :: [a] -> [a] -> [a]
primitive (!!) :: [a] -> Int -> a
primitive head, last :: [a] -> a
primitive tail, init, reverse, cycle :: [a] -> [a]
primitive null :: [a] -> Bool
primitive length :: [a] -> Int
primitive map :: (a -> b) -> [a] -> [b]
primitive filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
primitive concat :: [[a]] -> [a]
primitive concatMap :: (a -> [b]) -> [a] -> [b]
primitive foldr :: (a -> b -> b) -> b -> [a] -> b
primitive foldl :: (a -> b -> a) -> a -> [b] -> a
primitive foldr1, foldl1 :: (a -> a -> a) -> [a] -> a
primitive scanr :: (a -> b -> b) -> b -> [a] -> [b]
primitive scanl :: (a -> b -> a) -> a -> [b] -> [a]
primitive scanr1, scanl1 :: (a -> a -> a) -> [a] -> [a]
primitive iterate :: (a -> a) -> a -> [a]
primitive repeat :: a -> [a]
primitive replicate :: Int -> a -> [a]
primitive take, drop :: Int -> [a] -> [a]
primitive splitAt :: Int -> [a] -> ([a], [a])
primitive span, break :: (a -> Bool) -> [a] -> ([a], [a])
primitive and, or :: [Bool] -> Bool
primitive any, all :: (a -> Bool) -> [a] -> Bool
primitive elem, notElem :: a -> [a] -> Bool
primitive lookup :: a -> [(a, b)] -> Maybe b
primitive sum, product, maximum, minimum :: [Int] -> Int
primitive zip :: [a] -> [b] -> [(a, b)]
primitive zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
primitive zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
primitive zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
primitive unzip :: [(a, b)] -> ([a], [b])
primitive unzip3 :: [(a, b, c)] -> ([a], [b], [c])

-- Text

primitive lines, words :: String -> [String]
primitive unlines, unwords :: [String] -> String
primitive show :: a -> String
primitive shows :: a -> ShowS
primitive showsPrec :: Int -> a -> ShowS
primitive showChar :: Char -> ShowS
primitive showString :: String -> ShowS
primitive showParen :: Bool -> ShowS -> ShowS
primitive read :: String -> a
primitive reads :: ReadS a
primitive readsPrec :: Int -> ReadS a
primitive readParen :: Bool -> ReadS a -> ReadS a
primitive lex :: ReadS String

-- Input and output

primitive return :: a -> IO a
primitive fail :: String -> IO a
primitive (>>=) :: IO a -> (a -> IO b) -> IO b
primitive (=<<) :: (a -> IO b) -> IO a -> IO b
primitive (>>) :: IO a -> IO b -> IO b
primitive fmap :: (a -> b) -> IO a -> IO b
primitive sequence :: [IO a] -> IO [a]
primitive sequence_ :: [IO a] -> IO ()
primitive mapM :: (a -> IO b) -> [a] -> IO [b]
primitive mapM_ :: (a -> IO b) -> [a] -> IO ()
primitive putChar :: Char -> IO ()
primitive putStr, putStrLn :: String -> IO ()
primitive print :: a -> IO ()
primitive getChar :: IO Char
primitive getLine, getContents :: IO String
primitive interact :: (String -> String) -> IO ()
primitive readFile :: FilePath -> IO String
primitive writeFile, appendFile :: FilePath -> String -> IO ()
primitive readIO :: String -> IO a
primitive readLn :: IO a
primitive userError :: String -> IOError
primitive ioError :: IOError -> IO a
primitive catch :: IO a -> (IOError -> IO a) -> IO a
