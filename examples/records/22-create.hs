-- Alves and Florido, example 22.
person x y = {Name = x, Age = y}
