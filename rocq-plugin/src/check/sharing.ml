open EConstr

(* Sizes as trees: of a proof that is worth compacting, and of a subterm that is worth a name. *)
let large = 3000
let nameable = 8

let exceeds sigma bound term =
  let left = ref bound in
  let rec count term =
    decr left;
    if !left < 0 then raise Exit else if not (isEvar sigma term) then iter sigma count term
  in
  try count term; false with Exit -> true

let children nodes number =
  List.map Sexp.to_int
    (match Nodes.get nodes number with
     | Application (_, items) | Match (_, items) -> items
     | Described ("app", items) | Described (("fun" | "forall" | "let"), _ :: items) -> items
     | _ -> [])

(* The nodes that are used twice, in order. The functions of a [match] must stay literal. *)
let recurring nodes root =
  let uses = Hashtbl.create 256 and literal = Hashtbl.create 16 in
  let rec pin number =
    Hashtbl.replace literal number ();
    match Nodes.get nodes number with Described ("fun", [_; _; body]) -> pin (Sexp.to_int body) | _ -> ()
  in
  let rec visit number =
    let seen = Option.default 0 (Hashtbl.find_opt uses number) in
    Hashtbl.replace uses number (seen + 1);
    if seen = 0 then begin
      (match Nodes.get nodes number with
       | Match _ -> List.iter pin (children nodes number)
       | Abstraction _ -> pin number
       | _ -> ());
      List.iter visit (children nodes number)
    end
  in
  visit root;
  let add number count found = if count > 1 && not (Hashtbl.mem literal number) then number :: found else found in
  List.sort compare (Hashtbl.fold add uses [])

(* An open term is built again under its binders. A type gets no name, since its own type may
   hold universes that a term cannot. *)
let name ((env, sigma, built, bound) as unchanged) number =
  let sigma, built, term = Decode.term ~closed:false env sigma built (Sexp.int number) in
  if not (Vars.closed0 sigma term && exceeds sigma nameable term) then unchanged
  else
    let typ = Retyping.get_type_of env sigma term in
    if isArity sigma typ then (env, sigma, built, bound)
    else
      let is_taken id = Termops.mem_named_context_val id (Environ.named_context_val env) in
      let id = Namegen.next_ident_away_from (Names.Id.of_string ("shared" ^ string_of_int number)) is_taken in
      let binder = Context.make_annot id (Retyping.relevance_of_type env sigma typ) in
      let entry = Context.Named.Declaration.LocalDef (binder, term, typ) in
      (Compat.push_named entry env, sigma, Decode.substitute built number (mkVar id), entry :: bound)

(* [entries] are newest first, and each is under the binders of those that follow it. *)
let bind sigma entries body =
  let open Context.Named.Declaration in
  let add (level, levels) entry = (level + 1, Names.Id.Map.add (get_id entry) level levels) in
  let count, levels = List.fold_left add (0, Names.Id.Map.empty) (List.rev entries) in
  let rec close depth term =
    match kind sigma term with
    | Var id when Names.Id.Map.mem id levels -> mkRel (depth - Names.Id.Map.find id levels)
    | Evar _ -> term
    | _ -> map_with_binders sigma succ close depth term
  in
  let wrap (depth, body) = function
    | LocalDef (binder, term, typ) ->
      (depth - 1, mkLetIn (Context.map_annot Names.Name.mk_name binder, close depth term, close depth typ, body))
    | LocalAssum _ -> (depth, body)
  in
  snd (List.fold_left wrap (count - 1, close count body) entries)

(* Rocq substitutes each [let] in the type of its body, so a name keeps that type short. *)
let stated env sigma entries body typ =
  let sort = Retyping.get_type_of env sigma typ in
  let is_small sort = Sorts.(is_prop sort || is_sprop sort || is_set sort) in
  if isSort sigma sort && is_small (ESorts.kind sigma (destSort sigma sort)) then
    let body = mkCast (body, Constr.DEFAULTcast, mkRel (List.length entries + 1)) in
    mkLetIn (Compat.binder (Names.Name (Names.Id.of_string "statement")), typ, sort, bind sigma entries body)
  else bind sigma entries body

let compact env sigma built root term typ =
  if not (exceeds sigma large term) then (sigma, Decode.closed sigma term)
  else
    let nodes = recurring (Decode.nodes built) (Sexp.to_int root) in
    let inner, sigma, built, bound = List.fold_left name (env, sigma, Decode.restart built, []) nodes in
    let sigma, _, body = Decode.term inner sigma built root in
    (sigma, stated env sigma bound body typ)
