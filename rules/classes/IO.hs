module IO
  ( module IO,
    IO, IOError, FilePath, catch, ioError, userError, getChar, getLine, getContents, readIO, readLn, putChar, putStr,
    putStrLn, print, interact, readFile, writeFile, appendFile
  ) where

import Ix

data Handle deriving (Eq, Show)
data HandlePosn deriving (Eq, Show)
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode deriving (Eq, Ord, Ix, Enum, Bounded, Show, Read)
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd deriving (Eq, Ord, Ix, Enum, Bounded, Show, Read)
data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int) deriving (Eq, Ord, Show, Read)

primitive stdin, stdout, stderr :: Handle
primitive openFile :: FilePath -> IOMode -> IO Handle
primitive hIsEOF, hReady, hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable :: Handle -> IO Bool
primitive hClose, hFlush :: Handle -> IO ()
primitive hFileSize :: Handle -> IO Integer
primitive isEOF :: IO Bool
primitive hGetBuffering :: Handle -> IO BufferMode
primitive hSetBuffering :: Handle -> BufferMode -> IO ()
primitive hGetPosn :: Handle -> IO HandlePosn
primitive hSetPosn :: HandlePosn -> IO ()
primitive hSeek :: Handle -> SeekMode -> Integer -> IO ()
primitive hWaitForInput :: Handle -> Int -> IO Bool
primitive hGetChar, hLookAhead :: Handle -> IO Char
primitive hGetLine, hGetContents :: Handle -> IO String
primitive hPutChar :: Handle -> Char -> IO ()
primitive hPrint :: Show a => Handle -> a -> IO ()
primitive hPutStr, hPutStrLn :: Handle -> String -> IO ()

primitive isEOFError, isDoesNotExistError, isAlreadyExistsError, isAlreadyInUseError :: IOError -> Bool
primitive isFullError, isIllegalOperation, isPermissionError, isUserError :: IOError -> Bool
primitive ioeGetErrorString :: IOError -> String
primitive ioeGetFileName :: IOError -> Maybe FilePath
primitive ioeGetHandle :: IOError -> Maybe Handle
primitive try :: IO a -> IO (Either IOError a)
primitive bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
primitive bracket_ :: IO a -> (a -> IO b) -> IO c -> IO c
