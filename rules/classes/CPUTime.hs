module CPUTime where

primitive getCPUTime :: IO Integer
primitive cpuTimePrecision :: Integer
