-- Alves and Florido, example 1: the types of f and g follow from the two applications.
compose f g = \x -> f (g x)
