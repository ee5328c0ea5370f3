module Locale where

data TimeLocale
  = TimeLocale [(String, String)] [(String, String)] [(String, String)] (String, String) String String String String
  deriving (Eq, Ord, Show)

primitive wDays, months :: TimeLocale -> [(String, String)]
primitive amPm :: TimeLocale -> (String, String)
primitive dateTimeFmt, dateFmt, timeFmt, time12Fmt :: TimeLocale -> String
primitive defaultTimeLocale :: TimeLocale
