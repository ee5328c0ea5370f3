name r = r.Name

older r = modify(r, Age, r.Age + 1)

it = name (older {Name = 'a', Age = 1})
