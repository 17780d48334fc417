let key word = ["AsApply"; word]
let budget = Compat.int_option (key "Budget") 200_000
let solutions = Compat.int_option (key "Solutions") 16
let timeout = Compat.int_option (key "Timeout") 60
let extensionality = Compat.bool_option (key "Extensionality") false
let dump = Compat.string_option (key "Dump") "" ~check:ignore

let strategy =
  let check = function
    | "search" | "paper" -> ()
    | _ -> CErrors.user_err (Pp.str "The strategy is \"search\" or \"paper\".")
  in
  Compat.string_option (key "Strategy") "search" ~check

let tracing, debug = CDebug.create_full ~name:"as_apply" ()
let max_solutions () = max 1 (solutions ())
let patience () = if timeout () <= 0 then infinity else float (timeout ())

(* Rocq may have changed its directory since the engine started. *)
let dump_folder () =
  match if dump () <> "" then dump () else Option.default "" (Sys.getenv_opt "AS_APPLY_DUMP") with
  | "" -> None
  | folder when Filename.is_relative folder -> Some (Filename.concat (Sys.getcwd ()) folder)
  | folder -> Some folder

let fields () =
  let flag name is_set = if is_set then [Sexp.tagged name []] else [] in
  [Sexp.tagged "budget" [Sexp.int (max 0 (budget ()))]; Sexp.tagged "strategy" [Atom (strategy ())]]
  @ [Sexp.tagged "unifier" []]
  @ flag "extensionality" (extensionality ())
  @ flag "trace" (CDebug.get_flag tracing)
  @ Option.cata (fun folder -> [Sexp.tagged "dump" [Sexp.text folder]]) [] (dump_folder ())

let stopwatch stage =
  let start = Unix.gettimeofday () in
  fun () ->
    debug (fun () -> Pp.str (Printf.sprintf "(micros (%s %.0f))" stage (1e6 *. (Unix.gettimeofday () -. start))))
