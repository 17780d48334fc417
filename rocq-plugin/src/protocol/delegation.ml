open EConstr

(* Of the effects, nothing but the universes is kept. *)
let answer solve call ~telescope left right =
  let env = Encode.env call and before = Encode.sigma call in
  let decode (sigma, state) number =
    let sigma, state, term = Decode.term env sigma state number in
    ((sigma, state), term)
  in
  let rec open_holes sigma holes telescope =
    match kind sigma telescope with
    | Prod (_, typ, rest) ->
      let sigma, hole = Compat.new_hole env sigma ~named:false Anonymous typ in
      open_holes sigma ((hole, typ) :: holes) (Vars.subst1 hole rest)
    | _ -> (sigma, List.rev holes)
  in
  let run () =
    let current, telescope = decode (before, Decode.start (Encode.nodes call)) telescope in
    let current, left = decode current left in
    let (opened, _), right = decode current right in
    let opened, holes = open_holes opened [] telescope in
    let fill term = Reductionops.beta_applist opened (term, List.map fst holes) in
    let sigma, result = solve env opened (fill left) (fill right) in
    let evars = List.map (fun (hole, typ) -> (fst (destEvar opened hole), typ)) holes in
    let is_unknown evar = not (Evd.mem before evar || List.mem_assoc evar evars) in
    let value term = Evarutil.nf_evar sigma term in
    let is_known term = Holes.of_terms sigma is_unknown [term] = [] in
    let values = List.map (fun (hole, _) -> if is_known hole then value hole else hole) holes in
    if not (is_known result) then []
    else begin
      let known = Compat.with_universes_of sigma opened in
      Encode.set_sigma call (Compat.with_universes_of sigma before);
      List.map (fun term -> Encode.term call (Holes.abstract known evars term)) (values @ [value result])
    end
  in
  Result.value ~default:[] (Errors.attempt run)

let unify = answer (fun env sigma left right -> (Check.unify env sigma left right, left))

let coerce =
  answer @@ fun env sigma term typ ->
  let sigma, coerced, _ =
    Coercion.inh_conv_coerce_to ~program_mode:false ~resolve_tc:true env sigma (Retyping.get_judgment_of env sigma term) typ
  in
  (sigma, coerced.uj_val)
