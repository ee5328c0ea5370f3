-- The parser combinators of Heeren's "Top Quality Type Error Messages", section 9.1. Parser.type has their directives.
module Parser where

infixl 7 <$>, <$
infixl 6 <*>, <*
infixr 4 <|>

-- Every way to read a start of the symbols, each with what is left.
type Parser s a = [s] -> [(a, [s])]

succeed :: a -> Parser s a
succeed x input = [(x, input)]

(<*>) :: Parser s (a -> b) -> Parser s a -> Parser s b
(p <*> q) input = [(f x, rest) | (f, middle) <- p input, (x, rest) <- q middle]

(<|>) :: Parser s a -> Parser s a -> Parser s a
(p <|> q) input = p input ++ q input

(<$>) :: (a -> b) -> Parser s a -> Parser s b
f <$> p = succeed f <*> p

-- These two drop the result of their right operand.
(<$) :: a -> Parser s b -> Parser s a
x <$ p = const x <$> p

(<*) :: Parser s a -> Parser s b -> Parser s a
p <* q = const <$> p <*> q

sym :: (s -> s -> Bool) -> s -> Parser s s
sym same wanted (next : rest) | same wanted next = [(next, rest)]
sym _ _ _ = []

tok :: (s -> s -> Bool) -> [s] -> Parser s [s]
tok same = foldr (\s p -> (:) <$> sym same s <*> p) (succeed [])

option :: Parser s a -> a -> Parser s a
option p x = p <|> succeed x

many :: Parser s a -> Parser s [a]
many p = option ((:) <$> p <*> many p) []

symbol :: Char -> Parser Char Char
symbol = sym (==)

token :: String -> Parser Char String
token = tok (==)
