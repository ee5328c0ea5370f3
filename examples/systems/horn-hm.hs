compose f g x = f (g x)

-- Example 20 of Alves and Florido.
f = let g x = x in g g

count xs = if null xs then 0 else 1 + count (tail xs)
