module Data.IORef where

data IORef a

instance Eq (IORef a)

primitive newIORef :: a -> IO (IORef a)
primitive readIORef :: IORef a -> IO a
primitive writeIORef :: IORef a -> a -> IO ()
primitive modifyIORef :: IORef a -> (a -> a) -> IO ()
