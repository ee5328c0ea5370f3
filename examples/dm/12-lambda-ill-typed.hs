-- Alves and Florido, example 12: the same computation has no type when y is lambda-bound.
it = (\y -> y y) (\x -> x)
