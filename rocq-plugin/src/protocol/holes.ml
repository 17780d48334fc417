open EConstr

let of_terms sigma wanted terms =
  let rec collect found term =
    let add evar found =
      if List.exists (Evar.equal evar) found || not (wanted evar) then found
      else evar :: collect found (Compat.evar_type sigma evar)
    in
    Evar.Set.fold add (Evarutil.undefined_evars_of_term sigma term) found
  in
  List.rev (List.fold_left collect [] terms)

let name evar = Names.Id.of_string ("hole_" ^ string_of_int (Evar.repr evar))

let abstract sigma holes term =
  let rec replace term =
    match kind sigma term with
    | Evar (evar, _) when List.exists (fun (hole, _) -> Evar.equal hole evar) holes -> mkVar (name evar)
    | _ -> map sigma replace term
  in
  let named term = replace (Evarutil.nf_evar sigma term) in
  let bind (evar, typ) body = mkLambda (Compat.binder Anonymous, named typ, Compat.bind_variables sigma [name evar] body) in
  List.fold_right bind holes (named term)
