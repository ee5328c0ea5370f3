-- Alves and Florido, example 15: β -> γ = α -> (α -> β) gives β = α and γ = α -> β.
primitive arrow :: a -> b -> (a -> b)
primitive equal :: a -> a -> Bool

solution alpha beta gamma = equal (arrow beta gamma) (arrow alpha (arrow alpha beta))
