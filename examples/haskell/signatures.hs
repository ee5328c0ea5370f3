-- Heeren, examples 5.3 to 5.5: three signatures that are too general, and polymorphic recursion.
length :: a -> Int
length [] = 0
length (x : xs) = 1 + length xs

f :: a -> b -> [a]
f x y = [x, y]

test x = let f :: a -> [a]
             f y = [x, y]
         in f x

data Perfect a = One a | Twice (Perfect (a, a))

depth :: Perfect a -> Int
depth (One _) = 0
depth (Twice p) = 1 + depth p
