module System where

data ExitCode = ExitSuccess | ExitFailure Int

primitive getArgs :: IO [String]
primitive getProgName :: IO String
primitive getEnv :: String -> IO String
primitive system :: String -> IO ExitCode
primitive exitWith :: ExitCode -> IO a
primitive exitFailure :: IO a
