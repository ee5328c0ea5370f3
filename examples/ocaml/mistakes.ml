(* Three independent mistakes. What depends on them stays quiet, and the rest is typed. *)
let sum xs = match xs with [] -> 0 | x :: rest -> x + sum rest

let average a b = (a + b) /. 2.0

let greet name = if name <> "" then "hello " ^ name

let report xs = (sum xs, average 1 2)

let twice f x = f (f x)
