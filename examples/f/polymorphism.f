-- Every type is written out. A parameter may be polymorphic, which Damas-Milner does not allow.
identity :: forall a. a -> a
identity = /\a -> \(x :: a) -> x

self :: (forall a. a -> a) -> (forall a. a -> a)
self = \(x :: forall a. a -> a) -> x @(forall a. a -> a) x

both :: (forall a. a -> a) -> (Int, Char)
both = \(f :: forall a. a -> a) -> (f @Int 1, f @Char 'c')
