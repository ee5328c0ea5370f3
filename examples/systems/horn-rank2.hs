self x = x x

-- Examples 32 and 33 of Alves and Florido.
it = self (\y -> y)

s x y z = x z (y z)

open = y y
