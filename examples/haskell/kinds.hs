-- Heeren, examples 5.9 to 5.11.
data Tree a = Bin (Tree a) (Tree a) | Leaf a

data GRose f a = GRose a (f a)

-- Nothing decides the kind of `a`, so it is `*`.
data Apply f a = Apply (f a)

rose = GRose 'a' (Leaf 'b')

applied = Apply [rose]

-- `Tree` is of kind `* -> *`, and so is no argument for `Apply`'s `a`.
wrong :: Apply f Tree
wrong = undefined
