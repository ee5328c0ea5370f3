module IO
  ( module IO,
    IO, FilePath, IOError, ioError, userError, catch, interact, putChar, putStr, putStrLn, print, getChar, getLine,
    getContents, readFile, writeFile, appendFile, readIO, readLn
  ) where

data Handle
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)

primitive stdin, stdout, stderr :: Handle
primitive openFile :: FilePath -> IOMode -> IO Handle
primitive hClose, hFlush :: Handle -> IO ()
primitive hIsEOF :: Handle -> IO Bool
primitive isEOF :: IO Bool
primitive hSetBuffering :: Handle -> BufferMode -> IO ()
primitive hGetChar :: Handle -> IO Char
primitive hGetLine, hGetContents :: Handle -> IO String
primitive hPutChar :: Handle -> Char -> IO ()
primitive hPutStr, hPutStrLn :: Handle -> String -> IO ()
primitive hPrint :: Handle -> a -> IO ()
primitive isEOFError, isDoesNotExistError, isPermissionError, isUserError :: IOError -> Bool
primitive try :: IO a -> IO (Either IOError a)
primitive bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
