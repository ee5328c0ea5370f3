-- The type of `f5` has 2^32 leaves as a tree, and 34 nodes as a graph.
f0 x = (x, x)
f1 x = f0 (f0 x)
f2 x = f1 (f1 x)
f3 x = f2 (f2 x)
f4 x = f3 (f3 x)
f5 x = f4 (f4 x)
