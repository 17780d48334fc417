let settle env sigma = Evarconv.solve_unif_constraints_with_heuristics env sigma

(* Unification may give an evar a value where conversion would do. If that happens to one that
   is not [spare], the check is made with the evars as variables, and only its universes are kept. *)
let sparing ?(spare = []) env sigma terms check =
  let freeze (env, frozen) evar =
    let id = Holes.name evar and typ = Compat.evar_type sigma evar in
    let entry = Context.Named.Declaration.LocalAssum (Context.make_annot id (Retyping.relevance_of_type env frozen typ), typ) in
    (Compat.push_named entry env, Evd.define evar (EConstr.mkVar id) frozen)
  in
  let evars = Holes.of_terms sigma (fun _ -> true) terms in
  let rigidly () =
    let env, frozen = List.fold_left freeze (env, sigma) evars in
    Compat.with_universes_of (check env frozen) sigma
  in
  let checked = check env sigma in
  if List.for_all (fun evar -> Evd.is_undefined checked evar || List.mem evar spare) evars then checked
  else Result.value ~default:checked (Errors.attempt rigidly)

let is_type env sigma typ =
  if Kernel_check.is_type env sigma typ then settle env sigma
  else sparing env sigma [typ] (fun env sigma -> settle env (fst (Typing.sort_of env sigma typ)))

let has_type ~holes ~goals env sigma term typ =
  let goals = List.filter (Evd.is_undefined sigma) goals in
  let shown = Holes.of_terms sigma (fun _ -> true) (typ :: List.map (Compat.evar_type sigma) goals) in
  let spare = CList.subtract Evar.equal holes shown in
  let is_settled hole = Evd.is_defined sigma hole || List.mem hole goals in
  if List.for_all is_settled spare && Kernel_check.has_type env sigma term typ then settle env sigma
  else sparing ~spare env sigma [term; typ] (fun env sigma -> settle env (Typing.check env sigma term typ))

let unify env sigma known term =
  let sigma, _ = Typing.type_of env sigma term in
  try settle env (Evarconv.unify_delay env sigma known term)
  with Evarconv.UnableToUnify (sigma, reason) ->
    Pretype_errors.error_cannot_unify env sigma ~reason (known, term)

let converts env sigma known term = sparing env sigma [known; term] (fun env sigma -> unify env sigma known term)
