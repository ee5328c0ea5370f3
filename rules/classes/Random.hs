module Random where

class RandomGen g where
  next :: g -> (Int, g)
  split :: g -> (g, g)
  genRange :: g -> (Int, Int)

class Random a where
  random :: RandomGen g => g -> (a, g)
  randoms :: RandomGen g => g -> [a]
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randomIO :: IO a
  randomRIO :: (a, a) -> IO a

data StdGen deriving (Show, Read)

instance RandomGen StdGen
instance Random Bool
instance Random Char
instance Random Int
instance Random Integer
instance Random Float
instance Random Double

primitive mkStdGen :: Int -> StdGen
primitive getStdGen, newStdGen :: IO StdGen
primitive setStdGen :: StdGen -> IO ()
primitive getStdRandom :: (StdGen -> (a, StdGen)) -> IO a
