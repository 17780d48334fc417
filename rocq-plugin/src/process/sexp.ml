type t = Atom of string | List of t list

exception Malformed of string

let max_nesting = 16
let malformed reason = raise (Malformed reason)
let tagged tag items = List (Atom tag :: items)
let int n = Atom (string_of_int n)

let excerpt line =
  if String.length line <= 60 then String.escaped line
  else String.escaped (String.sub line 0 60) ^ "..."

let is_digit c = '0' <= c && c <= '9'

let is_plain = function
  | 'A' .. 'Z' | 'a' .. 'z' | '0' .. '9' | '_' | '.' | '-' -> true
  | _ -> false

let text = function
  | "" -> Atom "%"
  | s ->
    let out = Buffer.create (String.length s) in
    let add c =
      if is_plain c then Buffer.add_char out c else Printf.bprintf out "%%%02X" (Char.code c)
    in
    String.iter add s;
    Atom (Buffer.contents out)

let to_int = function
  | Atom s when s <> "" && String.length s < 18 && is_digit s.[0] -> (
    match int_of_string_opt s with Some n when n >= 0 -> n | _ -> malformed "expected a number")
  | _ -> malformed "expected a number"

let to_text = function
  | List _ -> malformed "expected text"
  | Atom "%" -> ""
  | Atom s ->
    let length = String.length s in
    let out = Buffer.create length in
    let escape i =
      match if i + 2 < length then int_of_string_opt ("0x" ^ String.sub s (i + 1) 2) else None with
      | Some code -> Char.chr code
      | None -> malformed "a bad escape in text"
    in
    let rec from i =
      if i < length then
        if s.[i] = '%' then (Buffer.add_char out (escape i); from (i + 3))
        else (Buffer.add_char out s.[i]; from (i + 1))
    in
    from 0;
    Buffer.contents out

let to_string sexp =
  let out = Buffer.create 64 in
  let rec add = function
    | Atom s -> Buffer.add_string out s
    | List items ->
      Buffer.add_char out '(';
      List.iteri (fun i item -> if i > 0 then Buffer.add_char out ' '; add item) items;
      Buffer.add_char out ')'
  in
  add sexp;
  Buffer.contents out

let parse line =
  let length = String.length line in
  let position = ref 0 in
  let fail () = malformed ("not a message: " ^ excerpt line) in
  let skip accept = while !position < length && accept line.[!position] do incr position done in
  let peek () =
    skip (fun c -> c = ' ' || c = '\r');
    if !position < length then line.[!position] else '\n'
  in
  let rec item depth =
    if peek () = '(' && depth < max_nesting then (incr position; items (depth + 1) [])
    else
      let start = !position in
      skip (fun c -> is_plain c || c = '%');
      if !position = start then fail () else Atom (String.sub line start (!position - start))
  and items depth seen =
    if peek () = ')' then (incr position; List (List.rev seen))
    else items depth (item depth :: seen)
  in
  let sexp = item 0 in
  if peek () = '\n' then sexp else fail ()
