-- A kind such as a :: <name : b> says that a is a record with that field.
name r = r.name

older r = modify(r, age, r.age + 1)

sameKey x y = x.key == y.key

ada = older {name = "Ada", age = 36}

-- Change `name` to `age` here, or to a field that ada lacks.
greeting = "Hello, " ++ ada.name
