(* The common values of OCaml's standard library, by their full names.

   A declaration is parsed only when a program uses it, so each must stay on one line. *)

type int
type float
type char
type string
type bytes
type unit
type exn
type in_channel
type out_channel
type 'a array
type 'a ref
type bool = false | true
type 'a list = (::) of 'a * 'a list
type 'a option = None | Some of 'a
type ('a, 'b) result = Ok of 'a | Error of 'b
type ('a, 'b) Hashtbl.t
type 'a Stack.t
type 'a Queue.t
type 'a Seq.t
type Buffer.t
type String.t = string
type Char.t = char
type Float.t = float

exception Exit
exception Not_found
exception Division_by_zero
exception End_of_file
exception Stack_overflow
exception Out_of_memory
exception Failure of string
exception Invalid_argument of string
exception Sys_error of string
exception Match_failure of (string * int * int)
exception Assert_failure of (string * int * int)
exception Stack.Empty
exception Queue.Empty

(* Comparison and truth *)

val ( = ) : 'a -> 'a -> bool
val ( <> ) : 'a -> 'a -> bool
val ( < ) : 'a -> 'a -> bool
val ( > ) : 'a -> 'a -> bool
val ( <= ) : 'a -> 'a -> bool
val ( >= ) : 'a -> 'a -> bool
val ( == ) : 'a -> 'a -> bool
val ( != ) : 'a -> 'a -> bool
val compare : 'a -> 'a -> int
val min : 'a -> 'a -> 'a
val max : 'a -> 'a -> 'a
val not : bool -> bool
val ( && ) : bool -> bool -> bool
val ( || ) : bool -> bool -> bool
val ( & ) : bool -> bool -> bool
val ( or ) : bool -> bool -> bool

(* Functions, pairs, references and exceptions *)

val ( |> ) : 'a -> ('a -> 'b) -> 'b
val ( @@ ) : ('a -> 'b) -> 'a -> 'b
val ignore : 'a -> unit
val fst : 'a * 'b -> 'a
val snd : 'a * 'b -> 'b
val ref : 'a -> 'a ref
val ( ! ) : 'a ref -> 'a
val ( := ) : 'a ref -> 'a -> unit
val incr : int ref -> unit
val decr : int ref -> unit
val raise : exn -> 'a
val raise_notrace : exn -> 'a
val failwith : string -> 'a
val invalid_arg : string -> 'a
val exit : int -> 'a
val at_exit : (unit -> unit) -> unit

(* Numbers *)

val ( + ) : int -> int -> int
val ( - ) : int -> int -> int
val ( * ) : int -> int -> int
val ( / ) : int -> int -> int
val ( mod ) : int -> int -> int
val ( land ) : int -> int -> int
val ( lor ) : int -> int -> int
val ( lxor ) : int -> int -> int
val ( lsl ) : int -> int -> int
val ( lsr ) : int -> int -> int
val ( asr ) : int -> int -> int
val ( ~- ) : int -> int
val ( ~+ ) : int -> int
val succ : int -> int
val pred : int -> int
val abs : int -> int
val lnot : int -> int
val max_int : int
val min_int : int
val ( +. ) : float -> float -> float
val ( -. ) : float -> float -> float
val ( *. ) : float -> float -> float
val ( /. ) : float -> float -> float
val ( ** ) : float -> float -> float
val atan2 : float -> float -> float
val hypot : float -> float -> float
val mod_float : float -> float -> float
val copysign : float -> float -> float
val ( ~-. ) : float -> float
val ( ~+. ) : float -> float
val sqrt : float -> float
val exp : float -> float
val expm1 : float -> float
val log : float -> float
val log10 : float -> float
val log1p : float -> float
val cos : float -> float
val sin : float -> float
val tan : float -> float
val acos : float -> float
val asin : float -> float
val atan : float -> float
val cosh : float -> float
val sinh : float -> float
val tanh : float -> float
val atanh : float -> float
val asinh : float -> float
val acosh : float -> float
val ceil : float -> float
val floor : float -> float
val abs_float : float -> float
val infinity : float
val neg_infinity : float
val nan : float
val max_float : float
val min_float : float
val epsilon_float : float
val modf : float -> float * float
val frexp : float -> float * int
val ldexp : float -> int -> float

(* Conversions and concatenation *)

val float : int -> float
val float_of_int : int -> float
val truncate : float -> int
val int_of_float : float -> int
val int_of_char : char -> int
val char_of_int : int -> char
val string_of_int : int -> string
val string_of_float : float -> string
val string_of_bool : bool -> string
val int_of_string : string -> int
val float_of_string : string -> float
val bool_of_string : string -> bool
val int_of_string_opt : string -> int option
val float_of_string_opt : string -> float option
val bool_of_string_opt : string -> bool option
val ( ^ ) : string -> string -> string
val ( @ ) : 'a list -> 'a list -> 'a list

(* Input and output *)

val print_string : string -> unit
val print_endline : string -> unit
val prerr_string : string -> unit
val prerr_endline : string -> unit
val print_int : int -> unit
val prerr_int : int -> unit
val print_float : float -> unit
val prerr_float : float -> unit
val print_char : char -> unit
val prerr_char : char -> unit
val print_newline : unit -> unit
val prerr_newline : unit -> unit
val flush_all : unit -> unit
val read_line : unit -> string
val read_int : unit -> int
val read_int_opt : unit -> int option
val read_float : unit -> float
val stdin : in_channel
val stdout : out_channel
val stderr : out_channel
val open_in : string -> in_channel
val open_out : string -> out_channel
val close_in : in_channel -> unit
val close_out : out_channel -> unit
val flush : out_channel -> unit
val input_line : in_channel -> string
val input_char : in_channel -> char
val output_string : out_channel -> string -> unit
val output_char : out_channel -> char -> unit
val print_bytes : bytes -> unit
val prerr_bytes : bytes -> unit
val read_float_opt : unit -> float option
val open_out_bin : string -> out_channel
val output_bytes : out_channel -> bytes -> unit
val output : out_channel -> bytes -> int -> int -> unit
val output_substring : out_channel -> string -> int -> int -> unit
val output_byte : out_channel -> int -> unit
val output_binary_int : out_channel -> int -> unit
val output_value : out_channel -> 'a -> unit
val seek_out : out_channel -> int -> unit
val pos_out : out_channel -> int
val out_channel_length : out_channel -> int
val close_out_noerr : out_channel -> unit
val set_binary_mode_out : out_channel -> bool -> unit
val open_in_bin : string -> in_channel
val input : in_channel -> bytes -> int -> int -> int
val really_input : in_channel -> bytes -> int -> int -> unit
val really_input_string : in_channel -> int -> string
val input_byte : in_channel -> int
val input_binary_int : in_channel -> int
val input_value : in_channel -> 'a
val seek_in : in_channel -> int -> unit
val pos_in : in_channel -> int
val in_channel_length : in_channel -> int
val close_in_noerr : in_channel -> unit
val set_binary_mode_in : in_channel -> bool -> unit

(* List *)

val List.length : 'a list -> int
val List.compare_lengths : 'a list -> 'b list -> int
val List.compare_length_with : 'a list -> int -> int
val List.cons : 'a -> 'a list -> 'a list
val List.hd : 'a list -> 'a
val List.tl : 'a list -> 'a list
val List.rev : 'a list -> 'a list
val List.nth : 'a list -> int -> 'a
val List.nth_opt : 'a list -> int -> 'a option
val List.init : int -> (int -> 'a) -> 'a list
val List.append : 'a list -> 'a list -> 'a list
val List.rev_append : 'a list -> 'a list -> 'a list
val List.concat : 'a list list -> 'a list
val List.flatten : 'a list list -> 'a list
val List.equal : ('a -> 'a -> bool) -> 'a list -> 'a list -> bool
val List.compare : ('a -> 'a -> int) -> 'a list -> 'a list -> int
val List.iter : ('a -> unit) -> 'a list -> unit
val List.iteri : (int -> 'a -> unit) -> 'a list -> unit
val List.map : ('a -> 'b) -> 'a list -> 'b list
val List.rev_map : ('a -> 'b) -> 'a list -> 'b list
val List.mapi : (int -> 'a -> 'b) -> 'a list -> 'b list
val List.filter_map : ('a -> 'b option) -> 'a list -> 'b list
val List.concat_map : ('a -> 'b list) -> 'a list -> 'b list
val List.fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b list -> 'a * 'c list
val List.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a
val List.fold_right : ('a -> 'b -> 'b) -> 'a list -> 'b -> 'b
val List.iter2 : ('a -> 'b -> unit) -> 'a list -> 'b list -> unit
val List.map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val List.rev_map2 : ('a -> 'b -> 'c) -> 'a list -> 'b list -> 'c list
val List.fold_left2 : ('a -> 'b -> 'c -> 'a) -> 'a -> 'b list -> 'c list -> 'a
val List.fold_right2 : ('a -> 'b -> 'c -> 'c) -> 'a list -> 'b list -> 'c -> 'c
val List.for_all : ('a -> bool) -> 'a list -> bool
val List.exists : ('a -> bool) -> 'a list -> bool
val List.for_all2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val List.exists2 : ('a -> 'b -> bool) -> 'a list -> 'b list -> bool
val List.mem : 'a -> 'a list -> bool
val List.memq : 'a -> 'a list -> bool
val List.find : ('a -> bool) -> 'a list -> 'a
val List.find_opt : ('a -> bool) -> 'a list -> 'a option
val List.find_map : ('a -> 'b option) -> 'a list -> 'b option
val List.filter : ('a -> bool) -> 'a list -> 'a list
val List.find_all : ('a -> bool) -> 'a list -> 'a list
val List.filteri : (int -> 'a -> bool) -> 'a list -> 'a list
val List.partition : ('a -> bool) -> 'a list -> 'a list * 'a list
val List.assoc : 'a -> ('a * 'b) list -> 'b
val List.assq : 'a -> ('a * 'b) list -> 'b
val List.assoc_opt : 'a -> ('a * 'b) list -> 'b option
val List.assq_opt : 'a -> ('a * 'b) list -> 'b option
val List.mem_assoc : 'a -> ('a * 'b) list -> bool
val List.mem_assq : 'a -> ('a * 'b) list -> bool
val List.remove_assoc : 'a -> ('a * 'b) list -> ('a * 'b) list
val List.remove_assq : 'a -> ('a * 'b) list -> ('a * 'b) list
val List.split : ('a * 'b) list -> 'a list * 'b list
val List.combine : 'a list -> 'b list -> ('a * 'b) list
val List.sort : ('a -> 'a -> int) -> 'a list -> 'a list
val List.stable_sort : ('a -> 'a -> int) -> 'a list -> 'a list
val List.fast_sort : ('a -> 'a -> int) -> 'a list -> 'a list
val List.sort_uniq : ('a -> 'a -> int) -> 'a list -> 'a list
val List.to_seq : 'a list -> 'a Seq.t
val List.of_seq : 'a Seq.t -> 'a list
val List.merge : ('a -> 'a -> int) -> 'a list -> 'a list -> 'a list

(* String *)

val String.length : string -> int
val String.get : string -> int -> char
val String.make : int -> char -> string
val String.init : int -> (int -> char) -> string
val String.empty : string
val String.sub : string -> int -> int -> string
val String.concat : string -> string list -> string
val String.cat : string -> string -> string
val String.equal : String.t -> String.t -> bool
val String.compare : String.t -> String.t -> int
val String.contains : string -> char -> bool
val String.contains_from : string -> int -> char -> bool
val String.index : string -> char -> int
val String.rindex : string -> char -> int
val String.index_opt : string -> char -> int option
val String.rindex_opt : string -> char -> int option
val String.index_from : string -> int -> char -> int
val String.rindex_from : string -> int -> char -> int
val String.index_from_opt : string -> int -> char -> int option
val String.rindex_from_opt : string -> int -> char -> int option
val String.split_on_char : char -> string -> string list
val String.map : (char -> char) -> string -> string
val String.mapi : (int -> char -> char) -> string -> string
val String.iter : (char -> unit) -> string -> unit
val String.iteri : (int -> char -> unit) -> string -> unit
val String.fold_left : ('a -> char -> 'a) -> 'a -> string -> 'a
val String.fold_right : (char -> 'a -> 'a) -> string -> 'a -> 'a
val String.for_all : (char -> bool) -> string -> bool
val String.exists : (char -> bool) -> string -> bool
val String.to_seq : String.t -> char Seq.t
val String.of_seq : char Seq.t -> String.t
val String.trim : string -> string
val String.escaped : string -> string
val String.uppercase_ascii : string -> string
val String.lowercase_ascii : string -> string
val String.capitalize_ascii : string -> string
val String.uncapitalize_ascii : string -> string
val String.uppercase : string -> string
val String.lowercase : string -> string
val String.capitalize : string -> string
val String.uncapitalize : string -> string
val String.of_bytes : bytes -> string
val String.to_bytes : string -> bytes
val String.rcontains_from : string -> int -> char -> bool
val String.to_seqi : String.t -> (int * char) Seq.t
val String.blit : string -> int -> bytes -> int -> int -> unit

(* Char *)

val Char.code : char -> int
val Char.chr : int -> char
val Char.escaped : char -> string
val Char.lowercase_ascii : char -> char
val Char.uppercase_ascii : char -> char
val Char.lowercase : char -> char
val Char.uppercase : char -> char
val Char.compare : Char.t -> Char.t -> int
val Char.equal : Char.t -> Char.t -> bool

(* Array *)

val Array.length : 'a array -> int
val Array.get : 'a array -> int -> 'a
val Array.set : 'a array -> int -> 'a -> unit
val Array.make : int -> 'a -> 'a array
val Array.init : int -> (int -> 'a) -> 'a array
val Array.make_matrix : int -> int -> 'a -> 'a array array
val Array.append : 'a array -> 'a array -> 'a array
val Array.concat : 'a array list -> 'a array
val Array.sub : 'a array -> int -> int -> 'a array
val Array.copy : 'a array -> 'a array
val Array.fill : 'a array -> int -> int -> 'a -> unit
val Array.blit : 'a array -> int -> 'a array -> int -> int -> unit
val Array.to_list : 'a array -> 'a list
val Array.of_list : 'a list -> 'a array
val Array.iter : ('a -> unit) -> 'a array -> unit
val Array.iteri : (int -> 'a -> unit) -> 'a array -> unit
val Array.map : ('a -> 'b) -> 'a array -> 'b array
val Array.mapi : (int -> 'a -> 'b) -> 'a array -> 'b array
val Array.map2 : ('a -> 'b -> 'c) -> 'a array -> 'b array -> 'c array
val Array.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b array -> 'a
val Array.fold_right : ('b -> 'a -> 'a) -> 'b array -> 'a -> 'a
val Array.for_all : ('a -> bool) -> 'a array -> bool
val Array.exists : ('a -> bool) -> 'a array -> bool
val Array.mem : 'a -> 'a array -> bool
val Array.sort : ('a -> 'a -> int) -> 'a array -> unit
val Array.stable_sort : ('a -> 'a -> int) -> 'a array -> unit
val Array.create_float : int -> float array
val Array.fold_left_map : ('a -> 'b -> 'a * 'c) -> 'a -> 'b array -> 'a * 'c array
val Array.iter2 : ('a -> 'b -> unit) -> 'a array -> 'b array -> unit
val Array.for_all2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
val Array.exists2 : ('a -> 'b -> bool) -> 'a array -> 'b array -> bool
val Array.memq : 'a -> 'a array -> bool
val Array.find_opt : ('a -> bool) -> 'a array -> 'a option
val Array.find_map : ('a -> 'b option) -> 'a array -> 'b option
val Array.split : ('a * 'b) array -> 'a array * 'b array
val Array.combine : 'a array -> 'b array -> ('a * 'b) array
val Array.fast_sort : ('a -> 'a -> int) -> 'a array -> unit
val Array.to_seq : 'a array -> 'a Seq.t
val Array.to_seqi : 'a array -> (int * 'a) Seq.t
val Array.of_seq : 'a Seq.t -> 'a array

(* Option *)

val Option.none : 'a option
val Option.some : 'a -> 'a option
val Option.get : 'a option -> 'a
val Option.bind : 'a option -> ('a -> 'b option) -> 'b option
val Option.join : 'a option option -> 'a option
val Option.map : ('a -> 'b) -> 'a option -> 'b option
val Option.iter : ('a -> unit) -> 'a option -> unit
val Option.is_none : 'a option -> bool
val Option.is_some : 'a option -> bool
val Option.to_list : 'a option -> 'a list
val Option.equal : ('a -> 'a -> bool) -> 'a option -> 'a option -> bool
val Option.compare : ('a -> 'a -> int) -> 'a option -> 'a option -> int
val Option.to_seq : 'a option -> 'a Seq.t

(* Result *)

val Result.bind : ('a, 'e) result -> ('a -> ('b, 'e) result) -> ('b, 'e) result
val Result.map : ('a -> 'b) -> ('a, 'e) result -> ('b, 'e) result
val Result.map_error : ('e -> 'f) -> ('a, 'e) result -> ('a, 'f) result
val Result.get_ok : ('a, 'e) result -> 'a
val Result.is_ok : ('a, 'e) result -> bool
val Result.is_error : ('a, 'e) result -> bool
val Result.to_option : ('a, 'e) result -> 'a option
val Result.ok : 'a -> ('a, 'e) result
val Result.error : 'e -> ('a, 'e) result
val Result.get_error : ('a, 'e) result -> 'e
val Result.join : (('a, 'e) result, 'e) result -> ('a, 'e) result
val Result.iter : ('a -> unit) -> ('a, 'e) result -> unit
val Result.iter_error : ('e -> unit) -> ('a, 'e) result -> unit
val Result.to_list : ('a, 'e) result -> 'a list
val Result.to_seq : ('a, 'e) result -> 'a Seq.t

(* Hashtbl *)

val Hashtbl.create : int -> ('a, 'b) Hashtbl.t
val Hashtbl.add : ('a, 'b) Hashtbl.t -> 'a -> 'b -> unit
val Hashtbl.replace : ('a, 'b) Hashtbl.t -> 'a -> 'b -> unit
val Hashtbl.find : ('a, 'b) Hashtbl.t -> 'a -> 'b
val Hashtbl.find_opt : ('a, 'b) Hashtbl.t -> 'a -> 'b option
val Hashtbl.find_all : ('a, 'b) Hashtbl.t -> 'a -> 'b list
val Hashtbl.mem : ('a, 'b) Hashtbl.t -> 'a -> bool
val Hashtbl.remove : ('a, 'b) Hashtbl.t -> 'a -> unit
val Hashtbl.clear : ('a, 'b) Hashtbl.t -> unit
val Hashtbl.reset : ('a, 'b) Hashtbl.t -> unit
val Hashtbl.copy : ('a, 'b) Hashtbl.t -> ('a, 'b) Hashtbl.t
val Hashtbl.length : ('a, 'b) Hashtbl.t -> int
val Hashtbl.iter : ('a -> 'b -> unit) -> ('a, 'b) Hashtbl.t -> unit
val Hashtbl.fold : ('a -> 'b -> 'c -> 'c) -> ('a, 'b) Hashtbl.t -> 'c -> 'c
val Hashtbl.hash : 'a -> int

(* Stack and Queue *)

val Stack.create : unit -> 'a Stack.t
val Stack.push : 'a -> 'a Stack.t -> unit
val Stack.pop : 'a Stack.t -> 'a
val Stack.top : 'a Stack.t -> 'a
val Stack.is_empty : 'a Stack.t -> bool
val Stack.length : 'a Stack.t -> int
val Stack.iter : ('a -> unit) -> 'a Stack.t -> unit
val Queue.create : unit -> 'a Queue.t
val Queue.add : 'a -> 'a Queue.t -> unit
val Queue.push : 'a -> 'a Queue.t -> unit
val Queue.take : 'a Queue.t -> 'a
val Queue.pop : 'a Queue.t -> 'a
val Queue.peek : 'a Queue.t -> 'a
val Queue.is_empty : 'a Queue.t -> bool
val Queue.length : 'a Queue.t -> int
val Queue.iter : ('a -> unit) -> 'a Queue.t -> unit

(* Bytes and Buffer *)

val Bytes.create : int -> bytes
val Bytes.make : int -> char -> bytes
val Bytes.length : bytes -> int
val Bytes.get : bytes -> int -> char
val Bytes.set : bytes -> int -> char -> unit
val Bytes.of_string : string -> bytes
val Bytes.to_string : bytes -> string
val Buffer.create : int -> Buffer.t
val Buffer.add_char : Buffer.t -> char -> unit
val Buffer.add_string : Buffer.t -> string -> unit
val Buffer.contents : Buffer.t -> string
val Buffer.length : Buffer.t -> int
val Buffer.clear : Buffer.t -> unit

(* The rest *)

val Fun.id : 'a -> 'a
val Fun.const : 'a -> 'b -> 'a
val Fun.flip : ('a -> 'b -> 'c) -> 'b -> 'a -> 'c
val Fun.negate : ('a -> bool) -> 'a -> bool
val Seq.empty : 'a Seq.t
val Seq.return : 'a -> 'a Seq.t
val Seq.cons : 'a -> 'a Seq.t -> 'a Seq.t
val Seq.append : 'a Seq.t -> 'a Seq.t -> 'a Seq.t
val Seq.map : ('a -> 'b) -> 'a Seq.t -> 'b Seq.t
val Seq.filter : ('a -> bool) -> 'a Seq.t -> 'a Seq.t
val Seq.filter_map : ('a -> 'b option) -> 'a Seq.t -> 'b Seq.t
val Seq.concat : 'a Seq.t Seq.t -> 'a Seq.t
val Seq.flat_map : ('a -> 'b Seq.t) -> 'a Seq.t -> 'b Seq.t
val Seq.concat_map : ('a -> 'b Seq.t) -> 'a Seq.t -> 'b Seq.t
val Seq.fold_left : ('a -> 'b -> 'a) -> 'a -> 'b Seq.t -> 'a
val Seq.iter : ('a -> unit) -> 'a Seq.t -> unit
val Seq.unfold : ('b -> ('a * 'b) option) -> 'b -> 'a Seq.t
val Bool.not : bool -> bool
val Bool.equal : bool -> bool -> bool
val Bool.compare : bool -> bool -> int
val Bool.to_int : bool -> int
val Bool.to_float : bool -> float
val Bool.to_string : bool -> string
val Int.abs : int -> int
val Int.compare : int -> int -> int
val Int.min : int -> int -> int
val Int.max : int -> int -> int
val Int.equal : int -> int -> bool
val Int.to_string : int -> string
val Int.zero : int
val Int.one : int
val Int.minus_one : int
val Int.neg : int -> int
val Int.add : int -> int -> int
val Int.sub : int -> int -> int
val Int.mul : int -> int -> int
val Int.div : int -> int -> int
val Int.rem : int -> int -> int
val Int.succ : int -> int
val Int.pred : int -> int
val Int.max_int : int
val Int.min_int : int
val Int.logand : int -> int -> int
val Int.logor : int -> int -> int
val Int.logxor : int -> int -> int
val Int.lognot : int -> int
val Int.shift_left : int -> int -> int
val Int.shift_right : int -> int -> int
val Int.shift_right_logical : int -> int -> int
val Int.to_float : int -> float
val Int.of_float : float -> int
val Float.pi : float
val Float.abs : float -> float
val Float.round : float -> float
val Float.sqrt : float -> float
val Float.pow : float -> float -> float
val Float.min : Float.t -> Float.t -> Float.t
val Float.max : float -> float -> float
val Float.of_int : int -> float
val Float.to_int : float -> int
val Float.to_string : float -> string
val Random.init : int -> unit
val Random.self_init : unit -> unit
val Random.int : int -> int
val Random.float : float -> float
val Random.bool : unit -> bool
val Sys.argv : string array
val Sys.time : unit -> float
val Printexc.to_string : exn -> string
