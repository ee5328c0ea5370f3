import { ocaml } from "./languages.ts";
import { reads } from "./tables.ts";

reads("expression", ocaml.expression, [
  ["f x y", "(application f [x y])"],
  ["a + b * c ** d ** e", "(infix + a (infix * b (infix ** c (infix ** d e))))"],
  ["a :: b @ c ^ d", "(infix @ (infix :: a b) (infix ^ c d))"],
  ["a || b && c = d |> e", "(infix || a (infix && b (infix |> (infix = c d) e)))"],
  ["a mod b lsl c", "(infix mod a (infix lsl b c))"],
  [
    "- f x * -1 -. -. 1.5 - -. y",
    "(infix - (infix -. (infix * (negation - (application f [x])) -1) -1.5) (negation -. y))",
  ],
  ["f -1", "(infix - f 1)"],
  ["!a.(i) !b", "(application (index array (application ! [a]) i) [(application ! [b])])"],
  ["a.(i).[j] <- b + 1; c", "(sequence (index string (index array a i) j (infix + b 1)) c)"],
  ["a := b, c; d", "(sequence (infix := a (tuple [b c])) d)"],
  ["if a then b; c", "(sequence (if a b) c)"],
  ["if a then if b then c else d", "(if a (if b c d))"],
  ["if a then b else c, d", "(if a b (tuple [c d]))"],
  ["if a then let x = b in c; d else e", "(if a (let [(function x [(clause b)])] (sequence c d)) e)"],
  ["a + let x = b in c; d", "(infix + a (let [(function x [(clause b)])] (sequence c d)))"],
  ["fun x (y, z) -> a; b", "(lambda [x (tuple [y z])] (sequence a b))"],
  [
    "match a with | B -> match c with D -> e | F when g -> h",
    "(case a [(clause [B] (case c [(clause [D] e) (clause [F] (branch g h))]))])",
  ],
  ["function A | B as x -> a | _ -> b;", "(cases [(clause [(as x (or A B))] a) (clause [_] b)])"],
  ["try a; b with E -> c", "(try (sequence a b) [(clause [E] c)])"],
  ["[a; b, c; if d then e;]", "(list [a (tuple [b c]) (if d e)])"],
  ["[fun x -> a; b]", "(list [(lambda [x] (sequence a b))])"],
  ["[|a; b|], [||], [], ()", "(tuple [(array [a b]) (array) (list) (tuple)])"],
  ["C (a, b) :: true", "(infix :: (application C [(tuple [a b])]) true)"],
  ["begin a; b end; begin end", "(sequence (sequence a b) (tuple))"],
  [
    "for i = a downto b do c done; while a do b; done; assert false",
    "(sequence (for i a downto b c) (sequence (while a b) (assert false)))",
  ],
  [
    "let rec f x : t = a and g = b in c",
    "(let recursive [(function f [(clause (lambda [x] (annotation a t)))]) (function g [(clause b)])] c)",
  ],
  ["let (a, b), c = d in e", "(let [(pattern (tuple [(tuple [a b]) c]) d)] e)"],
  ["(a : int list)", "(annotation a (application list [int]))"],
  ["List.map (+) ( * ) (::)", "(application List.map [+ * ::])"],
  [
    "function -1 :: C D x, ('a' .. 'z' : char), [_; ()] -> a",
    '(cases [(clause [(tuple [(construction :: [-1 (construction C [(construction D [x])])]) (annotation (range char"a" char"z") char) (list [_ (tuple)])])] a)])',
  ],
  ["1_000 0xFF 1. 1e3", "(application 1_000 [0xFF 1. 1e3])"],
  [
    "'a' '\\n' '\\065' \"a\\\n   b\\t\\d\" {x|\"|}|x}",
    '(application char"a" [char"\\n" char"A" string"ab\\t\\\\d" string"\\"|}"])',
  ],
  ['a (* b (* "*)" *) \'"\' *) c', "(application a [c])"],
]);

reads("type", ocaml.type, [
  [
    "('a -> 'b) -> 'a list list * ('a, _) M.t -> unit",
    "(function (function a b) (function (tuple [(application list [(application list [a])]) (application M.t [a _])]) unit))",
  ],
]);

reads("definitions", ocaml.module, [
  [
    "let a = 1 let rec f x = x;; ;; f a;; let b = 2 in b",
    "(module [(values [(function a [(clause 1)])]) (values recursive [(function f [(clause (lambda [x] x))])]) (application f [a]) (let [(function b [(clause 2)])] b)])",
  ],
  [
    "type 'a t = | A | B of 'a * int | C of ('a * int) and ('a, 'b) u = 'a -> 'b and v",
    "(module [(types [(data t [a] [(variant A) (variant B [a int]) (variant C [(tuple [a int])])]) (synonym u [a b] (function a b)) (data v)])])",
  ],
  ["exception E exception F of string", "(module [(exception (variant E)) (exception (variant F [string]))])"],
  [
    "val List.hd : 'a list -> 'a\nexternal ( + ) : int = \"add\"",
    "(module [(primitive [List.hd] (function (application list [a]) a)) (primitive [+] int)])",
  ],
]);
