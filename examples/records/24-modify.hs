-- Alves and Florido, example 24.
f x = let
  g x y = {l1 = x, l2 = y}
  in
  modify(g 1 2, l1, x)

-- The local definition again, to show its type.
g x y = {l1 = x, l2 = y}
