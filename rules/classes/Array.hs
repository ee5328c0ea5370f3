module Array (module Array, module Ix) where

import Ix

infixl 9 !, //

data Array i e

instance Ix i => Functor (Array i)
instance (Ix i, Eq e) => Eq (Array i e)
instance (Ix i, Ord e) => Ord (Array i e)
instance (Ix i, Show i, Show e) => Show (Array i e)
instance (Ix i, Read i, Read e) => Read (Array i e)

primitive array :: Ix i => (i, i) -> [(i, e)] -> Array i e
primitive listArray :: Ix i => (i, i) -> [e] -> Array i e
primitive accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
primitive (!) :: Ix i => Array i e -> i -> e
primitive (//) :: Ix i => Array i e -> [(i, e)] -> Array i e
primitive accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
primitive ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
primitive bounds :: Ix i => Array i e -> (i, i)
primitive indices :: Ix i => Array i e -> [i]
primitive elems :: Ix i => Array i e -> [e]
primitive assocs :: Ix i => Array i e -> [(i, e)]
