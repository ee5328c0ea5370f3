-- Alves and Florido, example 25: two records, perhaps of different types, agree on the type of one field.
primitive eq :: a -> a -> Bool

f x y = eq x.l y.l
