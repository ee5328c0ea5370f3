-- The type of `x` is in the term but not in the type of `u`, so `u` needs a coercion (Pottier, appendix B).
u = (\f -> ()) (\x -> x)
