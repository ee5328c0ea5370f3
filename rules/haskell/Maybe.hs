module Maybe (module Maybe, Maybe (..), maybe) where

primitive isJust, isNothing :: Maybe a -> Bool
primitive fromJust :: Maybe a -> a
primitive fromMaybe :: a -> Maybe a -> a
primitive listToMaybe :: [a] -> Maybe a
primitive maybeToList :: Maybe a -> [a]
primitive catMaybes :: [Maybe a] -> [a]
primitive mapMaybe :: (a -> Maybe b) -> [a] -> [b]
