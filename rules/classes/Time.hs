module Time where

import Ix
import Locale

data ClockTime deriving (Eq, Ord, Show)
data Month = January | February | March | April | May | June | July | August | September | October | November | December
  deriving (Eq, Ord, Enum, Bounded, Ix, Read, Show)
data Day = Sunday | Monday | Tuesday | Wednesday | Thursday | Friday | Saturday
  deriving (Eq, Ord, Enum, Bounded, Ix, Read, Show)
data CalendarTime = CalendarTime Int Month Int Int Int Int Integer Day Int String Int Bool deriving (Eq, Ord, Read, Show)
data TimeDiff = TimeDiff Int Int Int Int Int Int Integer deriving (Eq, Ord, Read, Show)

primitive ctYear, ctDay, ctHour, ctMin, ctSec, ctYDay, ctTZ :: CalendarTime -> Int
primitive ctMonth :: CalendarTime -> Month
primitive ctPicosec :: CalendarTime -> Integer
primitive ctWDay :: CalendarTime -> Day
primitive ctTZName, calendarTimeToString :: CalendarTime -> String
primitive ctIsDST :: CalendarTime -> Bool
primitive tdYear, tdMonth, tdDay, tdHour, tdMin, tdSec :: TimeDiff -> Int
primitive tdPicosec :: TimeDiff -> Integer
primitive getClockTime :: IO ClockTime
primitive addToClockTime :: TimeDiff -> ClockTime -> ClockTime
primitive diffClockTimes :: ClockTime -> ClockTime -> TimeDiff
primitive toCalendarTime :: ClockTime -> IO CalendarTime
primitive toUTCTime :: ClockTime -> CalendarTime
primitive toClockTime :: CalendarTime -> ClockTime
primitive formatCalendarTime :: TimeLocale -> String -> CalendarTime -> String
