-- Haskell 98's List, and the common additions of Data.List. Order is on Int.
module List
  ( module List,
    map, (++), concat, filter, head, last, tail, init, null, length, (!!), foldl, foldl1, scanl, scanl1, foldr, foldr1,
    scanr, scanr1, iterate, repeat, replicate, cycle, take, drop, splitAt, takeWhile, dropWhile, span, break, lines,
    words, unlines, unwords, reverse, and, or, any, all, elem, notElem, lookup, sum, product, maximum, minimum,
    concatMap, zip, zip3, zipWith, zipWith3, unzip, unzip3
  ) where

infix 5 \\

primitive elemIndex :: a -> [a] -> Maybe Int
primitive elemIndices :: a -> [a] -> [Int]
primitive find :: (a -> Bool) -> [a] -> Maybe a
primitive findIndex :: (a -> Bool) -> [a] -> Maybe Int
primitive findIndices :: (a -> Bool) -> [a] -> [Int]
primitive nub :: [a] -> [a]
primitive nubBy :: (a -> a -> Bool) -> [a] -> [a]
primitive delete, intersperse :: a -> [a] -> [a]
primitive deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
primitive (\\), union, intersect :: [a] -> [a] -> [a]
primitive deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
primitive intercalate :: [a] -> [[a]] -> [a]
primitive transpose :: [[a]] -> [[a]]
primitive partition :: (a -> Bool) -> [a] -> ([a], [a])
primitive group, inits, tails, subsequences, permutations :: [a] -> [[a]]
primitive groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
primitive isPrefixOf, isSuffixOf, isInfixOf :: [a] -> [a] -> Bool
primitive stripPrefix :: [a] -> [a] -> Maybe [a]
primitive foldl' :: (a -> b -> a) -> a -> [b] -> a
primitive mapAccumL, mapAccumR :: (a -> b -> (a, c)) -> a -> [b] -> (a, [c])
primitive unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
primitive sort :: [Int] -> [Int]
primitive sortBy :: (a -> a -> Ordering) -> [a] -> [a]
primitive sortOn :: (a -> Int) -> [a] -> [a]
primitive insert :: Int -> [Int] -> [Int]
primitive insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
primitive maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
primitive genericLength :: [a] -> Int
primitive genericTake, genericDrop :: Int -> [a] -> [a]
primitive genericSplitAt :: Int -> [a] -> ([a], [a])
primitive genericIndex :: [a] -> Int -> a
primitive genericReplicate :: Int -> a -> [a]
primitive zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
primitive zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
primitive unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
