open Names

type answer = { name : Answer_file.name; facts : Answer_file.name list; result : Exchange.result }

exception Differs

let () = CErrors.register_handler (function Differs -> Some (Pp.str "The answer names a global that has no path.") | _ -> None)

let library () = DirPath.to_string (Lib.library_dp ())

(* The file's own library is "_", so that it may be renamed. Rocq 9 has moved a part of [List]. *)
let spell name =
  let moved (prefix, target) =
    let rest () = String.sub name (String.length prefix) (String.length name - String.length prefix) in
    if String.starts_with ~prefix:(prefix ^ ".") (name ^ ".") then Some (target ^ rest ()) else None
  in
  Option.default name (List.find_map moved [(library (), "_"); ("Coq.Lists.ListDef", "Coq.Lists.List")])

(* The table of names lists a global under its label even where a section or a functor changes its path.
   It lacks the lemmas that [abstract] has made in the current proof. *)
let locate env path label =
  let label = Sexp.to_text label in
  if label = "" || not (Id.is_valid label) then raise Differs;
  let id = Id.of_string label in
  let own = Constant.make1 (Compat.kernel_name (Lib.current_mp ()) id) in
  let unlisted = if Environ.mem_constant own env then [GlobRef.ConstRef own] else [] in
  let is_meant global = spell (Memory.name env global) = Sexp.to_text path ^ "." ^ label in
  match List.find_opt is_meant (Nametab.locate_all (Libnames.qualid_of_ident id) @ unlisted) with
  | Some global -> global
  | None -> raise Differs

let said call items =
  Memory.delivered (Encode.memory call);
  Answer_file.digest items

let key exchange =
  let call, items = Exchange.opening (Memory.create ~spell ()) exchange in
  said call (List.filter (function Sexp.List (Atom "place" :: _) -> false | item -> not (Exchange.is_observer item)) items)

(* The digest of the answers to a group of questions, and what tells when they change. *)
let consult ({ env; sigma; _ } : Exchange.t) path questions =
  let memory = Memory.create ~spell () in
  let call = Encode.create memory env sigma in
  let answer = function
    | word :: label :: rest when path <> Sexp.text "" ->
      Questions.answer call (List (word :: Sexp.int (Memory.symbol memory env (locate env path label)) :: rest))
    | words -> Questions.answer call (List words)
  in
  let answers question =
    match match question with Sexp.List words -> List.rev words | Atom _ -> [] with
    | List ends :: start -> CList.map (fun last -> Sexp.List (answer (List.rev (last :: start)))) ends
    | _ -> Sexp.malformed "expected questions"
  in
  let values = List.concat_map answers questions in
  (said call (Nodes.flush (Encode.nodes call) :: values), memory)

(* An editor may check several libraries in one process. *)
let confirmed : (string * Answer_file.name, Memory.t) Hashtbl.t = Hashtbl.create 16

let confirm file (exchange : Exchange.t) name =
  if not (Answer_file.mem file name) then raise Differs;
  match Hashtbl.find_opt confirmed (library (), name) with
  | Some memory when not (Memory.is_stale memory exchange.env) -> ()
  | _ -> (
    match Answer_file.find file name with
    | Some (List (Atom "facts" :: digest :: path :: questions)) ->
      let now, memory = consult exchange path questions in
      if now = digest then Hashtbl.replace confirmed (library (), name) memory else raise Differs
    | _ -> Sexp.malformed "expected facts")

let table nodes =
  let node : Sexp.t -> Sexp.t = function
    | Atom _ as symbol -> Sexp.tagged "global" [symbol]
    | List (Atom head :: _ as parts) when head.[0] <= '9' -> Sexp.tagged "app" parts
    | other -> other
  in
  Sexp.tagged "terms" (CList.map node nodes)

(* Returns the messages too, with the digests that they lacked. *)
let play (exchange : Exchange.t) modules messages =
  let globals : Sexp.t -> _ = function
    | List (path :: labels) -> CList.map (locate exchange.env path) labels
    | _ -> Sexp.malformed "expected a module"
  in
  let call, _ = Exchange.opening (Memory.create ~spell ~known:(List.concat_map globals modules) ()) exchange in
  Memory.delivered (Encode.memory call);
  let rec from played : Sexp.t list -> _ = function
    | [List (List nodes :: result :: fields) as last] ->
      ({ Exchange.call; table = table nodes; result; fields }, List.rev (last :: played))
    | List (List nodes :: question :: expected) :: rest ->
      let digest = said call (Exchange.tell call exchange ~table:(table nodes) question) in
      if List.exists (( <> ) digest) expected then raise Differs;
      from (Sexp.List [List nodes; question; digest] :: played) rest
    | _ -> Sexp.malformed "expected a message"
  in
  from [] messages

let find file exchange =
  let serve name () =
    match Answer_file.find file name with
    | Some (List (_ :: _ :: List facts :: List modules :: messages)) ->
      List.iter (confirm file exchange) facts;
      { name; facts; result = fst (play exchange modules messages) }
    | _ -> Sexp.malformed "expected an answer"
  in
  let attempt name =
    match Errors.attempt (serve name) with
    | Ok answer -> Some answer
    | Error (Sexp.Malformed _) -> Answer_file.complain file "has a malformed line"; None
    | Error _ -> None
  in
  if Answer_file.is_empty file then None else List.find_map attempt (Answer_file.answers file ~key:(key exchange))

let add file exchange : Sexp.t list -> answer = function
  | List (Atom "facts" :: groups) :: List modules :: messages ->
    let respell : Sexp.t -> _ = function
      | List (path :: items) -> (Sexp.text (spell (Sexp.to_text path)), items)
      | _ -> Sexp.malformed "expected a module"
    in
    let fact (path, questions) =
      Answer_file.add file (Sexp.tagged "facts" (fst (consult exchange path questions) :: path :: questions))
    in
    let facts = List.map (fun group -> fact (respell group)) groups in
    let modules = List.map (fun (path, labels) -> Sexp.List (path :: labels)) (List.map respell modules) in
    let result, messages = play exchange modules messages in
    { name = Answer_file.add file (Sexp.tagged "answer" (key exchange :: List facts :: List modules :: messages)); facts; result }
  | _ -> Sexp.malformed "expected a recording"
