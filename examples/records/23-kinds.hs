-- Alves and Florido, example 23: a kind admits every record that has at least its fields.
primitive person :: (a :: <Name : String>, a :: <Age : Int>) => a -> a

withPhone = person {Name = "Ada", Age = 36, Phone = 1815}
withAddress = person {Name = "Ada", Age = 36, Address = "London"}
