let folder = Option.default "" (Sys.getenv_opt "AS_APPLY_RECORD")
let is_on = folder <> ""
let channel = ref None
let encoded text = Sexp.to_string (Sexp.text text)

let write ~source fields =
  let start () =
    let _, out = Filename.open_temp_file ~temp_dir:folder "rocq" ".journal" in
    channel := Some out;
    output_string out (encoded source ^ "\n");
    out
  in
  if is_on then
    try
      let out = match !channel with Some out -> out | None -> start () in
      output_string out (String.concat "\t" fields ^ "\n");
      flush out
    with Sys_error reason -> raise (Engine.Unavailable ("The answers cannot be recorded: " ^ reason ^ "."))

let keep ~source name lines = write ~source ("keep" :: Sexp.to_string name :: lines)
let drop ~source name = write ~source ["drop"; Sexp.to_string name]
let missed ~source text = write ~source ["missed"; encoded text]
