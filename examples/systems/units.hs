square x = x * x

metre = m * s / s

speed :: Q M -> Q S -> Q (M / S)
speed distance time = distance / time

gravity = scalar 9.81 * m / square s

energy mass velocity = scalar 0.5 * mass * square velocity

hypotenuse x y = sqrt (square x + square y)

derivative f h x = (f (x + h) - f x) / h

-- A square that is also a cube is a sixth power.
mixed x y = x * x + y * y * y

-- The unit of x is fixed, yet `per` is polymorphic.
rates x = let per y = x / y in (per kg, per s)
