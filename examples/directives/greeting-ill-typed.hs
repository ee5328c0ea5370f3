-- Heeren's examples 9.2, 9.3 and 9.7.
import Char
import Parser

shout :: Parser Char String
shout = map toUpper <$> "hello, world!"

exclaim :: Parser Char String
exclaim = (++) <$> token "hello world" <*> symbol '!'

greet :: Parser Char String
greet = option "" (token "hello!")
