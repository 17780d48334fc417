open Names
open EConstr

let instantiate call global =
  let sigma, term = Evd.fresh_global (Encode.env call) (Encode.sigma call) global in
  Encode.set_sigma call sigma;
  term

let type_of call global =
  let term = instantiate call global in
  Encode.term call (Retyping.get_type_of (Encode.env call) (Encode.sigma call) term)

let body call = function
  | GlobRef.ConstRef c as global when not (Structures.PrimitiveProjections.mem c) ->
    let term = instantiate call global in
    let sigma = Encode.sigma call in
    (* A module alias defines a constant by its other name, with which it shares a symbol. *)
    let rec unfold (constant, instance) =
      match Compat.body (Encode.env call) sigma constant instance with
      | Some body when isConst sigma body && Constant.CanOrd.equal c (fst (destConst sigma body)) -> unfold (destConst sigma body)
      | body -> body
    in
    Option.List.cons (Option.map (Encode.term call) (unfold (destConst sigma term))) []
  | _ -> []

let constructors env = function
  | GlobRef.IndRef i -> List.init (Inductiveops.nconstructors env i) (fun k -> GlobRef.ConstructRef (i, k + 1))
  | _ -> []

let lookup name =
  let parse name = Result.to_option (Errors.attempt (fun () -> Libnames.qualid_of_string name)) in
  let spellings = List.filter_map parse (Compat.local_names name) in
  let locate qualid = try Some (Nametab.locate qualid) with Not_found -> None in
  fun _ -> Option.List.cons (List.find_map locate spellings) []

let sibling global label =
  let names =
    match global with
    | GlobRef.ConstRef c -> [Constant.user c; Constant.canonical c]
    | IndRef (block, _) | ConstructRef ((block, _), _) -> [MutInd.user block; MutInd.canonical block]
    | VarRef _ -> []
  in
  let beside name = Compat.kernel_name (KerName.modpath name) (Id.of_string label) in
  let candidates = if label <> "" && Id.is_valid label then List.map beside names else [] in
  fun env ->
    match List.find_opt (fun name -> Environ.mem_constant (Constant.make1 name) env) candidates with
    | Some name -> [GlobRef.ConstRef (Global.constant_of_delta_kn name)]
    | None -> []

(* What Autosubst 1's [asimpl] rewrites with. A marker stands before a lemma that is used backward. *)
let rewriting_hints env =
  let global (lemma, forward) =
    match Constr.destRef (fst (Constr.decompose_app lemma)) with
    | global, _ -> (if forward then [] else lookup "AsApply.Laws.reversed" env) @ [global]
    | exception Constr.DestKO -> []
  in
  match Errors.attempt (fun () -> Compat.rewriting_hints "autosubst") with
  | Ok hints -> List.concat_map global hints
  | Error _ -> []

let decode call number =
  let sigma, _, term = Decode.term (Encode.env call) (Encode.sigma call) (Decode.start (Encode.nodes call)) number in
  (sigma, term)

let hypotheses call heads =
  let env = Encode.env call in
  let global number =
    let sigma, head = decode call number in
    if isRef sigma head then Some (fst (destRef sigma head)) else None
  in
  let ids =
    if heads = [] then Termops.ids_of_named_context (named_context env)
    else Hypotheses.with_heads env (Encode.sigma call) (List.filter_map global heads)
  in
  CList.map (fun id -> Encode.term call (mkVar id)) ids

(* Resolution is only a query: of its effects, nothing but the universes is kept. *)
let resolve call number =
  let env = Encode.env call and before = Encode.sigma call in
  let search () =
    let sigma, typ = decode call number in
    let sigma, _ = Typing.sort_of env sigma typ in
    let sigma, instance = Compat.resolve_class env sigma typ in
    (sigma, Evarutil.nf_evar sigma instance)
  in
  match Errors.attempt search with
  | Ok (sigma, instance) when Evar.Set.for_all (Evd.mem before) (Evd.evars_of_term sigma instance) ->
    Encode.set_sigma call (Compat.with_universes_of sigma before);
    [Encode.term call instance]
  | Ok _ | Error _ -> []

let answer call (question : Sexp.t) =
  let symbol s = Memory.global (Encode.memory call) (Sexp.to_int s) in
  let globals = CList.map (Encode.global call) in
  let kept question = globals (Memory.keep (Encode.memory call) (Encode.env call) question) in
  match question with
  | List [Atom "type"; s] -> [type_of call (symbol s)]
  | List [Atom "body"; s] -> body call (symbol s)
  | List [Atom "constructors"; s] -> globals (constructors (Encode.env call) (symbol s))
  | List [Atom "lookup"; name] -> kept (lookup (Sexp.to_text name))
  | List [Atom "sibling"; s; label] -> kept (sibling (symbol s) (Sexp.to_text label))
  | List [Atom "registered"; Atom "syntax"] -> kept (fun _ -> Registry.all Syntax)
  | List [Atom "registered"; Atom "lemma"] -> kept (fun _ -> Registry.all Lemma)
  | List [Atom "registered"; Atom "equation"] -> kept (fun env -> Registry.all Equation @ rewriting_hints env)
  | List (Atom "hypotheses" :: heads) -> hypotheses call heads
  | List [Atom "resolve"; typ] -> resolve call typ
  | List [Atom "unify"; telescope; left; right] -> Delegation.unify call ~telescope left right
  | List [Atom "coerce"; telescope; term; typ] -> Delegation.coerce call ~telescope term typ
  | _ -> Sexp.malformed ("an unknown question: " ^ Sexp.excerpt (Sexp.to_string question))
