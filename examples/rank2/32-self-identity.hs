-- Alves and Florido, example 32. The identity is typed once for each conjunct of (a -> b) & a.
f = (λx → x x) (λy → y)
