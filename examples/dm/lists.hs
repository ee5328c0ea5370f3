-- Definitions may come in any order, and may be mutually recursive.
sums = (total [1, 2, 3], total (evens [4, 5, 6]))

evens xs = if null xs then [] else head xs : odds (tail xs)
odds xs = if null xs then [] else evens (tail xs)

total = foldr (+) 0

pairs :: [a] -> [(a, a)]
pairs xs = zip xs (tail xs)
