module Data.Char (module Data.Char, module Char) where

import Char

primitive isLetter, isNumber, isPunctuation, isSymbol, isSeparator, isAsciiUpper, isAsciiLower :: Char -> Bool
