-- Alves and Florido, example 33: the S combinator, whose z is used at two types.
f x y z = x z (y z)
