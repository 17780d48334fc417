open Names
open EConstr

let max_unfoldings = 32

let rec heads_within fuel env sigma typ =
  let typ = Reductionops.whd_betaiotazeta env sigma typ in
  let head, arguments = Compat.spine sigma typ in
  let next = function
    | Some unfolded when fuel > 0 -> heads_within (fuel - 1) env sigma unfolded
    | _ -> []
  in
  let unfold body = next (Option.map (fun body -> mkApp (body, arguments)) body) in
  let compute () =
    let reduced = Reductionops.whd_all env sigma typ in
    next (if eq_constr sigma reduced typ then None else Some reduced)
  in
  match kind sigma head with
  | Prod (binder, domain, body) ->
    heads_within fuel (push_rel (Context.Rel.Declaration.LocalAssum (binder, domain)) env) sigma body
  | Ind (i, _) -> [GlobRef.IndRef i]
  | Var id -> VarRef id :: unfold (Context.Named.Declaration.get_value (lookup_named id env))
  | Const (c, instance) -> ConstRef c :: unfold (Compat.body env sigma c instance)
  | Proj _ ->
    let constant, _ = destApp sigma (Compat.expand_projection env sigma head) in
    fst (destRef sigma constant) :: compute ()
  | Case _ | Fix _ -> compute ()
  | _ -> []

let heads = heads_within max_unfoldings

let with_heads env sigma wanted =
  let is_wanted head = List.exists (GlobRef.CanOrd.equal head) wanted in
  let select entry =
    let open Context.Named.Declaration in
    if List.exists is_wanted (heads env sigma (get_type entry)) then Some (get_id entry) else None
  in
  List.filter_map select (named_context env)
