open Names
open Proofview.Notations

type lemma = Lemma.t
type tactic = unit Proofview.tactic

(* Rocq's own tactic, run after [undo], gets the lemma as it would have elaborated it. *)
let elaborate lemma continue =
  Proofview.Goal.enter @@ fun goal ->
  let lemma = Lemma.elaborate (Proofview.Goal.env goal) (Proofview.Goal.sigma goal) lemma in
  Proofview.Unsafe.tclEVARS lemma.sigma <*> continue lemma.value ~undo:(Proofview.Unsafe.tclEVARS lemma.raw)

let elaborated lemma : lemma = fun _ sigma -> (sigma, lemma)

let intro_product =
  Proofview.Goal.enter @@ fun focus ->
  let env, sigma, conclusion = Proofview.Goal.(env focus, sigma focus, concl focus) in
  if EConstr.isProd sigma (Reductionops.whd_all env sigma conclusion) then Tactics.introf
  else Errors.fail (lazy (Pp.str "The goal is not a product."))

let rec or_after_intro tactic =
  Proofview.tclINDEPENDENT @@ Proofview.tclORELSE tactic @@ fun (e, info) ->
  Proofview.tclIFCATCH intro_product (fun () -> or_after_intro tactic) (fun _ -> Proofview.tclZERO ~info e)

let solve ?at ?place ~native request =
  match at with
  | Some number -> Solutions.nth ?place number request
  | None -> Solutions.all ~native ?place request

let rec apply origin ?at lemmas =
  let one ?at lemma =
    or_after_intro @@ elaborate lemma @@ fun lemma ~undo ->
    let native = undo <*> Tactics.apply_with_bindings_gen true true [(None, CAst.make lemma)] in
    solve ?at ~native (Request.make origin "apply" ~lemmas:[lemma])
  in
  match lemmas with
  | [] -> Proofview.tclUNIT ()
  | [lemma] -> one ?at lemma
  | lemma :: rest -> Tacticals.tclTHENLAST (one lemma) (apply origin ?at rest)

(* As in [apply in], a new name keeps the old hypothesis and any other pattern consumes it. *)
let placement (pattern : Tactypes.intro_pattern option) id typ =
  let replace = Tactics.assert_after_replacing id typ in
  match pattern with
  | None -> replace
  | Some { v = IntroNaming (IntroIdentifier name); _ } when Id.equal name id -> replace
  | Some ({ v = IntroNaming _; _ } as pattern) -> Tacticals.tclTHENFIRST (Tactics.cut typ) (Tactics.intro_patterns true [pattern])
  | Some pattern -> Tacticals.tclTHENFIRST replace (Compat.revert id <*> Tactics.intro_patterns true [pattern])

let in_sequence tactics = List.fold_right Tacticals.tclTHENFIRST tactics (Proofview.tclUNIT ())

let apply_in origin ?at lemmas targets =
  let one ?at ?pattern id lemma =
    elaborate lemma @@ fun lemma ~undo ->
    let native = undo <*> Tactics.apply_in true true id [(None, CAst.make lemma)] pattern in
    solve ?at ~native ~place:(placement pattern) (Request.make origin "apply" ~lemmas:[lemma] ~targets:[id])
  in
  let last, earlier = CList.sep_last lemmas in
  let chain (id, pattern) = List.map (one id) earlier @ [one ?at ?pattern id last] in
  in_sequence (List.concat_map chain targets)

let instances origin lemma target =
  Proofview.tclEVARMAP >>= fun before ->
  let targets = Option.List.cons target [] in
  elaborate lemma (fun lemma ~undo:_ -> Solutions.show (Request.make origin "instances" ~lemmas:[lemma] ~targets))
  <*> Proofview.Unsafe.tclEVARS before

let exact origin lemma =
  elaborate lemma @@ fun lemma ~undo ->
  solve ~native:(undo <*> Eauto.e_give_exact (fst lemma)) (Request.make origin "exact" ~lemmas:[lemma])

let assumption origin = solve ~native:Eauto.e_assumption (Request.make origin "assumption")

let reflexivity origin =
  or_after_intro (solve ~native:Tactics.intros_reflexivity (Request.make origin "reflexivity"))

let constructor origin =
  or_after_intro (solve ~native:(Tactics.any_constructor true None) (Request.make origin "constructor"))

let nth_constructor origin number bindings =
  let lemma conclusion env sigma =
    let inductives = List.filter Globnames.isIndRef (Hypotheses.heads env sigma conclusion) in
    match List.map Globnames.destIndRef inductives with
    | inductive :: _ when 1 <= number && number <= Inductiveops.nconstructors env inductive ->
      let sigma, bindings = bindings env sigma in
      let sigma, constructor = Evd.fresh_global env sigma (ConstructRef (inductive, number)) in
      (sigma, (constructor, bindings))
    | _ -> CErrors.user_err (Pp.str (Printf.sprintf "The goal has no constructor number %d." number))
  in
  Proofview.Goal.enter (fun goal -> apply origin [lemma (Proofview.Goal.concl goal)])

(* The hypotheses that a clause names, oldest first for [*], and whether it has the conclusion. *)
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

let rec repeat (times : Equality.multi) once =
  match times with
  | Precisely 0 | UpTo 0 -> Proofview.tclUNIT ()
  | Precisely n -> in_sequence (List.init n (fun _ -> once))
  | UpTo n -> Tacticals.tclTRY (Tacticals.tclTHENFIRST once (repeat (UpTo (n - 1)) once))
  | RepeatStar -> Tacticals.tclREPEAT_MAIN once
  | RepeatPlus -> Tacticals.tclTHENFIRST once (Tacticals.tclREPEAT_MAIN once)

let rewrite_at origin ~by ((forward, times), lemma) target =
  let rewrite =
    elaborate lemma @@ fun lemma ~undo ->
    let clause = Option.cata Locusops.onHyp Locusops.onConcl target in
    let native = undo <*> Equality.general_multi_rewrite true [(forward, Precisely 1, None, elaborated lemma)] clause None in
    let flags = if forward then [] else ["backward"] in
    solve ~native (Request.make origin "rewrite" ~lemmas:[lemma] ~targets:(Option.List.cons target []) ~flags)
  in
  let side_goals = Option.cata Tacticals.tclCOMPLETE (Proofview.tclUNIT ()) by in
  repeat times (Proofview.tclINDEPENDENT (rewrite <*> Proofview.tclEXTEND [Proofview.tclUNIT ()] side_goals []))

let rewrite origin rules (clause : Locus.clause) ~by =
  let everywhere rule =
    with_clause clause @@ fun ids conclusion ->
    let targets = List.map Option.make ids @ if conclusion then [None] else [] in
    if Option.has_some clause.onhyps then in_sequence (List.map (rewrite_at origin ~by rule) targets)
    else
      Proofview.Goal.enter @@ fun goal ->
      let env = Proofview.Goal.env goal in
      let sigma, (equation, _) = snd rule env (Proofview.Goal.sigma goal) in
      let is_other id = not (EConstr.isVarId sigma id (fst (Compat.spine sigma equation))) in
      let targets = List.filter (Option.cata is_other true) targets in
      Tacticals.tclPROGRESS (in_sequence (List.map (fun at -> Tacticals.tclTRY (rewrite_at origin ~by rule at)) targets))
  in
  in_sequence (List.map everywhere rules)

let simplify origin clause =
  with_clause clause @@ fun targets conclusion ->
  let flags = if conclusion then [] else ["keep-goal"] in
  Proofview.tclONCE (Solutions.all (Request.make origin "simplify" ~targets ~flags))
