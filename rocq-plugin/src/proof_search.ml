open Proofview.Notations

let default_depth = 5

(* A step chooses among lemmas as well as among their instances. *)
let lemmas_per_step = 4

let hints databases focus =
  let env, sigma, conclusion = Proofview.Goal.(env focus, sigma focus, concl focus) in
  let secvars = Hints.secvars_of_hyps (EConstr.named_context env) in
  let heads = Hypotheses.heads env sigma conclusion in
  let find database =
    if heads = [] then Hints.Hint_db.map_none ~secvars database
    else List.concat_map (fun head -> Hints.Hint_db.map_all ~secvars head database) heads
  in
  let cheaper a b = compare (Hints.FullHint.priority a) (Hints.FullHint.priority b) in
  let distinct = List.fold_left (fun seen hint -> if List.memq hint seen then seen else hint :: seen) [] in
  List.stable_sort cheaper (List.rev (distinct (List.concat_map find databases)))

let lemma_of hint =
  match Hints.FullHint.repr hint with
  | Res_pf lemma | ERes_pf lemma | Give_exact lemma -> Some lemma
  | Res_pf_THEN_trivial_fail _ | Unfold_nth _ | Extern _ -> None

let tactic_of conclusion hint =
  match Hints.FullHint.repr hint with
  | Extern (pattern, tactic) -> Some (Auto.conclPattern conclusion pattern tactic)
  | _ -> None

let step origin using databases goal =
  let env = Proofview.Goal.env goal in
  let hints = hints databases goal in
  let sigma, hinted =
    CList.fold_left_map (Hints.fresh_hint env) (Proofview.Goal.sigma goal) (List.filter_map lemma_of hints)
  in
  let lemmas = List.map (fun term -> (term, Tactypes.NoBindings)) (using @ hinted) in
  let cap = lemmas_per_step * Settings.max_solutions () in
  let proposed = Proofview.Unsafe.tclEVARS sigma <*> Solutions.all ~cap (Request.make origin "step" ~lemmas) in
  List.fold_left ( <+> ) proposed (List.filter_map (tactic_of (Proofview.Goal.concl goal)) hints)

(* Another proof of a goal without evars cannot help its siblings. *)
let is_ground goal =
  let sigma = Proofview.Goal.sigma goal in
  Evarutil.is_ground_term sigma (Proofview.Goal.concl goal) && Evarutil.is_ground_env sigma (Proofview.Goal.env goal)

let rec search step depth =
  Proofview.Goal.enter @@ fun goal ->
  if depth = 0 then Errors.fail (lazy (Pp.str "The search is at its depth."))
  else
    let deeper = (step goal <*> search step (depth - 1)) <+> (Family.intro_product <*> search step depth) in
    if is_ground goal then Proofview.tclONCE deeper else deeper

let auto origin ~depth ~using ~databases =
  let depth = Option.default default_depth depth in
  Proofview.Goal.enter @@ fun goal ->
  let sigma, using = CList.fold_left_map (Lemma.generalise (Proofview.Goal.env goal)) (Proofview.Goal.sigma goal) using in
  let tables = match databases with Some names -> Hints.make_db_list names | None -> Hints.current_pure_db () in
  (* Rocq deprecates other terms as hints. *)
  let references = List.filter (EConstr.isRef sigma) using in
  let native = Eauto.gen_eauto ~depth (List.map (fun lemma _ sigma -> (sigma, lemma)) references) databases in
  let deepening = List.init depth (fun bound -> search (step origin using tables) (bound + 1)) in
  let attempts = List.map Tacticals.tclCOMPLETE (native :: deepening) in
  Tacticals.tclTRY (Proofview.Unsafe.tclEVARS sigma <*> Proofview.tclONCE (Tacticals.tclFIRST attempts))
