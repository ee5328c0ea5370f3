-- Alves and Florido, example 20.
f = let
  g x = x
  in
  g g

-- The local definition again, to show its type.
g x = x
