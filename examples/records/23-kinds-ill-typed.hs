-- Alves and Florido, example 23: this record has no Age.
primitive person :: (a :: <Name : String>, a :: <Age : Int>) => a -> a

ageless = person {Name = "Ada", Phone = 1815, Address = "London"}
