module Char (module Char, Char, String) where

primitive ord, digitToInt :: Char -> Int
primitive chr, intToDigit :: Int -> Char
primitive isAlpha, isAlphaNum, isUpper, isLower, isDigit, isOctDigit, isHexDigit :: Char -> Bool
primitive isSpace, isPrint, isControl, isAscii, isLatin1 :: Char -> Bool
primitive toUpper, toLower :: Char -> Char
primitive lexLitChar :: ReadS String
primitive readLitChar :: ReadS Char
primitive showLitChar :: Char -> ShowS
