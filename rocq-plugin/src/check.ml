let settle env sigma = Evarconv.solve_unif_constraints_with_heuristics env sigma

(* Unification may give an evar a value where conversion would do, so the evars first count as
   variables. Of that check only the universes are kept. *)
let sparing ?(except = []) env sigma terms check =
  let freeze (env, frozen) evar =
    let id = Holes.name evar and typ = Compat.evar_type sigma evar in
    let entry = Context.Named.Declaration.LocalAssum (Context.make_annot id (Retyping.relevance_of_type env frozen typ), typ) in
    (EConstr.push_named entry env, Evd.define evar (EConstr.mkVar id) frozen)
  in
  let rigidly evars () =
    let env, frozen = List.fold_left freeze (env, sigma) evars in
    Compat.with_universes_of (check env frozen) sigma
  in
  match Holes.of_terms sigma (fun evar -> not (List.mem evar except)) terms with
  | [] -> check env sigma
  | evars -> ( match Errors.attempt (rigidly evars) with Ok sigma -> sigma | Error _ -> check env sigma)

let is_type env sigma typ = sparing env sigma [typ] (fun env sigma -> settle env (fst (Typing.sort_of env sigma typ)))

let has_type ~goals env sigma term typ =
  sparing ~except:goals env sigma [term; typ] (fun env sigma -> settle env (Typing.check env sigma term typ))

let unify env sigma known term =
  let sigma, _ = Typing.type_of env sigma term in
  try settle env (Evarconv.unify_delay env sigma known term)
  with Evarconv.UnableToUnify (sigma, reason) ->
    Pretype_errors.error_cannot_unify env sigma ~reason (known, term)

let converts env sigma known term = sparing env sigma [known; term] (fun env sigma -> unify env sigma known term)
