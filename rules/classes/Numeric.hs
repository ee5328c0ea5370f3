module Numeric where

primitive showInt, showHex, showOct :: Integral a => a -> ShowS
primitive showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
primitive showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
primitive showFloat :: RealFloat a => a -> ShowS
primitive showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
primitive floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
primitive fromRat :: RealFloat a => Rational -> a
primitive readDec, readHex, readOct :: Integral a => ReadS a
primitive readInt :: Integral a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
primitive readSigned :: Real a => ReadS a -> ReadS a
primitive readFloat :: RealFrac a => ReadS a
primitive lexDigits :: ReadS String
