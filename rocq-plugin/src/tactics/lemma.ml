type t = Tactypes.delayed_open_constr_with_bindings
type elaborated = { value : EConstr.t Tactypes.with_bindings; raw : Evd.evar_map; sigma : Evd.evar_map }

let is_proof env sigma term =
  let head, _ = Compat.spine sigma term in
  let is_abstract = EConstr.isConst sigma head && not (Environ.evaluable_constant (fst (EConstr.destConst sigma head)) env) in
  let sort = Retyping.get_type_of env sigma (Retyping.get_type_of env sigma term) in
  is_abstract || EConstr.isVar sigma head || EConstr.eq_constr sigma sort EConstr.mkProp

(* The evars that are arguments of the lemma, or of a lemma that it is applied to. *)
let rec own_evars env sigma term =
  let within argument =
    if EConstr.isEvar sigma argument then [fst (EConstr.destEvar sigma argument)]
    else if EConstr.isApp sigma argument && is_proof env sigma argument then own_evars env sigma argument
    else []
  in
  List.concat_map within (Array.to_list (snd (Compat.spine sigma term)))

let elaborate env before (lemma : t) =
  let raw, value = lemma env before in
  let own = own_evars env raw (fst value) in
  let filter evar _ = not (Evd.mem before evar || List.exists (Evar.equal evar) own) in
  { value; raw; sigma = Typeclasses.resolve_typeclasses ~filter ~fail:false env raw }

let generalise env before lemma =
  let { value = term, _; sigma; _ } = elaborate env before lemma in
  let oldest_hole sigma term =
    let is_new evar = not (Evd.mem before evar) in
    Evar.Set.min_elt_opt (Evar.Set.filter is_new (Evarutil.undefined_evars_of_term sigma term))
  in
  let rec abstract sigma =
    match oldest_hole sigma term with None -> Evarutil.nf_evar sigma term | Some hole -> bind sigma hole
  and bind sigma hole =
    let typ = Evarutil.nf_evar sigma (Compat.evar_type sigma hole) in
    match oldest_hole sigma typ with
    | Some earlier -> bind sigma earlier
    | None ->
      let id = Names.Id.of_string ("hole_" ^ string_of_int (Evar.repr hole)) in
      let body = abstract (Evd.define hole (EConstr.mkVar id) sigma) in
      (* A recorded call must not depend on the numbers of evars. *)
      EConstr.mkLambda (Compat.binder (Name (Names.Id.of_string "hole")), typ, Compat.bind_variables sigma [id] body)
  in
  let head, arguments = Compat.spine sigma term in
  let is_hole argument = EConstr.isEvar sigma argument && Option.has_some (oldest_hole sigma argument) in
  let is_bare = EConstr.isRef sigma head && Array.for_all is_hole arguments in
  let term = if is_bare then head else abstract sigma in
  (fst (Typing.type_of env (Compat.with_universes_of sigma before) term), term)
