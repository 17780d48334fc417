open EConstr

(* Each evar, with its instance, becomes a variable. [Exit] if one depends on a binder. *)
let ground env sigma terms =
  let inner = ref (Environ.set_universes (Evd.universes sigma) env) and seen = ref [] in
  let rec replace term =
    if not (isEvar sigma term) then map sigma replace term
    else
      match List.find_opt (fun (other, _) -> eq_constr sigma term other) !seen with
      | Some (_, variable) -> variable
      | None ->
        if not (Vars.closed0 sigma term) then raise Exit;
        let original = Retyping.get_type_of env sigma term in
        let typ = close original in
        let is_taken id = Termops.mem_named_context_val id (Environ.named_context_val !inner) in
        let id = Namegen.next_ident_away_from (Holes.name (fst (destEvar sigma term))) is_taken in
        let binder = Context.make_annot id (Retyping.relevance_of_type env sigma original) in
        inner := Compat.push_named (Context.Named.Declaration.LocalAssum (binder, typ)) !inner;
        seen := (term, mkVar id) :: !seen;
        mkVar id
  and close term = Evarutil.nf_evar sigma (replace term) in
  let terms = List.map close terms in
  (!inner, terms)

let holds check = Result.value ~default:false (Errors.attempt check)

let is_type env sigma typ =
  holds @@ fun () ->
  let env, terms = ground env sigma [typ] in
  List.iter (fun typ -> ignore (Typeops.infer_type env (Unsafe.to_constr typ))) terms;
  true

let has_type env sigma term typ =
  holds @@ fun () ->
  match ground env sigma [term; typ] with
  | env, [term; typ] -> Reductionops.is_conv_leq env sigma (of_constr (Typeops.infer env (Unsafe.to_constr term)).uj_type) typ
  | _ -> false
