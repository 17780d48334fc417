open Names
open EConstr

type t = { nodes : Nodes.t; named : bool; by_parts : bool; built : EConstr.t Int.Map.t; holes : Evar.t Int.Map.t }
type builder = { env : Environ.env; mutable sigma : Evd.evar_map; mutable state : t }

let start ?(named = false) nodes = { nodes; named; by_parts = false; built = Int.Map.empty; holes = Int.Map.empty }
let holes state = List.map snd (Int.Map.bindings state.holes)
let nodes state = state.nodes

let restart state =
  { state with by_parts = true; built = Int.Map.filter (fun number _ -> Int.Map.mem number state.holes) state.built }

let substitute state number term = { state with built = Int.Map.add number term state.built }

let hole state number =
  match Int.Map.find_opt (Sexp.to_int number) state.holes with
  | Some evar -> evar
  | None -> Sexp.malformed "expected a hole"

let name text =
  let text = Sexp.to_text text in
  if text <> "" && Id.is_valid text then Name (Id.of_string text) else Anonymous

let update builder (sigma, result) = builder.sigma <- sigma; result

(* Whether a type is in [SProp] marks its binders and matches. One that is ill-formed gets the
   default mark, and is refused when it is checked. *)
let binder builder env name typ =
  match Errors.attempt (fun () -> Retyping.relevance_of_type env builder.sigma typ) with
  | Ok relevance -> Context.make_annot name relevance
  | Error _ -> Compat.binder name

let assume binder typ env = push_rel (Context.Rel.Declaration.LocalAssum (binder, typ)) env

let rec result_binder builder env predicate =
  match kind builder.sigma predicate with
  | Lambda (x, domain, body) -> result_binder builder (assume x domain env) body
  | _ -> binder builder env Anonymous predicate

let closed sigma term =
  if Vars.closed0 sigma term then term else Sexp.malformed "a bound variable without a binder"

let new_hole builder number name typ =
  let typ = Reductionops.nf_betaiota builder.env builder.sigma (closed builder.sigma typ) in
  let term = update builder (Compat.new_hole builder.env builder.sigma ~named:builder.state.named name typ) in
  let holes = Int.Map.add number (fst (destEvar builder.sigma term)) builder.state.holes in
  builder.state <- { builder.state with holes };
  term

let sort builder = function
  | "prop" -> mkProp
  | "sprop" -> mkSProp
  | "set" -> mkSet
  | "type" -> update builder (Evarutil.new_Type builder.sigma)
  | _ -> Sexp.malformed "an unknown sort"

let rec build builder env depth number =
  match Int.Map.find_opt number builder.state.built with
  | Some term -> term
  | None ->
    if depth > Nodes.max_depth then Sexp.malformed "a term more than 20000 deep";
    let under env item =
      let earlier = Sexp.to_int item in
      if earlier >= number then Sexp.malformed "a node that refers to a later one";
      build builder env (depth + 1) earlier
    in
    let sub = under env in
    let term =
      match Nodes.get builder.state.nodes number with
      | Application (_, parts) when builder.state.by_parts -> described builder env under number "app" parts
      | Term term | Application (term, _) | Abstraction term -> term
      | Global global -> update builder (Evd.fresh_global builder.env builder.sigma global)
      | Match (inductive, predicate :: scrutinee :: branches) ->
        let predicate = sub predicate and scrutinee = sub scrutinee and branches = CList.map sub branches in
        let result = result_binder builder env predicate in
        Compat.make_match env builder.sigma inductive ~result predicate scrutinee branches
      | Match _ -> Sexp.malformed "a match without a scrutinee"
      | Described (tag, items) -> described builder env under number tag items
    in
    builder.state <- substitute builder.state number term;
    term

and described builder env under number tag items =
  let sub = under env in
  let binding x domain body =
    let domain = sub domain in
    let x = binder builder env (name x) domain in
    (x, domain, under (assume x domain env) body)
  in
  match (tag, items) with
  | "rel", [index] when Sexp.to_int index > 0 -> mkRel (Sexp.to_int index)
  | "var", [id] -> (
    match name id with Name id -> mkVar id | Anonymous -> Sexp.malformed "a variable without a name")
  | "sort", [Atom word] -> sort builder word
  | "app", head :: arguments -> (
    let applied = sub head in
    let arguments = CList.map sub arguments in
    match Nodes.get builder.state.nodes (Sexp.to_int head) with
    | Abstraction _ -> Reductionops.beta_applist builder.sigma (applied, arguments)
    | _ -> Compat.apply builder.sigma applied arguments)
  | "fun", [x; domain; body] -> mkLambda (binding x domain body)
  | "forall", [x; domain; body] -> mkProd (binding x domain body)
  | "let", [x; value; typ; body] ->
    let value = sub value and typ = sub typ in
    let x = binder builder env (name x) typ in
    mkLetIn (x, value, typ, under (push_rel (Context.Rel.Declaration.LocalDef (x, value, typ)) env) body)
  | "fix", chosen :: functions when Sexp.to_int chosen < List.length functions ->
    let column i read =
      let cell = function
        | Sexp.List ([_; _; _; _] as row) -> read (List.nth row i)
        | _ -> Sexp.malformed "a bad fixpoint"
      in
      Array.of_list (CList.map cell functions)
    in
    let types = column 2 sub in
    let binders = Array.map2 (binder builder env) (column 0 name) types in
    let bodies = column 3 (under (push_rec_types (binders, types, types) env)) in
    mkFix ((column 1 Sexp.to_int, Sexp.to_int chosen), (binders, types, bodies))
  | "hole", [x; typ] -> new_hole builder number (name x) (sub typ)
  | _ -> Sexp.malformed ("a bad node: " ^ Sexp.excerpt tag)

let term ?closed:(must_be_closed = true) env sigma state number =
  let builder = { env; sigma = Evd.push_future_goals sigma; state } in
  let term = build builder env 0 (Sexp.to_int number) in
  let _, sigma = Evd.pop_future_goals builder.sigma in
  (sigma, builder.state, if must_be_closed then closed sigma term else term)
