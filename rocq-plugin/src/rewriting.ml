open Proofview.Notations

let max_rounds = 1000
let max_splits = 32
let max_growth = 10_000
let idtac = Proofview.tclUNIT ()

let erewrite ~forward lemma target =
  let clause = Option.cata Locusops.onHyp Locusops.onConcl target in
  Equality.general_multi_rewrite true [(forward, Equality.Precisely 1, None, fun _ sigma -> (sigma, lemma))] clause None

(* An [optional] step is one without which [erewrite] succeeds too, such as a round of [?].
   [strayed] is set once a step has been other than that of [erewrite]. *)
let modulo origin ~forward ~strayed ~natively ~optional target lemma ~undo =
  let own = ref false in
  let run = undo <*> erewrite ~forward lemma target in
  let native = if natively then Some { Namesake.trial = run; run = Proofview.Monad.map (fun () -> own := true) run } else None in
  let flags = ("relations" :: (if forward then [] else ["backward"])) @ if optional then ["optional"] else [] in
  Solutions.all ?native (Request.make origin "rewrite" ~lemmas:[lemma] ~targets:(Option.List.cons target []) ~flags)
  |> Proofview.Monad.map (fun () -> if not !own then strayed := true)

let literally ~forward ~optional:_ target lemma ~undo = undo <*> erewrite ~forward lemma target

let rewrite_at step ~by lemma ~optional target =
  let rewrite = Family.elaborate lemma (step ~optional target) in
  Proofview.tclINDEPENDENT (rewrite <*> Proofview.tclEXTEND [idtac] (Option.cata Tacticals.tclCOMPLETE idtac by) [])

(* The conclusion comes first, as for [erewrite]. *)
let once rewrite_at lemma (clause : Locus.clause) ~optional =
  Family.with_clause clause @@ fun ids conclusion ->
  let targets ids = (if conclusion then [None] else []) @ List.map Option.make ids in
  if Option.has_some clause.onhyps then Family.in_sequence (List.map (rewrite_at ~optional) (targets ids))
  else
    Proofview.Goal.enter @@ fun goal ->
    let sigma, (equation, _) = lemma (Proofview.Goal.env goal) (Proofview.Goal.sigma goal) in
    let others = List.filter (fun id -> not (EConstr.isVarId sigma id (fst (Compat.spine sigma equation)))) ids in
    let anywhere ~optional =
      let attempt target = Tacticals.tclTRY (rewrite_at ~optional target) in
      Tacticals.tclPROGRESS (Family.in_sequence (List.map attempt (targets (List.rev others))))
    in
    if optional then anywhere ~optional else Tacticals.tclORELSE0 (anywhere ~optional:true) (anywhere ~optional)

let statements goal =
  let types = List.map Context.Named.Declaration.get_type (Proofview.Goal.hyps goal) in
  List.map (Evarutil.nf_evar (Proofview.Goal.sigma goal)) (Proofview.Goal.concl goal :: types)

let hashed terms = (List.map (fun term -> Constr.hash (EConstr.Unsafe.to_constr term)) terms, terms)
let same sigma (hash, terms) (hash', terms') = hash = hash' && CList.equal (EConstr.eq_constr sigma) terms terms'

let evars_in sigma terms =
  List.fold_left (fun all term -> Evar.Set.union all (Evarutil.undefined_evars_of_term sigma term)) Evar.Set.empty terms

let size sigma terms =
  let rec add count term = EConstr.fold sigma add (count + 1) term in
  List.fold_left add 0 terms

(* A round splits an evar if it gives it a value with new evars, in which the next round may match again. *)
exception Splits_forever

(* Rounds end before a statement comes back, and before the evars are split if that goes on past [max_splits].
   A rule may double the statement at each split, so splitting also ends once that has grown by [max_growth] nodes. *)
let star round =
  let rec from ~seen ~pieces ~depth ~growth =
    Proofview.Goal.enter @@ fun goal ->
    let start = Proofview.Goal.sigma goal and before = statements goal in
    let seen = hashed before :: seen in
    let check goal =
      let sigma = Proofview.Goal.sigma goal and after = statements goal in
      let splits term = not (Evar.Set.for_all (Evd.mem start) (evars_in sigma [term])) in
      let made = Evar.Set.filter (fun evar -> not (Evd.mem start evar)) (evars_in sigma (List.filter splits before)) in
      let is_split piece = not (Evd.is_undefined sigma piece || Evar.Set.is_empty made) in
      if List.exists (same sigma (hashed after)) seen then None
      else Some (Evar.Set.exists is_split pieces, made)
    in
    let on_main next = Proofview.tclEXTEND [Proofview.Goal.enter next] idtac [] in
    let progress = on_main (fun goal -> if Option.has_some (check goal) then idtac else Errors.fail (lazy (Pp.mt ()))) in
    let continue goal =
      let grown = lazy (growth + size (Proofview.Goal.sigma goal) (statements goal) - size start before) in
      match check goal with
      | Some (true, _) when depth >= max_splits || Lazy.force grown > max_growth -> Proofview.tclZERO Splits_forever
      | _ when List.length seen >= max_rounds ->
        Errors.abort (lazy (Pp.str (Printf.sprintf "as_rewrite: the rule still applies after %d rounds. Give a number, as in 3!L." max_rounds)))
      | checked ->
        let again, made = Option.default (false, Evar.Set.empty) checked in
        let depth, growth = if again then (depth + 1, Lazy.force grown) else (depth, growth) in
        from ~seen ~pieces:(Evar.Set.union pieces made) ~depth ~growth
    in
    let rounds =
      Proofview.tclIFCATCH (Proofview.tclONCE (round <*> progress)) (fun () -> on_main continue) (fun (e, _) -> Errors.reraise_fatal e)
    in
    if not (Evar.Set.is_empty pieces) then rounds
    else Proofview.tclORELSE rounds (function Splits_forever, _ -> idtac | e, info -> Proofview.tclZERO ~info e)
  in
  from ~seen:[] ~pieces:Evar.Set.empty ~depth:1 ~growth:0

let rec repeat (times : Equality.multi) once =
  match times with
  | Precisely n -> Family.in_sequence (List.init n (fun _ -> once ~optional:false))
  | UpTo 0 -> idtac
  | UpTo n -> Tacticals.tclTRY (Tacticals.tclTHENFIRST (Proofview.tclONCE (once ~optional:true)) (idtac >>= fun () -> repeat (UpTo (n - 1)) once))
  | RepeatStar -> star (once ~optional:true)
  | RepeatPlus -> Tacticals.tclTHENFIRST (once ~optional:false) (star (once ~optional:true))

(* Steps modulo σ may go on where [erewrite] stops. Its result is then the last success. *)
let or_literally literal rounds =
  Proofview.Goal.enter @@ fun _ ->
  let strayed = ref false in
  Proofview.tclOR (rounds ~strayed) @@ fun (e, info) ->
  let refused _ = Proofview.tclZERO ~info e in
  if !strayed then Proofview.tclOR literal refused else refused (e, info)

let rewrite origin rules (clause : Locus.clause) ~by =
  let rule ((forward, times), lemma) =
    let rounds ~strayed =
      let at ~natively = rewrite_at (modulo origin ~forward ~strayed ~natively) ~by lemma in
      let together = repeat times (once (at ~natively:true) lemma clause) in
      (* Among several places, [erewrite] stops when one is done. Modulo σ, the others go on. *)
      let apart ids conclusion =
        let targets = List.map Option.make ids @ if conclusion then [None] else [] in
        let each target = star (at ~natively:false ~optional:true target) in
        if List.length targets < 2 then idtac else Family.in_sequence (List.map each targets)
      in
      match (times, clause.onhyps) with
      | (Equality.RepeatStar | RepeatPlus), Some _ -> Tacticals.tclTHENFIRST together (Family.with_clause clause apart)
      | _ -> together
    in
    match (times, clause.onhyps) with
    | Precisely _, Some _ -> rounds ~strayed:(ref false)
    | _ -> or_literally (repeat times (once (rewrite_at (literally ~forward) ~by lemma) lemma clause)) rounds
  in
  Family.in_sequence (List.map rule rules)
