-- Reverse Polish notation, on the stack of the module beside this one.
module Main (main) where

import Data.Char (isDigit)
import qualified Data.List as List
import Stack (Stack, (+>))
import qualified Stack

data Token = Number Int | Operator Char

type Machine = Stack Int

tokenise = map token . words
  where
    token w@(c : _)
      | all isDigit w = Number (read w)
      | otherwise = Operator c

step :: Machine -> Token -> Machine
step stack (Number n) = n +> stack
step stack (Operator c) = case Stack.pop stack of
  Just (b, rest) | c == '~' -> -b +> rest
                 | otherwise -> let Just (a, below) = Stack.pop rest in apply a b +> below
  Nothing -> error "the stack is empty"
  where
    apply = maybe const id (lookup c [('+', (+)), ('-', (-)), ('*', (*))])

evaluate line = [n | Just (n, _) <- [Stack.pop (List.foldl' step Stack.empty (tokenise line))]]

main = do
  text <- getContents
  let answers = concatMap evaluate (lines text)
  mapM_ print (zip [1 ..] answers)
