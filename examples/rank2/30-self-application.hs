-- Alves and Florido, example 30. Damas-Milner cannot type this term.
self = λx → x x

-- The premise of its last step. x is free, so the typing has a basis.
body = x x
