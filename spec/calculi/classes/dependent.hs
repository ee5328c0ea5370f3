-- Programs beyond Haskell 98: classes with several parameters, and functional dependencies.
--- collections
class Collects e ce | ce -> e where
  empty :: ce
  insert :: e -> ce -> ce
  member :: e -> ce -> Bool
instance Eq e => Collects e [e] where { empty = []; insert = (:); member = elem }
instance Eq e => Collects e (e -> Bool) where { empty = const False; insert x s y = x == y || s y; member x s = s x }
test x y = insert x (insert y empty)
word c = insert c "abc"
one = member 1 (insert 2 [])
fromList :: Collects e ce => [e] -> ce
fromList = foldr insert empty
hidden :: (Collects e ce, Num e) => ce -> ce
hidden c = insert 1 c
inferred c = insert 1 c
local c = let add x = insert x c in add
unused c = let add x = insert x c in c
--- multiplication
data Vec a = Vec a a
class Mul a b c | a b -> c where (.*.) :: a -> b -> c
instance Mul Int Int Int where (.*.) = (*)
instance Mul Int Float Float where x .*. y = fromIntegral x * y
instance Mul a b c => Mul a (Vec b) (Vec c) where x .*. Vec a b = Vec (x .*. a) (x .*. b)
i :: Int
i = 2
a = i .*. i .*. i
b = i .*. Vec (1 :: Float) 2
c x y = (x .*. y, x .*. y)
d x y z = x .*. y .*. z
--- a state class
class Monad m => MonadState s m | m -> s where { get :: m s; put :: s -> m () }
newtype State s a = State (s -> (a, s))
newtype ReaderT r m a = ReaderT (r -> m a)
instance Monad (State s)
instance Monad m => Monad (ReaderT r m)
instance MonadState s (State s) where { get = State (\s -> (s, s)); put s = State (const ((), s)) }
instance MonadState s m => MonadState s (ReaderT r m) where { get = ReaderT (const get); put = ReaderT . const . put }
modify f = get >>= put . f
tick () = do { n <- get; put (n + 1); return n }
run (State f) = f
three = run (tick () >> tick ()) (1 :: Int)
nested r = case tick () of ReaderT f -> run (f r) 1.5
--- no dependency
class Convert a b where convert :: a -> b
instance Convert Int Bool where convert = (/= 0)
instance Convert Int String where convert = show
instance Convert a b => Convert [a] [b] where convert = map convert
f x = (convert x, convert x)
g xs = not (head (convert [length xs]))
h x = let k y = convert x `asTypeOf` y in x
i :: Convert a Bool => a -> Bool
i = not . convert
--- a dependency of a superclass
class Container f e | f -> e where first :: f -> e
class (Container f e, Eq e) => Searchable f e where has :: e -> f -> Bool
instance Container [a] a where first = head
instance Eq a => Searchable [a] a where has = elem
f c x = has x c && x == first c
g c x y = has x c && has y c
h x = has x "abc"
--- addition of types
data Z = Z
data S n = S n
class Add a b c | a b -> c where add :: a -> b -> c
instance Add Z b b
instance Add a b c => Add (S a) b (S c)
five = add (S (S Z)) (S (S (S Z)))
plusOne n = add (S Z) n
--- dependencies both ways
class Iso a b | a -> b, b -> a where { to :: a -> b; from :: b -> a }
instance Iso Bool Int
f x = to (not x)
g y = from (length y)
h x = from (to x)
--- no: two element types
class Collects e ce | ce -> e where insert :: e -> ce -> ce
f c = insert True (insert 'a' c)
--- no: an element type against the instance
class Collects e ce | ce -> e where insert :: e -> ce -> ce
instance Collects e [e]
f = insert True "abc"
--- no: an ambiguous method
class Collects e ce where empty :: ce
--- no: instances that break a dependency
class D a b | a -> b
instance D Bool Int
instance D Bool Char
--- no: an instance more general than its dependency
class D a b | a -> b
instance D [a] b
--- no: a dependency on no parameter
class D a b | a -> c
--- no: overlapping instances
class C a b
instance C Int b
instance C a Bool
--- no: an ambiguous middle
class Convert a b where convert :: a -> b
f x = convert (convert x)
--- no: no instance for the pair
class Convert a b where convert :: a -> b
instance Convert Int Bool
f = not (convert 'c')
--- no: a signature that separates what is determined
class D a b | a -> b where d :: a -> b
f :: D a b => a -> b -> c
f x _ = d x
--- no: a missing superclass
class Eq b => D a b
instance D Int (a -> a)
