import List (sort)

class Show a => Shape a where
  area :: a -> Double
  describe :: a -> String
  describe s = show s ++ " of area " ++ show (area s)

data Square = Square Double deriving (Eq, Ord, Show)
data Scaled a = Scaled Double a deriving (Eq, Show)

instance Shape Square where
  area (Square side) = side ^ 2

instance Shape a => Shape (Scaled a) where
  area (Scaled factor s) = factor ^ 2 * area s

largest shapes = last (sort (map area shapes))

report shapes = mapM_ (putStrLn . describe) shapes

mean xs = sum xs / fromIntegral (length xs)

tolerance = 1e-6
