-- An argument must have a simple type, and `self` has none.
self x = x x
omega = self self
