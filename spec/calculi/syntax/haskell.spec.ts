import { haskell, records } from "./languages.ts";
import { reads } from "./tables.ts";

reads("expression", haskell.expression, [
  ["f x y", "(application f [x y])"],
  ["a + b * c - d", "(infix - (infix + a (infix * b c)) d)"],
  ["a : b ++ c", "(infix : a (infix ++ b c))"],
  ["- a * b + c", "(infix + (negation - (infix * a b)) c)"],
  ["a == -b", "(infix == a (negation - b))"],
  ["a * -b + c", "(infix + (infix * a (negation - b)) c)"],
  ["a `div` b `f` c", "(infix div a (infix f b c))"],
  ["M.x M.+ M.N.C * b", "(infix M.+ M.x (infix * M.N.C b))"],
  ["f.g", "(infix . f g)"],
  ["(+ 1)", "(section + right 1)"],
  ["(a * b +)", "(section + left (infix * a b))"],
  ["(`div` 2)", "(section div right 2)"],
  ["(- 1)", "(negation - 1)"],
  ["(-)", "-"],
  ["(:)", ":"],
  ["(,,) () [] [a, b] (a, b)", "(application (,,) [(tuple) (list) (list [a b]) (tuple [a b])])"],
  ["f $ \\x y -> x + y", "(infix $ f (lambda [x y] (infix + x y)))"],
  ["a + if b then c else d + e", "(infix + a (if b c (infix + d e)))"],
  ["\\x -> x :: a", "(lambda [x] (annotation x a))"],
  ["f x :: Eq a => a", "(annotation (application f [x]) (qualified [(predicate Eq [a])] a))"],
  ["λx.x x", "(lambda [x] (application x [x]))"],
  ["λx y. y", "(lambda [x y] y)"],
  ["λf.λx.f x", "(lambda [f] (lambda [x] (application f [x])))"],
  ["\\f.\\x.f . x", "(lambda [f] (lambda [x] (infix . f x)))"],
  ["λx → x", "(lambda [x] x)"],
  ["[a ..]", "(enumeration a)"],
  ["[a, b .. c]", "(enumeration a b c)"],
  [
    "[x | Just x <- xs, let y = x, y]",
    "(comprehension x [(generator (construction Just [x]) xs) (let [(function y [(clause x)])]) y])",
  ],
  ["do { x <- a; let { y = x }; ; b }", "(do [(generator x a) (let [(function y [(clause x)])])] b)"],
  [
    "case a of { 0 -> b; -1 | c -> d | e -> f where { f = 1 } } + 1",
    "(infix + (case a [(clause [0] b) (clause [-1] (rhs [(branch c d) (branch e f)] [(function f [(clause 1)])]))]) 1)",
  ],
  [
    "\\a@(x : _) ~(n + 1) [C 'c', ()] -> a",
    '(lambda [(as a (construction : [x _])) (lazy (successor n 1)) (list [(construction C [char"c"]) (tuple)])] a)',
  ],
  ["\\(a : b `C` D d) -> a", "(lambda [(construction : [a (construction C [b (construction D [d])])])] a)"],
]);

reads("lexical syntax", haskell.expression, [
  ["0x1F 0o7 1.5e-3 1e3", "(application 0x1F [0o7 1.5e-3 1e3])"],
  [
    "'\\'' '\\n' '\\^A' '\\DEL' '\\955' 'λ'",
    '(application char"\'" [char"\\n" char"\\u0001" char"\u007f" char"λ" char"λ"])',
  ],
  ['"\\SOH\\SO\\&H\\x41\\o101\\  \n \\b"', 'string"\\u0001\\u000eHAAb"'],
  ["a {- b {- c -} -} --> d -- e", "(infix --> a d)"],
  ["größe ∘ Ñ 名", "(infix ∘ größe (application Ñ [名]))"],
  ["as qualified hiding primitive", "(application as [qualified hiding primitive])"],
  ["f\u00a0x", "(application f [x])"],
]);

reads("local fixity", haskell.expression, [
  [
    "let { infixr 5 +; a + b = a } in a + b + c",
    "(let recursive [(fixity right:5 [+]) (function + [(clause [a b] a)])] (infix + a (infix + b c)))",
  ],
  ["\\div -> a ^ b `div` c", "(lambda [div] (infix ^ a (infix div b c)))"],
  ["(\\div -> a, a ^ b `div` c)", "(tuple [(lambda [div] a) (infix div (infix ^ a b) c)])"],
]);

reads("records", records.expression, [
  ["f x.l y.Name.first", "(application f [(selection x l) (selection (selection y Name) first)])"],
  ["{a = 1, B = f x}.a", "(selection (record [a:1 B:(application f [x])]) a)"],
  ["(f x).l", "(selection (application f [x]) l)"],
  ["f . g", "(infix . f g)"],
  ["f .g", "(infix . f g)"],
  ["C {}", "(application C [(record)])"],
  ["modify(r, l, 1).m", "(selection (modification r l 1) m)"],
  ["f modify (r, L, 1)", "(application f [(modification r L 1)])"],
  ["modify (f x) s", "(application modify [(application f [x]) s])"],
  ["λr.r.l", "(lambda [r] (selection r l))"],
  ["{a = case x of y -> y}", "(record [a:(case x [(clause [y] y)])])"],
]);

reads("type", haskell.type, [
  [
    "(a -> b) -> [a] -> ((), Maybe b)",
    "(function (function a b) (function (list a) (tuple [(tuple) (application Maybe [b])])))",
  ],
  ["(a -> b) & a -> b", "(function (intersection [(function a b) a]) b)"],
  [
    "(a :: <l : c>, Mul a b (m c)) => a → {l1 : a, L2 : {}}",
    "(qualified [(kind a [l:c]) (predicate Mul [a b (application m [c])])] (function a (record [l1:a L2:(record)])))",
  ],
  ["a :: <l : b -> b> => a", "(qualified [(kind a [l:(function b b)])] a)"],
  ["(Either a) b", "(application Either [a b])"],
  ["T [] (->) (,)", "(application T [[] -> (,)])"],
]);

reads("declarations", haskell.module, [
  ["", "(module)"],
  ["-- nothing", "(module)"],
  ["f 0 = 1\nf n = n\ng = f", "(module [(function f [(clause [0] 1) (clause [n] n)]) (function g [(clause f)])])"],
  ["x = 1\nx = 2", "(module [(function x [(clause 1)]) (function x [(clause 2)])])"],
  ["x : xs +++ ys = ys", "(module [(function +++ [(clause [(construction : [x xs]) ys] ys)])])"],
  ["(f . g) x = x", "(module [(function . [(clause [f g x] x)])])"],
  ["(+) a b = a", "(module [(function + [(clause [a b] a)])])"],
  ["(a, b) = c\n(n + 1) = c", "(module [(pattern (tuple [a b]) c) (pattern (successor n 1) c)])"],
  ["f, (+) :: a", "(module [(signature [f +] a)])"],
  [
    "x = a +++ b +++ c\ninfixr +++",
    "(module [(function x [(clause (infix +++ a (infix +++ b c)))]) (fixity right:9 [+++])])",
  ],
  [
    "x = a & b & c\nclass C a where infixr 1 &",
    "(module [(function x [(clause (infix & a (infix & b c)))]) (class C [a] [(fixity right:1 [&])])])",
  ],
  [
    "primitive eq, (==) :: a\nprimitive x = x",
    "(module [(primitive [eq ==] a) (function primitive [(clause [x] x)])])",
  ],
  [
    "data Eq a => T a = A | B !a [a] | Maybe a :+ a | (:*) a deriving (Eq, Ord)",
    "(module [(data [(predicate Eq [a])] T [a] [(variant A) (variant B [a (list a)]) (variant :+ [(application Maybe [a]) a]) (variant :* [a])] [Eq Ord])])",
  ],
  [
    "newtype N = N Int deriving Show\ndata Void\ntype P a = (a, a)",
    "(module [(data newtype N [(variant N [Int])] [Show]) (data Void) (synonym P [a] (tuple [a a]))])",
  ],
  [
    "class (A a, B b) => C a b | a -> b where\n  m :: a\n  m = m",
    "(module [(class [(predicate A [a]) (predicate B [b])] C [a b] [(dependency [a] [b])] [(signature [m] a) (function m [(clause m)])])])",
  ],
  [
    "instance Eq a => C [a] Int where\n  m 0 = 1\n  m n = n\ndefault (Int)",
    "(module [(instance [(predicate Eq [a])] (predicate C [(list a) Int]) [(function m [(clause [0] 1) (clause [n] n)])]) (default [Int])])",
  ],
  [
    "module A.B (f, (+), T(..), U(V, w), module M,) where\nimport qualified M as N hiding (f)\nimport O ()",
    "(module A.B [(value f) (value +) (type T all) (type U [V w]) (module M)] [(import M qualified N hiding [(value f)]) (import O)])",
  ],
]);

reads("layout", haskell.module, [
  ["module M where { x = 1\n; y\n= 2 }", "(module M [(function x [(clause 1)]) (function y [(clause 2)])])"],
  [
    "f = let\n  g x = x\nin\n  g g",
    "(module [(function f [(clause (let recursive [(function g [(clause [x] x)])] (application g [g])))])])",
  ],
  [
    "f = let a = 1\n        b = 2\n    in a",
    "(module [(function f [(clause (let recursive [(function a [(clause 1)]) (function b [(clause 2)])] a))])])",
  ],
  [
    "f = (case a of b -> c, let d = e in d)",
    "(module [(function f [(clause (tuple [(case a [(clause [b] c)]) (let recursive [(function d [(clause e)])] d)]))])])",
  ],
  ["f = do\n  if a\n  then b\n  else c\n  d", "(module [(function f [(clause (do [(if a b c)] d))])])"],
  ["f = do { if a; then b; else c }", "(module [(function f [(clause (do (if a b c)))])])"],
  ["f = do\n  a\n  where\n  a = 1", "(module [(function f [(clause (rhs (do a) [(function a [(clause 1)])]))])])"],
  ["f = a where\ng = b", "(module [(function f [(clause a)]) (function g [(clause b)])])"],
  ["f = do\n\ta\n        b", "(module [(function f [(clause (do [a] b))])])"],
  ["f = do\n  a $ do\n  b\n  c", "(module [(function f [(clause (do (infix $ a (do [b] c))))])])"],
  ["  f = 1\n  g = 2", "(module [(function f [(clause 1)]) (function g [(clause 2)])])"],
  ["\ufefff = a\r\n  b\rg = c", "(module [(function f [(clause (application a [b]))]) (function g [(clause c)])])"],
  ["f = a where { a\n= 1 }", "(module [(function f [(clause (rhs a [(function a [(clause 1)])]))])])"],
  [
    "f x = case x of\n  A -> case x of\n    B -> 1\n  C -> 2",
    "(module [(function f [(clause [x] (case x [(clause [A] (case x [(clause [B] 1)])) (clause [C] 2)]))])])",
  ],
]);
