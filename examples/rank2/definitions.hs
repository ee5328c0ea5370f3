-- A name keeps its rank-2 type.
self x = x x
identity = self id

-- An argument can be polymorphic.
both f = (f 1, f True)
pairs = both (\x -> (x, x))

-- Damas-Milner cannot type this: `const` changes the type of what it is given.
twice f x = f (f x)
third = twice const
