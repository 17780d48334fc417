open Names
open Proofview.Notations

type lemma = Lemma.t
type tactic = unit Proofview.tactic

let elaborate lemma continue =
  Proofview.Goal.enter @@ fun goal ->
  let lemma = Lemma.elaborate (Proofview.Goal.env goal) (Proofview.Goal.sigma goal) lemma in
  Proofview.Unsafe.tclEVARS lemma.sigma <*> continue lemma.value ~undo:(Proofview.Unsafe.tclEVARS lemma.raw)

let intro_product =
  Proofview.Goal.enter @@ fun focus ->
  let env, sigma, conclusion = Proofview.Goal.(env focus, sigma focus, concl focus) in
  if EConstr.isProd sigma (Reductionops.whd_all env sigma conclusion) then Tactics.introf
  else Errors.fail (lazy (Pp.str "The goal is not a product."))

let rec or_after_intro tactic =
  Proofview.tclINDEPENDENT @@ Proofview.tclORELSE tactic @@ fun (e, info) ->
  Proofview.tclIFCATCH intro_product (fun () -> or_after_intro tactic) (fun _ -> Proofview.tclZERO ~info e)

let solve ?(evars = true) ?at ?place ~native request =
  let flagged flags conclusion =
    let request : Request.t = request conclusion in
    { request with flags = flags @ (if evars then [] else ["determined"]) @ request.flags }
  in
  match at with
  | Some number -> Solutions.nth ~native ?place number (flagged [])
  | None -> Solutions.all ~native ?place (flagged ["quantified"])

(* Without [evars], each hole of the lemma must have a value once [continue] is done. *)
let with_holes ~evars lemma continue =
  Proofview.Goal.enter @@ fun goal ->
  elaborate lemma @@ fun lemma ~undo ->
  Proofview.tclEVARMAP >>= fun elaborated ->
  Proofview.Unsafe.tclEVARS (Proofview.Goal.sigma goal) <*> Tacticals.tclWITHHOLES evars (continue lemma ~undo) elaborated

let own_apply ~evars lemma ~undo = Namesake.make (undo <*> Tactics.apply_with_bindings_gen true evars [(None, CAst.make lemma)])

let own_apply_in ~evars ?pattern id lemma ~undo : Namesake.t =
  let apply pattern = undo <*> Tactics.apply_in true evars id [(None, CAst.make lemma)] pattern in
  { run = apply pattern; trial = apply None }

let rec apply ?(evars = true) origin ?at = function
  | [] -> Proofview.tclUNIT ()
  | lemma :: rest ->
    let one lemma ~undo =
      let at = if CList.is_empty rest then at else None in
      solve ~evars ?at ~native:(own_apply ~evars lemma ~undo) (Request.make origin "apply" ~lemmas:[lemma])
    in
    let chain first = if CList.is_empty rest then first else Tacticals.tclTHENLAST first (apply ~evars origin ?at rest) in
    if evars then chain (or_after_intro (elaborate lemma one))
    else or_after_intro (with_holes ~evars lemma (fun lemma ~undo -> chain (one lemma ~undo)))

(* As in [apply in], a new name keeps the old hypothesis and any other pattern consumes it. *)
let placement (pattern : Tactypes.intro_pattern option) id typ =
  let replace = Tactics.assert_after_replacing id typ in
  match pattern with
  | None -> replace
  | Some { v = IntroNaming (IntroIdentifier name); _ } when Id.equal name id -> replace
  | Some ({ v = IntroNaming _; _ } as pattern) -> Tacticals.tclTHENFIRST (Tactics.cut typ) (Tactics.intro_patterns true [pattern])
  | Some pattern -> Tacticals.tclTHENFIRST replace (Compat.revert id <*> Tactics.intro_patterns true [pattern])

let rec in_sequence = function
  | [] -> Proofview.tclUNIT ()
  | [last] -> last
  | tactic :: rest -> Tacticals.tclTHENFIRST tactic (in_sequence rest)

let apply_in ?(evars = true) origin ?at lemmas targets =
  let rec chain lemmas (id, pattern) =
    let one ?at ?pattern lemma ~undo =
      let native = own_apply_in ~evars ?pattern id lemma ~undo in
      solve ~evars ?at ~native ~place:(placement pattern) (Request.make origin "apply" ~lemmas:[lemma] ~targets:[id])
    in
    match lemmas with
    | [] -> Proofview.tclUNIT ()
    | [last] -> with_holes ~evars last (one ?at ?pattern)
    | lemma :: rest -> with_holes ~evars lemma (fun lemma ~undo -> in_sequence [one lemma ~undo; chain rest (id, pattern)])
  in
  in_sequence (List.map (chain lemmas) targets)

let instances origin lemma target =
  Proofview.tclEVARMAP >>= fun before ->
  let targets = Option.List.cons target [] in
  let show lemma ~undo =
    let native = Option.cata (fun id -> own_apply_in ~evars:true id lemma ~undo) (own_apply ~evars:true lemma ~undo) target in
    Solutions.show ~native (Request.make origin "instances" ~lemmas:[lemma] ~targets)
  in
  elaborate lemma show <*> Proofview.Unsafe.tclEVARS before

(* Only [exact] elaborates its term against the goal, which some terms cannot do without. *)
let exact origin ~expecting lemma =
  let alone = Proofview.tclUNIT () >>= fun () -> elaborate lemma (fun _ ~undo:_ -> Proofview.tclUNIT ()) in
  Proofview.Goal.enter @@ fun goal ->
  let against = Proofview.Unsafe.tclEVARS (Proofview.Goal.sigma goal) <*> expecting in
  let modulo =
    elaborate lemma @@ fun lemma ~undo ->
    let native = Namesake.make (Tacticals.tclORELSE0 against (undo <*> Eauto.e_give_exact (fst lemma))) in
    solve ~native (Request.make origin "exact" ~lemmas:[lemma])
  in
  Namesake.attempt (Namesake.make alone) ~target:None goal >>= fun elaborates ->
  if Option.has_some elaborates then modulo else expecting

let assumption origin = solve ~native:(Namesake.make Eauto.e_assumption) (Request.make origin "assumption")

let reflexivity origin =
  or_after_intro (solve ~native:(Namesake.make Tactics.intros_reflexivity) (Request.make origin "reflexivity"))

(* What [econstructor] introduces before it chooses. *)
let intro_to_inductive =
  Tacticals.tclTRY @@ Proofview.Goal.enter @@ fun focus ->
  let env, sigma, conclusion = Proofview.Goal.(env focus, sigma focus, concl focus) in
  let _, exposed = Tacred.reduce_to_quantified_ind env sigma conclusion in
  if EConstr.isProd sigma exposed || EConstr.isLetIn sigma exposed then
    Tactics.convert_concl ~cast:false ~check:false exposed Constr.DEFAULTcast <*> Tactics.intros
  else Proofview.tclUNIT ()

let constructor ?(evars = true) origin =
  let native = Namesake.make (Tactics.any_constructor evars None) in
  intro_to_inductive <*> or_after_intro (solve ~evars ~native (Request.make origin "constructor"))

let nth_constructor ?(evars = true) origin number bindings =
  let lemma conclusion env sigma =
    let inductives = List.filter Globnames.isIndRef (Hypotheses.heads env sigma conclusion) in
    match List.map Globnames.destIndRef inductives with
    | inductive :: _ when 1 <= number && number <= Inductiveops.nconstructors env inductive ->
      let sigma, bindings = bindings env sigma in
      let sigma, constructor = Evd.fresh_global env sigma (ConstructRef (inductive, number)) in
      (sigma, (constructor, bindings))
    | _ -> CErrors.user_err (Pp.str (Printf.sprintf "The goal has no constructor number %d." number))
  in
  Proofview.tclTHEN intro_to_inductive @@ or_after_intro @@ Proofview.Goal.enter @@ fun goal ->
  with_holes ~evars (lemma (Proofview.Goal.concl goal)) @@ fun lemma ~undo ->
  let native = Namesake.make (undo <*> Tactics.constructor_tac evars None number (snd lemma)) in
  solve ~evars ~native (Request.make origin "apply" ~lemmas:[lemma])

let with_clause (clause : Locus.clause) continue =
  Proofview.Goal.enter @@ fun goal ->
  let ids =
    match clause.onhyps with
    | Some named -> List.map (fun ((_, id), _) -> id) named
    | None -> List.rev (Termops.ids_of_named_context (Proofview.Goal.hyps goal))
  in
  let is_whole = function Locus.AllOccurrences | NoOccurrences -> true | _ -> false in
  let occurrences = clause.concl_occs :: List.map (fun ((o, _), _) -> o) (Option.default [] clause.onhyps) in
  if List.for_all is_whole occurrences then continue ids (clause.concl_occs <> NoOccurrences)
  else Errors.fail (lazy (Pp.str "This tactic does not select occurrences with \"at\"."))

(* Whatever the engine proposes, [as_simpl] does not fail and gives no evar a value. *)
let simplify origin clause =
  with_clause clause @@ fun targets conclusion ->
  let flags = if conclusion then [] else ["keep-goal"] in
  Solutions.at_most (Request.make origin "simplify" ~targets ~flags)
