type name = Sexp.t
type line = { body : string; is_new : bool }

type t = {
  path : string;
  lines : (string, line) Hashtbl.t;
  keys : (string, string list) Hashtbl.t;
  mutable warned : bool;
}

let extension = ".as-answers"
let heading = "as-apply answers "
let version = "1"
let max_bytes = 256 * 1024 * 1024
let digits = 12
let sum text = String.sub (Digest.to_hex (Digest.string text)) 0 digits
let digest items = Sexp.Atom (sum (String.concat " " (CList.map Sexp.to_string items)))
let names file key = Option.default [] (Hashtbl.find_opt file.keys key)

let insert file ~is_new name body =
  let prefix = "(answer " in
  Hashtbl.replace file.lines name { body; is_new };
  if String.starts_with ~prefix body && String.length body > String.length prefix + digits then
    let key = String.sub body (String.length prefix) digits in
    Hashtbl.replace file.keys key (List.sort_uniq compare (name :: names file key))

let complain file problem =
  if not file.warned then begin
    file.warned <- true;
    Compat.warn (Errors.lines (Printf.sprintf "%s %s.\nThe calls that it does not answer go to the engine. \
                                               To mend it, run as-apply record again." file.path problem))
  end

(* Returns what is wrong. Git may have changed the ends of lines, and an editor may have added a byte order mark. *)
let load file contents =
  let mark = "\xef\xbb\xbf" and after count text = String.sub text count (String.length text - count) in
  let contents = if String.starts_with ~prefix:mark contents then after (String.length mark) contents else contents in
  let is_sound line =
    let sound = String.length line > digits && line.[digits] = ' ' && sum (after (digits + 1) line) = String.sub line 0 digits in
    if sound then insert file ~is_new:false (String.sub line 0 digits) (after (digits + 1) line);
    sound
  in
  match List.filter (( <> ) "") (CList.map String.trim (String.split_on_char '\n' contents)) with
  | first :: lines when first = heading ^ version -> (
    match List.filter (fun line -> not (is_sound line)) lines with
    | ["end"] -> None
    | others -> Some (if List.mem "end" others then "has a damaged line" else "is cut short"))
  | first :: _ when String.starts_with ~prefix:heading first ->
    Some (Printf.sprintf "has format %s, and this release reads format %s" (Sexp.excerpt (after (String.length heading) first)) version)
  | _ -> Some "is not a file of recorded answers"

let is_near source =
  try Array.exists (String.ends_with ~suffix:extension) (Sys.readdir (Filename.dirname source)) with Sys_error _ -> false

let latest = ref None

let read sources =
  let stat path = try Some (Unix.stat path) with Unix.Unix_error _ -> None in
  let path = List.find_opt Sys.file_exists (List.map (fun source -> Filename.remove_extension source ^ extension) sources) in
  let status = Option.bind path stat in
  let stamp = (sources, path, Option.map (fun (s : Unix.stats) -> (s.st_ino, s.st_size, s.st_mtime)) status) in
  match !latest with
  | Some (seen, file) when seen = stamp -> file
  | _ ->
    let file = { path = Option.default "" path; lines = Hashtbl.create 64; keys = Hashtbl.create 64; warned = false } in
    let problem =
      match status with
      | None -> None
      | Some { st_size; _ } when st_size > max_bytes -> Some "is larger than the limit of 256 MiB"
      | Some _ -> Option.cata (load file) (Some "cannot be read") (Source.contents file.path)
    in
    latest := Some (stamp, file);
    Option.iter (complain file) problem;
    file

let is_empty file = Hashtbl.length file.lines = 0
let line file name = Hashtbl.find_opt file.lines (Sexp.to_string name)
let mem file name = Option.has_some (line file name)
let answers file ~key = List.filter (mem file) (List.map (fun name -> Sexp.Atom name) (names file (Sexp.to_string key)))
let find file name = Option.map (fun line -> Sexp.parse line.body) (line file name)
let text file name = Option.cata (fun line -> Sexp.to_string name ^ " " ^ line.body) "" (line file name)
let is_new file name = Option.cata (fun line -> line.is_new) false (line file name)
let remove file name = Hashtbl.remove file.lines (Sexp.to_string name)

let add file sexp =
  let body = Sexp.to_string sexp in
  insert file ~is_new:true (sum body) body;
  Sexp.Atom (sum body)
