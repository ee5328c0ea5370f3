-- Alves and Florido, example 12: y is let-bound, so each of its uses has its own type.
it = let y = \x -> x in y y
