module List
  ( module List,
    map, (++), concat, concatMap, filter, head, last, tail, init, null, length, (!!), reverse, foldl, foldl1, foldr,
    foldr1, scanl, scanl1, scanr, scanr1, and, or, any, all, sum, product, maximum, minimum, iterate, repeat,
    replicate, cycle, take, drop, splitAt, takeWhile, dropWhile, span, break, elem, notElem, lookup, zip, zip3,
    zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
  ) where

infix 5 \\

primitive nub :: Eq a => [a] -> [a]
primitive nubBy :: (a -> a -> Bool) -> [a] -> [a]
primitive delete :: Eq a => a -> [a] -> [a]
primitive deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
primitive (\\), union, intersect :: Eq a => [a] -> [a] -> [a]
primitive deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
primitive group :: Eq a => [a] -> [[a]]
primitive groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
primitive sort :: Ord a => [a] -> [a]
primitive sortBy :: (a -> a -> Ordering) -> [a] -> [a]
primitive insert :: Ord a => a -> [a] -> [a]
primitive insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
primitive maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
primitive isPrefixOf, isSuffixOf :: Eq a => [a] -> [a] -> Bool

primitive find :: (a -> Bool) -> [a] -> Maybe a
primitive elemIndex :: Eq a => a -> [a] -> Maybe Int
primitive findIndex :: (a -> Bool) -> [a] -> Maybe Int
primitive elemIndices :: Eq a => a -> [a] -> [Int]
primitive findIndices :: (a -> Bool) -> [a] -> [Int]

primitive intersperse :: a -> [a] -> [a]
primitive transpose :: [[a]] -> [[a]]
primitive inits, tails :: [a] -> [[a]]
primitive partition :: (a -> Bool) -> [a] -> ([a], [a])
primitive unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
primitive mapAccumL, mapAccumR :: (a -> b -> (a, c)) -> a -> [b] -> (a, [c])

primitive genericLength :: Num i => [a] -> i
primitive genericTake, genericDrop :: Integral i => i -> [a] -> [a]
primitive genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
primitive genericIndex :: Integral i => [a] -> i -> a
primitive genericReplicate :: Integral i => i -> a -> [a]

primitive zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
primitive zipWith4 :: (a -> b -> c -> d -> r) -> [a] -> [b] -> [c] -> [d] -> [r]
primitive unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
primitive zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
primitive zipWith5 :: (a -> b -> c -> d -> e -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [r]
primitive unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
primitive zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
primitive zipWith6 :: (a -> b -> c -> d -> e -> f -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [r]
primitive unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
primitive zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
primitive zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> r) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [r]
primitive unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
