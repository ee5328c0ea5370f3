-- A parser for lambda terms, with the mistake of Heeren's figure 9.1: the last operator drops the body.
import Parser

data Expr = Variable Char | Lambda String Expr

letter :: Parser Char Char
letter = foldr1 (<|>) (map symbol "xyz")

expr :: Parser Char Expr
expr = Variable <$> letter
   <|> Lambda <$ symbol '\\' <*> many letter <* token "->" <* expr
