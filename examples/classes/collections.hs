-- The type of a collection determines that of its elements (Jones, "Type Classes with Functional Dependencies").
class Collects e ce | ce -> e where
  empty :: ce
  insert :: e -> ce -> ce
  member :: e -> ce -> Bool

instance Eq e => Collects e [e] where
  empty = []
  insert = (:)
  member = elem

both x y = insert x (insert y empty)

word c = insert c "abc"
