(* The relaxed value restriction. *)
let cache = ref []

let none = List.rev []

let lengths = List.map List.length

let counter =
  let count = ref 0 in
  fun () -> incr count; !count

let seen = ref []

let remember x = if not (List.mem x !seen) then seen := x :: !seen

let () = remember "first"
