-- Parser combinators. The synonym stays folded wherever a signature puts it.
type Parser a = String -> [(a, String)]

infixl 4 <*>, <$>
infixr 3 <|>

succeed :: a -> Parser a
succeed x input = [(x, input)]

satisfy :: (Char -> Bool) -> Parser Char
satisfy p (c : rest) | p c = [(c, rest)]
satisfy _ _ = []

(<*>) :: Parser (a -> b) -> Parser a -> Parser b
(p <*> q) input = [(f x, rest) | (f, middle) <- p input, (x, rest) <- q middle]

(<|>) :: Parser a -> Parser a -> Parser a
(p <|> q) input = p input ++ q input

f <$> p = succeed f <*> p

many p = (:) <$> p <*> many p <|> succeed []

symbol c = satisfy (== c)

data Nest = Nest [Nest]

nest = (\_ inner _ -> Nest inner) <$> symbol '(' <*> many nest <*> symbol ')'
