/** Programs and their outcomes. spec/peers checks the verdicts, and the types of the accepted ones, with ocamlc. */
export const OCAML = [
  ["let f a b = Bool.to_int (Option.equal Bool.equal a b)", "f : bool option -> bool option -> int"],
  ["let f s = List.of_seq (Seq.map fst (String.to_seqi s))", "f : String.t -> int list"],
  [
    "let x = (1, 2.5, 'c', \"s\", (), [], true, [||], -1, -. 2.)",
    "x : int * float * char * string * unit * 'a list * bool * 'b array * int * float",
  ],
  [
    "let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1)",
    "even : int -> bool",
    "odd : int -> bool",
  ],
  ['let x = 1 let x = "s" and y = x', "x : string", "y : int"],
  ['let (a, b) = (1, fun x -> x) let _ = 1 let () = print_string "s";; 1 + 1;;', "a : int", "b : 'a -> 'a"],

  // Patterns
  [
    "let f = function [] -> 0 | [x] | [_; x] when x > 0 -> x | _ :: (_ :: _ as rest) -> List.length rest | _ -> 1",
    "f : int list -> int",
  ],
  ["let f = function 'a' .. 'z' | '_' -> true | _ -> false", "f : char -> bool"],
  ["let map f = function None as x -> x | Some y -> Some (f y)", "map : ('a -> 'b) -> 'a option -> 'b option"],
  ['let f = function ([] as l) -> (1 :: l, "s" :: l) | _ -> ([], [])', "f : 'a list -> int list * string list"],
  ["let x = match (fun y -> y) with f -> (f 1, f true)", "x : int * bool"],
  [
    "let x = match ref [] with r -> r := [1]; r := [true]",
    "type at «[true]»: the right operand of `:=` has the wrong type",
  ],

  // Statements and exceptions
  ["let f x = if x then print_newline (); 1", "f : bool -> int"],
  ['let f a n = for i = 0 to n do a.(i) <- "s".[i] done; while false do 1 done', "f : char array -> int -> unit"],
  ["let f x = assert x let g x = assert false", "f : bool -> unit", "g : 'a -> 'b"],
  ["let f b = b.[0] <- 'c'", "f : bytes -> unit"],
  [
    'exception E of int * string let f g = try g () with E (n, _) -> n | Failure _ | Not_found -> raise (E (1, "s"))',
    "f : (unit -> int) -> int",
  ],

  // Variants
  [
    "type 'a t = L | N of 'a t * 'a * 'a t let rec size = function L -> 0 | N (l, _, r) -> size l + 1 + size r let f = function N _ -> 1 | L -> 0",
    "size : 'a t -> int",
    "f : 'a t -> int",
  ],
  [
    "type t = P of (int * int) | Q of int * int let f (P p | (Q _ as p)) = p",
    "type at «p»: `p` has the wrong type: it must agree with the other side of the or-pattern",
  ],
  [
    "type t = P of (int * int) | Q of int * int let f p = P p let g p = Q p",
    "f : int * int -> t",
    "scope at «Q p»: the constructor `Q` takes 2 arguments, but is given 1",
  ],
  ["let f = List.map Some", "scope at «Some»: the constructor `Some` takes 1 argument, but is given none"],
  ["let x = None 1", "scope at «None 1»: the constructor `None` takes no arguments, but is given 1"],

  // Abbreviations
  [
    "type point = float * float let norm ((x, y) : point) = x +. y let id (p : point) = p let o : point = (0., 0.) let l = [o] let a = fst o",
    "norm : point -> float",
    "id : point -> point",
    "o : point",
    "l : point list",
    "a : float",
  ],
  [
    "type 'a pair = 'a * 'a let swap ((a, b) : 'a pair) : 'a pair = (b, a) let x = swap (1, 2)",
    "swap : 'a pair -> 'a pair",
    "x : int pair",
  ],
  [
    "type t = int let f (x : t) = x + 1 let g (x : t) : t = x + 1 let h = g 1 let k y = g y",
    "f : t -> int",
    "g : t -> t",
    "h : t",
    "k : t -> t",
  ],
  [
    "type f = int -> int let twice (g : f) : f = fun x -> g (g x) let y = twice succ let z = twice succ 1",
    "twice : f -> f",
    "y : f",
    "z : int",
  ],
  [
    "type stack = int list let push x (s : stack) : stack = x :: s let e : stack = [] let two = push 1 (push 2 e) let pop (s : stack) = match s with [] -> s | _ :: t -> t let cons s = 1 :: (push 1 s)",
    "push : int -> stack -> stack",
    "e : stack",
    "two : stack",
    "pop : stack -> stack",
    "cons : stack -> int list",
  ],
  [
    "type env = (string * int) list let rec find k (e : env) = match e with [] -> None | (a, v) :: r -> if a = k then Some v else find k r let add k v (e : env) = (k, v) :: e",
    "find : string -> env -> int option",
    "add : string -> int -> env -> (string * int) list",
  ],
  [
    'type name = string type e = V of name | L of name * e let rec fv = function V x -> [x] | L (x, b) -> List.filter (fun y -> y <> x) (fv b) let show = function V x -> x ^ "" | _ -> "" let mk x = V x let nm = function V x -> x | L (x, _) -> x',
    "fv : e -> name list",
    "show : e -> string",
    "mk : name -> e",
    "nm : e -> name",
  ],
  [
    "type 'a set = 'a list let empty : 'a set = [] let add x (s : 'a set) : 'a set = x :: s let of_list l = List.fold_right add l empty let un a b = List.fold_left (fun s x -> add x s) a b",
    "empty : 'a set",
    "add : 'a -> 'a set -> 'a set",
    "of_list : 'a list -> 'a set",
    "un : 'a set -> 'a list -> 'a set",
  ],
  [
    "type matrix = float list list let rec tr (m : matrix) : matrix = match m with [] | [] :: _ -> [] | _ -> List.map List.hd m :: tr (List.map List.tl m) let tt m = tr (tr m)",
    "tr : matrix -> matrix",
    "tt : matrix -> matrix",
  ],

  // Named type variables
  ["let f (x : 'a) (y : 'a) = (x, y + 1)", "f : int -> int -> int * int"],
  ["let f (x : 'elt) y (z : 'a) = (x, y, z)", "f : 'elt -> 'b -> 'a -> 'elt * 'b * 'a"],
  ["let f () = let id (x : 'a) = x in (id 1, id true)", "type at «true»: the 1st argument of `id` has the wrong type"],
  ["let f (x : 'a) = x + 1 let g (x : 'a) = not x", "f : int -> int", "g : bool -> bool"],
  ["let f (x : _ list) = x", "f : 'a list -> 'a list"],

  // The relaxed value restriction
  [
    "let r = ref [] let f x = (x, r) let g = List.map Fun.id",
    "r : '_weak1 list ref",
    "f : 'a -> 'a * '_weak1 list ref",
    "g : '_weak2 list -> '_weak2 list",
  ],
  ["let r : 'a list ref = ref []", "r : '_a list ref"],
  [
    "let r = ref [] let () = r := [1] let () = r := [true]",
    "r : int list ref",
    "type at «[true]»: the right operand of `:=` has the wrong type",
  ],
  [
    "let r = ref [] let bad = r := [1]; 1 + true let () = r := [true]",
    "r : bool list ref",
    "type at «true»: the right operand of `+` has the wrong type",
  ],
  [
    "let x = List.rev [] let y = Fun.id (fun () -> []) let z = Fun.id (fun x -> x)",
    "x : 'a list",
    "y : unit -> 'a list",
    "z : '_weak1 -> '_weak1",
  ],
  [
    "type 'a k = K of (('a -> int) -> int) type 'a s = S of ('a -> int) type 'a c = C of 'a d and 'a d = D of 'a ref list let k = Fun.id (K (fun _ -> 1)) let s = Fun.id (S (fun _ -> 1)) let c = Fun.id (C (D []))",
    "k : 'a k",
    "s : '_weak1 s",
    "c : '_weak2 c",
  ],
  [
    "let f = print_newline (); fun x -> x let g = let y = 1 in if y > 0 then fun x -> x else raise Exit",
    "f : 'a -> 'a",
    "g : 'a -> 'a",
  ],
  ["let f = let raise = ref in raise []", "f : '_weak1 list ref"],
  [
    "let f () = let r = ref None in r := Some 1; r := Some true",
    "type at «Some true»: the right operand of `:=` has the wrong type",
  ],

  // Recursive definitions
  ["let rec ones = 1 :: ones let rec p = (fun () -> snd p), 1", "ones : int list", "p : (unit -> int) * int"],
  [
    "let rec x = x + 1",
    "type at «x + 1»: this expression is not allowed after `let rec`: it needs the value that it defines",
  ],
  [
    "let rec f = if true then fun () -> f () else fun () -> 1",
    "type at «if true then fun () -> f () else fun () -> 1»: this expression is not allowed after `let rec`: it needs the value that it defines",
  ],
  ["let rec (a, b) = (1, 2)", "type at «a, b»: `let rec` can define only names, not patterns"],
  ["let rec f : int -> int = fun x -> f x", "f : int -> int"],
  ["let rec f x = (f 1, f true); x", "type at «true»: the 1st argument of `f` has the wrong type"],

  // Hidden types and constructors
  [
    "type 'a list = Nil | Cons of 'a * 'a list let rec conv = function Nil -> [] | Cons (x, r) -> x :: conv r let n = Nil let bad = List.length Nil",
    "conv : 'a list/1 -> 'a list/2",
    "n : 'a list",
    "type at «Nil»: the 1st argument of `List.length` has the wrong type",
  ],
  [
    "let a = Some 1 type 'a option = None | Some of 'a let b = Some 1 let c = List.nth_opt [1.] 0",
    "a : int option",
    "b : int option",
    "c : float option/2",
  ],
  ["type 'a ref = R let x = (ref 1, R)", "x : int Stdlib.ref * 'a ref"],
  [
    "type ('a, 'b) fn = F of 'a * 'b let x = F (1, 2) let y = x 1",
    "x : (int, int) fn",
    "type at «x»: `x` is applied to 1 argument, but is not a function",
  ],
  ["type a = X | Y type b = X | Z let x = X let y = Y", "x : b", "y : a"],

  // Scope
  ["type t = A type t = B let x = B", "scope at «t»: `t` is already defined, at line 1, column 6"],
  ["type t = A | A", "scope at «A»: `A` is already a constructor of this type, at line 1, column 10"],
  ["type t = t list", "scope at «t»: the abbreviation `t` stands for itself"],
  ["type t = A of 'a let x = A 1", "scope at «'a»: the type variable `a` is not a parameter of this declaration"],
  ["type 'a t = A of t", "scope at «t»: the type `t` takes 1 argument, but is given none"],
  [
    "type t = A of integer let f (A x) = x let g = 1",
    "g : int",
    "scope at «integer»: the type `integer` is not defined",
  ],
  ["let f (x : flaot) = x", "scope at «flaot»: the type `flaot` is not defined; did you mean `float`?"],
  ["let f (x, x) = x", "scope at «x»: `x` is already bound, at line 1, column 8"],
  ["let x = 1 and x = 2", "scope at «x»: `x` is already bound, at line 1, column 5"],
  [
    "let f = function (x, _) | (_, y) -> 1",
    "scope at «(x, _) | (_, y)»: `x` must be bound on both sides of this or-pattern",
    "scope at «(x, _) | (_, y)»: `y` must be bound on both sides of this or-pattern",
  ],
  [
    'let f = function (x, 1) | ("s", x) -> x',
    "type at «x»: `x` has the wrong type: it must agree with the other side of the or-pattern",
  ],
  ["let x = List.lenght []", "scope at «List.lenght»: `List.lenght` is not defined; did you mean `List.length`?"],
  [
    "let x = Set.empty",
    "scope at «Set.empty»: modules are not supported, and `Set` is none of the standard ones that hmx knows",
  ],
  ['let s = Format.sprintf "%d%% of %s" 1', "s : string -> string"],

  // A constructor is chosen by the type that is expected
  ["type t = A | B type u = A | C let x : t = A let y = (A : t) let z = A", "x : t", "y : t", "z : u"],
  ["type t = A | B type u = A | C let f (x : t) = match x with A -> 1 | B -> 2", "f : t -> int"],
  ["type t = A | B type u = A | C let f = function B -> 1 | A -> 2 let x = f A", "f : t -> int", "x : int"],
  ["type t = A | B type u = A | C let f : t -> t = function A -> B | B -> A", "f : t -> t"],
  ["type t = A | B type u = A | C let f c : t = if c then A else let d = c in match d with _ -> A", "f : bool -> t"],
  ["type t = A | B type u = A | C type v = V of t let f (V A) = V A", "f : v -> v"],
  ["type a = X | Y type b = X | Z let f (v : a) = match v with X -> 1 | Y -> 2", "f : a -> int"],
  ["type a = X | Y type b = X | Z let f = function Y -> 1 | X -> 2 let x : a = X", "f : a -> int", "x : a"],
  ["type t = None | Other let x : int option = None", "x : int option"],

  // Miscellany
  [
    "let ( + ) = ( +. ) let x = Stdlib.( + ) 1 let y = Stdlib.( *. ) 1. let z = Stdlib.(!)",
    "+ : float -> float -> float",
    "x : int -> int",
    "y : float -> float",
    "z : 'a ref -> 'a",
  ],
  ["let x = Stdlib.max 1 (Stdlib.List.length [])", "x : int"],
  [
    "let x = 4611686018427387905",
    "type at «4611686018427387905»: this number is too large for an `int`, which has 63 bits",
  ],
  [
    "let ( +! ) a b = a + b let ( mod ) a _ = a let x = 1 +! 2",
    "+! : int -> int -> int",
    "mod : 'a -> 'b -> 'a",
    "x : int",
  ],
  ["external f : 'a -> 'a = \"%identity\" let x = (f 1, f true)", "x : int * bool"],
  ["let f x = x x", "type at «x»: the 1st argument of `x` would need an infinite type"],
  ["let f g = (g 1, g true)", "type at «true»: the 1st argument of `g` has the wrong type"],
  ["let x = (::) (1, [])", "x : int list"],
  ["let f (type_ : int) : unit = ignore type_ let g () () = ()", "f : int -> unit", "g : unit -> unit -> unit"],
  ["let f x = begin match x with Some y -> y | None -> 0 end", "f : int option -> int"],
  [
    "let compose f g = fun x -> g (f x) let h = compose succ string_of_int let big a b c d e f g h i j k l m n o p q r s t u v w x y z a1 b1 = ()",
    "compose : ('a -> 'b) -> ('b -> 'c) -> 'a -> 'c",
    "h : int -> string",
    "big : 'a -> 'b -> 'c -> 'd -> 'e -> 'f -> 'g -> 'h -> 'i -> 'j -> 'k -> 'l -> 'm -> 'n -> 'o -> 'p -> 'q -> 'r -> 's -> 't -> 'u -> 'v -> 'w -> 'x -> 'y -> 'z -> 'a1 -> 'b1 -> unit",
  ],
  [
    "let t = ((1, 2), [(1, 2)], (fun x -> x + 1), Some succ, Ok (1, 2))",
    "t : (int * int) * (int * int) list * (int -> int) * (int -> int) option * (int * int, 'a) result",
  ],
  ["let f = fun (x : int) : int -> x", "f : int -> int"],
  ["type t = int * int and u = U of t let f (U p) = p let g (U (a, b)) = a + b", "f : u -> t", "g : u -> int"],
];

/** Where hmx refuses what OCaml accepts. */
export const OUTSIDE_THE_CORE = [
  [
    'let () = Printf.printf "%d" 1',
    "scope at «Printf.printf»: `Printf.printf` needs a format string; format strings are not supported: hmx reads only the core of OCaml",
  ],
];
