module Complex where

infix 6 :+

data RealFloat a => Complex a = a :+ a deriving (Eq, Show, Read)

instance RealFloat a => Num (Complex a)
instance RealFloat a => Fractional (Complex a)
instance RealFloat a => Floating (Complex a)

primitive realPart, imagPart, magnitude, phase :: RealFloat a => Complex a -> a
primitive conjugate :: RealFloat a => Complex a -> Complex a
primitive polar :: RealFloat a => Complex a -> (a, a)
primitive mkPolar :: RealFloat a => a -> a -> Complex a
primitive cis :: RealFloat a => a -> Complex a
