module Ratio (module Ratio, Ratio, Rational) where

infixl 7 %

primitive (%) :: Integral a => a -> a -> Ratio a
primitive numerator, denominator :: Integral a => Ratio a -> a
primitive approxRational :: RealFrac a => a -> a -> Rational
