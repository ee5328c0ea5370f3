-- Alves and Florido, example 8. The free variables g and z come from the initial environment.
primitive g :: a -> b -> (a, b)
primitive z :: Int

f x y = g (x y) z
term = λx y → g (x y) z
