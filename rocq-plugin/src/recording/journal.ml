let path = Option.default "" (Sys.getenv_opt "AS_APPLY_RECORD")
let is_on = path <> ""
let channel = lazy (open_out_gen [Open_append; Open_creat; Open_binary] 0o644 path)

let write fields =
  if is_on then
    try Printf.fprintf (Lazy.force channel) "%s\n%!" (String.concat "\t" fields)
    with Sys_error reason -> raise (Engine.Unavailable ("The answers cannot be recorded: " ^ reason ^ "."))

let keep name lines = write ("keep" :: Sexp.to_string name :: lines)
let drop name = write ["drop"; Sexp.to_string name]
let missed call = write ["missed"; Sexp.to_string (Sexp.text call)]
