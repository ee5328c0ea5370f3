-- Without overloading, the one monad is IO.
module Monad (module Monad, (>>=), (>>), (=<<), return, fail, fmap, mapM, mapM_, sequence, sequence_) where

primitive when, unless :: Bool -> IO () -> IO ()
primitive join :: IO (IO a) -> IO a
primitive forever :: IO a -> IO b
primitive ap :: IO (a -> b) -> IO a -> IO b
primitive liftM :: (a -> b) -> IO a -> IO b
primitive liftM2 :: (a -> b -> c) -> IO a -> IO b -> IO c
primitive liftM3 :: (a -> b -> c -> d) -> IO a -> IO b -> IO c -> IO d
primitive forM :: [a] -> (a -> IO b) -> IO [b]
primitive forM_ :: [a] -> (a -> IO b) -> IO ()
primitive filterM :: (a -> IO Bool) -> [a] -> IO [a]
primitive foldM :: (a -> b -> IO a) -> a -> [b] -> IO a
primitive zipWithM :: (a -> b -> IO c) -> [a] -> [b] -> IO [c]
primitive zipWithM_ :: (a -> b -> IO c) -> [a] -> [b] -> IO ()
primitive mapAndUnzipM :: (a -> IO (b, c)) -> [a] -> IO ([b], [c])
primitive replicateM :: Int -> IO a -> IO [a]
primitive replicateM_ :: Int -> IO a -> IO ()
