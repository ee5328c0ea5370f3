module Directory where

import Time

data Permissions = Permissions Bool Bool Bool Bool deriving (Eq, Ord, Read, Show)

primitive readable, writable, executable, searchable :: Permissions -> Bool
primitive createDirectory, removeDirectory, removeFile, setCurrentDirectory :: FilePath -> IO ()
primitive renameDirectory, renameFile :: FilePath -> FilePath -> IO ()
primitive getDirectoryContents :: FilePath -> IO [FilePath]
primitive getCurrentDirectory :: IO FilePath
primitive doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
primitive getPermissions :: FilePath -> IO Permissions
primitive setPermissions :: FilePath -> Permissions -> IO ()
primitive getModificationTime :: FilePath -> IO ClockTime
