module Char (module Char, Char, String) where

primitive isAscii, isLatin1, isControl, isPrint, isSpace, isUpper, isLower, isAlpha, isLetter :: Char -> Bool
primitive isDigit, isOctDigit, isHexDigit, isAlphaNum, isPunctuation, isSymbol :: Char -> Bool
primitive toUpper, toLower :: Char -> Char
primitive ord, digitToInt :: Char -> Int
primitive chr, intToDigit :: Int -> Char
primitive showLitChar :: Char -> ShowS
primitive readLitChar :: ReadS Char
primitive lexLitChar :: ReadS String
