-- Alves and Florido, example 21: name works on any record that has a Name.
it = \x y -> let name = \z -> z.Name in name {Name = x, Age = y}
