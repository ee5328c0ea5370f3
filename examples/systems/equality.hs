member x xs = if null xs then False else x == head xs || member x (tail xs)

sameKey p q = fst p == fst q

-- References are equal if they are one cell, whatever it holds.
sameCell f = ref f == ref not

nested x y = (x, [y]) /= (x, [])

empty = [] == []
