-- The initial environment of every system. Without overloading, arithmetic and order are on Int.

infixr 9 .
infixl 9 !!
infixr 8 ^
infixl 7 *, `div`, `mod`
infixl 6 +, -
infixr 5 ++
infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||
infixr 0 $

primitive True, False, otherwise :: Bool
primitive not :: Bool -> Bool
primitive (&&), (||) :: Bool -> Bool -> Bool

primitive (+), (-), (*), (^), div, mod, min, max :: Int -> Int -> Int
primitive negate, abs, succ, pred :: Int -> Int
primitive even, odd :: Int -> Bool
primitive (<), (<=), (>), (>=) :: Int -> Int -> Bool
primitive (==), (/=) :: a -> a -> Bool

primitive id :: a -> a
primitive const :: a -> b -> a
primitive flip :: (a -> b -> c) -> b -> a -> c
primitive (.) :: (b -> c) -> (a -> b) -> a -> c
primitive ($) :: (a -> b) -> a -> b
primitive undefined :: a
primitive error :: String -> a

primitive fst :: (a, b) -> a
primitive snd :: (a, b) -> b
primitive curry :: ((a, b) -> c) -> a -> b -> c
primitive uncurry :: (a -> b -> c) -> (a, b) -> c

primitive (:) :: a -> [a] -> [a]
primitive (++) :: [a] -> [a] -> [a]
primitive (!!) :: [a] -> Int -> a
primitive head, last :: [a] -> a
primitive tail, init, reverse :: [a] -> [a]
primitive take, drop :: Int -> [a] -> [a]
primitive null :: [a] -> Bool
primitive length :: [a] -> Int
primitive sum, product :: [Int] -> Int
primitive concat :: [[a]] -> [a]
primitive map :: (a -> b) -> [a] -> [b]
primitive filter :: (a -> Bool) -> [a] -> [a]
primitive foldr :: (a -> b -> b) -> b -> [a] -> b
primitive foldl :: (a -> b -> a) -> a -> [b] -> a
primitive zip :: [a] -> [b] -> [(a, b)]
