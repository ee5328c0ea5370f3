module Data.List (module Data.List, module List) where

import List

primitive foldl' :: (a -> b -> a) -> a -> [b] -> a
primitive foldl1' :: (a -> a -> a) -> [a] -> a
primitive intercalate :: [a] -> [[a]] -> [a]
primitive subsequences, permutations :: [a] -> [[a]]
primitive dropWhileEnd :: (a -> Bool) -> [a] -> [a]
primitive isInfixOf :: Eq a => [a] -> [a] -> Bool
primitive stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
primitive sortOn :: Ord b => (a -> b) -> [a] -> [a]
