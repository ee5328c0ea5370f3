module Monad (module Monad, Functor (..), Monad (..), (=<<), mapM, mapM_, sequence, sequence_) where

class Monad m => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a

instance MonadPlus []
instance MonadPlus Maybe

primitive guard :: MonadPlus m => Bool -> m ()
primitive msum :: MonadPlus m => [m a] -> m a
primitive when, unless :: Monad m => Bool -> m () -> m ()
primitive join :: Monad m => m (m a) -> m a
primitive ap :: Monad m => m (a -> b) -> m a -> m b
primitive filterM :: Monad m => (a -> m Bool) -> [a] -> m [a]
primitive foldM :: Monad m => (a -> b -> m a) -> a -> [b] -> m a
primitive zipWithM :: Monad m => (a -> b -> m c) -> [a] -> [b] -> m [c]
primitive zipWithM_ :: Monad m => (a -> b -> m c) -> [a] -> [b] -> m ()
primitive mapAndUnzipM :: Monad m => (a -> m (b, c)) -> [a] -> m ([b], [c])
primitive liftM :: Monad m => (a -> r) -> m a -> m r
primitive liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
primitive liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
primitive liftM4 :: Monad m => (a -> b -> c -> d -> r) -> m a -> m b -> m c -> m d -> m r
primitive liftM5 :: Monad m => (a -> b -> c -> d -> e -> r) -> m a -> m b -> m c -> m d -> m e -> m r
