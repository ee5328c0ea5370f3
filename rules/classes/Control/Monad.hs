module Control.Monad (module Control.Monad, module Monad) where

import Monad

infixr 1 >=>, <=<

primitive forM :: Monad m => [a] -> (a -> m b) -> m [b]
primitive forM_ :: Monad m => [a] -> (a -> m b) -> m ()
primitive replicateM :: Monad m => Int -> m a -> m [a]
primitive replicateM_ :: Monad m => Int -> m a -> m ()
primitive foldM_ :: Monad m => (a -> b -> m a) -> a -> [b] -> m ()
primitive forever :: Monad m => m a -> m b
primitive (>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
primitive (<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
