(* A small language, its values, and an evaluator. *)
type name = string

type expr =
  | Num of int
  | Var of name
  | Add of expr * expr
  | Fun of name * expr
  | App of expr * expr

type value = Int of int | Closure of name * expr * env
and env = (name * value) list

exception Stuck of string

let lookup (x : name) (env : env) =
  try List.assoc x env with Not_found -> raise (Stuck ("unbound " ^ x))

let rec eval (env : env) = function
  | Num n -> Int n
  | Var x -> lookup x env
  | Fun (x, body) -> Closure (x, body, env)
  | Add (a, b) -> (
      match (eval env a, eval env b) with
      | Int m, Int n -> Int (m + n)
      | Closure _, _ | _, Closure _ -> raise (Stuck "not a number"))
  | App (f, a) -> apply (eval env f) (eval env a)

and apply f v =
  match f with
  | Closure (x, body, env) -> eval ((x, v) :: env) body
  | Int _ -> raise (Stuck "not a function")

let ( >>= ) r f = match r with Ok x -> f x | Error _ as e -> e

let run e = try Ok (eval [] e) with Stuck why -> Error why
