open Names

type state = {
  count : int;
  numbers : int Compat.Globals.t;
  globals : GlobRef.t Int.Map.t;
  facts : (Environ.env -> bool) list;
  undelivered : Sexp.t list;
}

(* The state changes by one assignment, so that no interrupt leaves it half changed. *)
type t = { spell : string -> string; mutable state : state }

let add global state =
  { state with count = state.count + 1; numbers = Compat.Globals.add global state.count state.numbers;
               globals = Int.Map.add state.count global state.globals }

let create ?(spell = Fun.id) ?(known = []) () =
  let empty = { count = 0; numbers = Compat.Globals.empty; globals = Int.Map.empty; facts = []; undelivered = [] } in
  { spell; state = List.fold_left (Fun.flip add) empty known }

let remember memory fact = memory.state <- { memory.state with facts = fact :: memory.state.facts }

(* A redefinition allocates a new declaration, so physical equality tells it from the old one. *)
let watch memory env global =
  let unchanged exists find =
    let seen = find env in
    remember memory (fun env -> exists env && find env == seen)
  in
  match global with
  | GlobRef.ConstRef c -> unchanged (Environ.mem_constant c) (Environ.lookup_constant c)
  | IndRef (block, _) -> unchanged (Environ.mem_mind block) (Environ.lookup_mind block)
  | ConstructRef _ -> ()
  | VarRef id ->
    let find _ = try Some (Global.lookup_named id) with Not_found -> None in
    let seen = find env in
    remember memory (fun env -> Option.equal ( == ) (find env) seen)

let name env global =
  let within ind label =
    let label = label (snd (Inductive.lookup_mind_specif env ind)) in
    ModPath.to_string (KerName.modpath (MutInd.canonical (fst ind))) ^ "." ^ Id.to_string label
  in
  Compat.portable_name @@
  match global with
  | GlobRef.VarRef id -> Id.to_string id
  | ConstRef c -> KerName.to_string (Constant.canonical c)
  | IndRef ind -> within ind (fun one -> one.mind_typename)
  | ConstructRef (ind, position) -> within ind (fun one -> one.mind_consnames.(position - 1))

let rec symbol memory env global =
  match Compat.Globals.find_opt global memory.state.numbers with
  | Some number -> number
  | None ->
    let kind = kind memory env global in
    watch memory env global;
    let state = memory.state in
    let declaration = Sexp.tagged "symbol" (Sexp.int state.count :: Sexp.text (memory.spell (name env global)) :: kind) in
    memory.state <- add global { state with undelivered = declaration :: state.undelivered };
    state.count

and kind memory env = function
  | GlobRef.VarRef _ -> invalid_arg "Memory.symbol"
  | ConstRef c -> (
    match Structures.PrimitiveProjections.find_opt c with
    | Some p -> Sexp.[Atom "projection"; int (Projection.Repr.npars p); int (Projection.Repr.arg p)]
    | None -> [Sexp.Atom "constant"])
  | IndRef ind -> Sexp.[Atom "inductive"; int (fst (Inductive.lookup_mind_specif env ind)).mind_nparams]
  | ConstructRef (ind, position) -> Sexp.[Atom "constructor"; int (symbol memory env (IndRef ind)); int (position - 1)]

let declarations memory = List.rev memory.state.undelivered
let delivered memory = memory.state <- { memory.state with undelivered = [] }

let global memory number =
  match Int.Map.find_opt number memory.state.globals with
  | Some global -> global
  | None -> Sexp.malformed "an unknown symbol"

let keep memory env question =
  let answer = question env in
  List.iter (fun global -> if Globnames.isVarRef global then watch memory env global) answer;
  remember memory (fun env -> CList.equal GlobRef.CanOrd.equal (question env) answer);
  answer

let is_stale memory env = not (List.for_all (fun holds -> holds env) memory.state.facts)
