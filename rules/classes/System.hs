module System where

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show, Read)

primitive exitWith :: ExitCode -> IO a
primitive exitFailure :: IO a
primitive system :: String -> IO ExitCode
primitive getEnv :: String -> IO String
primitive getProgName :: IO String
primitive getArgs :: IO [String]
