-- `size` comes from the rule file. Try `size id`.

letters = size "hello"

both x y = size (x, [y])

larger x y = if size x < size y then y else x
