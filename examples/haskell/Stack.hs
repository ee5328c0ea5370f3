-- An abstract type: its constructor is not exported.
module Stack (Stack, empty, push, pop, (+>)) where

infixr 5 +>

newtype Stack a = Stack [a]

empty = Stack []

push x (Stack xs) = Stack (x : xs)

pop (Stack []) = Nothing
pop (Stack (x : xs)) = Just (x, Stack xs)

(+>) = push
