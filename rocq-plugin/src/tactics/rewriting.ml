open Proofview.Notations

let idtac = Proofview.tclUNIT ()

let erewrite ~forward lemma target =
  let clause = Option.cata Locusops.onHyp Locusops.onConcl target in
  Equality.general_multi_rewrite true [(forward, Equality.Precisely 1, None, fun _ sigma -> (sigma, lemma))] clause None

(* An [optional] step is one without which [erewrite] succeeds too, such as a round of [?].
   [strayed] counts the steps that are not those of [erewrite]. *)
let modulo origin ~forward ~strayed ~natively ~optional target lemma ~undo =
  let own = ref false in
  let run = undo <*> erewrite ~forward lemma target in
  let native = if natively then Some { Namesake.trial = run; run = Proofview.Monad.map (fun () -> own := true) run } else None in
  let flags = ("relations" :: (if forward then [] else ["backward"])) @ if optional then ["optional"] else [] in
  Solutions.all ?native (Request.make origin "rewrite" ~lemmas:[lemma] ~targets:(Option.List.cons target []) ~flags)
  |> Proofview.Monad.map (fun () -> if not !own then incr strayed)

let literally ~forward ~optional:_ target lemma ~undo = undo <*> erewrite ~forward lemma target

let rewrite_at step ~by lemma ~optional target =
  let rewrite = One_step.elaborate lemma (step ~optional target) in
  Proofview.tclINDEPENDENT (rewrite <*> Proofview.tclEXTEND [idtac] (Option.cata Tacticals.tclCOMPLETE idtac by) [])

(* The conclusion comes first, as for [erewrite]. *)
let once rewrite_at lemma (clause : Locus.clause) ~optional =
  One_step.with_clause clause @@ fun ids conclusion ->
  let targets ids = (if conclusion then [None] else []) @ List.map Option.make ids in
  if Option.has_some clause.onhyps then One_step.in_sequence (List.map (rewrite_at ~optional) (targets ids))
  else
    Proofview.Goal.enter @@ fun goal ->
    let sigma, (equation, _) = lemma (Proofview.Goal.env goal) (Proofview.Goal.sigma goal) in
    let others = List.filter (fun id -> not (EConstr.isVarId sigma id (fst (Compat.spine sigma equation)))) ids in
    let anywhere ~optional =
      let attempt target = Tacticals.tclTRY (rewrite_at ~optional target) in
      Tacticals.tclPROGRESS (One_step.in_sequence (List.map attempt (targets (List.rev others))))
    in
    if optional then anywhere ~optional else Tacticals.tclORELSE0 (anywhere ~optional:true) (anywhere ~optional)

let rec repeat ~strayed (times : Equality.multi) once =
  match times with
  | Precisely n -> One_step.in_sequence (List.init n (fun _ -> once ~optional:false))
  | UpTo 0 -> idtac
  | UpTo n -> Tacticals.tclTRY (Tacticals.tclTHENFIRST (Proofview.tclONCE (once ~optional:true)) (idtac >>= fun () -> repeat ~strayed (UpTo (n - 1)) once))
  | RepeatStar -> Rounds.star ~strayed (once ~optional:true)
  | RepeatPlus -> Tacticals.tclTHENFIRST (once ~optional:false) (Rounds.star ~strayed (once ~optional:true))

(* Steps modulo σ may go on where [erewrite] stops. Its result is then the last success. *)
let or_literally literal rounds =
  Proofview.Goal.enter @@ fun _ ->
  let strayed = ref 0 in
  Proofview.tclOR (rounds ~strayed) @@ fun (e, info) ->
  let refused _ = Proofview.tclZERO ~info e in
  if !strayed > 0 then Proofview.tclOR literal refused else refused (e, info)

let rewrite origin rules (clause : Locus.clause) ~by =
  let rule ((forward, times), lemma) =
    let rounds ~strayed =
      let at ~natively = rewrite_at (modulo origin ~forward ~strayed ~natively) ~by lemma in
      let together = repeat ~strayed times (once (at ~natively:true) lemma clause) in
      (* Among several places, [erewrite] stops when one is done. Modulo σ, the others go on. *)
      let apart ids conclusion =
        let targets = List.map Option.make ids @ if conclusion then [None] else [] in
        let each target = Rounds.star ~strayed (at ~natively:false ~optional:true target) in
        if List.length targets < 2 then idtac else One_step.in_sequence (List.map each targets)
      in
      match (times, clause.onhyps) with
      | (Equality.RepeatStar | RepeatPlus), Some _ -> Tacticals.tclTHENFIRST together (One_step.with_clause clause apart)
      | _ -> together
    in
    match (times, clause.onhyps) with
    | Precisely _, Some _ -> rounds ~strayed:(ref 0)
    | _ -> or_literally (repeat ~strayed:(ref 0) times (once (rewrite_at (literally ~forward) ~by lemma) lemma clause)) rounds
  in
  One_step.in_sequence (List.map rule rules)
