-- Alves and Florido, example 17, with the kind <l : τ> for τ:
-- α :: (β -> β) -> β and α :: γ -> β normalise to the first alone, with γ = β -> β.
primitive first :: (a :: <l : (b -> b) -> b>) => a -> b -> Bool
primitive second :: (a :: <l : c -> b>) => a -> b -> c -> Bool

both alpha beta gamma = first alpha beta && second alpha beta gamma
