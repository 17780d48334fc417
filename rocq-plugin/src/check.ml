let settle env sigma = Evarconv.solve_unif_constraints_with_heuristics env sigma
let is_type env sigma typ = settle env (fst (Typing.sort_of env sigma typ))
let has_type env sigma term typ = settle env (Typing.check env sigma term typ)

let unify env sigma known term =
  let sigma, _ = Typing.type_of env sigma term in
  try settle env (Evarconv.unify_delay env sigma known term)
  with Evarconv.UnableToUnify (sigma, reason) ->
    Pretype_errors.error_cannot_unify env sigma ~reason (known, term)
