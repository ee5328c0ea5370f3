module Data.Ord (comparing, Ord (..), Ordering (..)) where

primitive comparing :: Ord b => (a -> b) -> a -> a -> Ordering
