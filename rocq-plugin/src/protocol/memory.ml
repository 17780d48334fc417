open Names

let numbers : int GlobRef.Map.t ref = ref GlobRef.Map.empty
let globals : (int, GlobRef.t) Hashtbl.t = Hashtbl.create 256

let facts : (Environ.env -> bool) list ref = ref []
let remember fact = facts := fact :: !facts

let clear () =
  numbers := GlobRef.Map.empty;
  Hashtbl.reset globals;
  facts := []

(* A redefinition allocates a new declaration, so physical equality tells it from the old one. *)
let watch env global =
  let unchanged exists find =
    let seen = find env in
    remember (fun env -> exists env && find env == seen)
  in
  match global with
  | GlobRef.ConstRef c -> unchanged (Environ.mem_constant c) (Environ.lookup_constant c)
  | IndRef (block, _) -> unchanged (Environ.mem_mind block) (Environ.lookup_mind block)
  | ConstructRef _ -> ()
  | VarRef id ->
    let find _ = try Some (Global.lookup_named id) with Not_found -> None in
    let seen = find env in
    remember (fun env -> Option.equal ( == ) (find env) seen)

let full_name kernel_name label =
  Compat.portable_name (ModPath.to_string (KerName.modpath kernel_name) ^ "." ^ label)

let rec symbol env ~declare global =
  match GlobRef.Map.find_opt global !numbers with
  | Some number -> number
  | None ->
    let name, kind = describe env ~declare global in
    let number = Hashtbl.length globals in
    numbers := GlobRef.Map.add global number !numbers;
    Hashtbl.add globals number global;
    watch env global;
    declare (Sexp.tagged "symbol" (Sexp.int number :: Sexp.text name :: kind));
    number

and describe env ~declare = function
  | GlobRef.VarRef _ -> invalid_arg "Memory.symbol"
  | ConstRef c ->
    let kind =
      match Structures.PrimitiveProjections.find_opt c with
      | Some p -> Sexp.[Atom "projection"; int (Projection.Repr.npars p); int (Projection.Repr.arg p)]
      | None -> [Sexp.Atom "constant"]
    in
    (Compat.portable_name (KerName.to_string (Constant.canonical c)), kind)
  | IndRef ind ->
    let block, one = Inductive.lookup_mind_specif env ind in
    ( full_name (MutInd.canonical (fst ind)) (Id.to_string one.mind_typename),
      Sexp.[Atom "inductive"; int block.mind_nparams] )
  | ConstructRef (ind, position) ->
    let _, one = Inductive.lookup_mind_specif env ind in
    ( full_name (MutInd.canonical (fst ind)) (Id.to_string one.mind_consnames.(position - 1)),
      Sexp.[Atom "constructor"; int (symbol env ~declare (IndRef ind)); int (position - 1)] )

let global number =
  match Hashtbl.find_opt globals number with
  | Some global -> global
  | None -> Sexp.malformed "an unknown symbol"

let keep env question =
  let answer = question env in
  List.iter (fun global -> if Globnames.isVarRef global then watch env global) answer;
  remember (fun env -> CList.equal GlobRef.CanOrd.equal (question env) answer);
  answer

let is_stale env = not (List.for_all (fun holds -> holds env) !facts)
