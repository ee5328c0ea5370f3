-- Without overloading, any type may be an index.
module Array where

infixl 9 !, //

data Array i e

primitive array :: (i, i) -> [(i, e)] -> Array i e
primitive listArray :: (i, i) -> [e] -> Array i e
primitive accumArray :: (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
primitive (!) :: Array i e -> i -> e
primitive (//) :: Array i e -> [(i, e)] -> Array i e
primitive accum :: (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
primitive ixmap :: (i, i) -> (i -> j) -> Array j e -> Array i e
primitive bounds :: Array i e -> (i, i)
primitive indices :: Array i e -> [i]
primitive elems :: Array i e -> [e]
primitive assocs :: Array i e -> [(i, e)]
primitive range :: (i, i) -> [i]
primitive index :: (i, i) -> i -> Int
primitive inRange :: (i, i) -> i -> Bool
primitive rangeSize :: (i, i) -> Int
