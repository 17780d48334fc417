open Proofview.Notations

type item = bool * Lemma.t

let with_term (item : item) continue =
  Proofview.Goal.enter @@ fun focus ->
  let env = Proofview.Goal.env focus in
  let { Lemma.value = term, _; sigma; _ } = Lemma.elaborate env (Proofview.Goal.sigma focus) (snd item) in
  let is_own id = not (List.mem id (Termops.ids_of_named_context (Global.named_context ()))) in
  let consume =
    match EConstr.kind sigma term with
    | Var id when is_own id && not (fst item) -> Tacticals.tclTRY (Tactics.clear [id])
    | _ -> Proofview.tclUNIT ()
  in
  continue sigma term <*> consume

let apply origin lemma moved =
  let move item = with_term item (fun sigma term -> Proofview.Unsafe.tclEVARS sigma <*> Compat.generalize term) in
  Tacticals.tclMAP move (List.rev moved) <*> with_term lemma (fun _ _ -> One_step.apply origin [snd lemma])

let extend (clause : Locus.clause) (more, conclusion) : Locus.clause =
  let whole id = ((Locus.AllOccurrences, id), Locus.InHyp) in
  { onhyps = Option.map (fun named -> named @ List.map whole more) clause.onhyps;
    concl_occs = (if conclusion then AllOccurrences else clause.concl_occs) }
