module Numeric where

primitive showInt, showHex, showOct :: Int -> ShowS
primitive showIntAtBase :: Int -> (Int -> Char) -> Int -> ShowS
primitive showFloat :: Float -> ShowS
primitive showEFloat, showFFloat, showGFloat :: Maybe Int -> Float -> ShowS
primitive readDec, readHex, readOct :: ReadS Int
primitive readFloat :: ReadS Float
