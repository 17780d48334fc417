open Proofview.Notations

let max_rounds = 1000
let max_suspects = 32
let max_growth = 10_000
let idtac = Proofview.tclUNIT ()

let statements goal =
  let types = List.map Context.Named.Declaration.get_type (Proofview.Goal.hyps goal) in
  List.map (Evarutil.nf_evar (Proofview.Goal.sigma goal)) (Proofview.Goal.concl goal :: types)

let hashed terms = (List.map Compat.hash terms, terms)
let same sigma (hash, terms) (hash', terms') = hash = hash' && CList.equal (EConstr.eq_constr sigma) terms terms'

let evars_in sigma terms =
  List.fold_left (fun all term -> Evar.Set.union all (Evarutil.undefined_evars_of_term sigma term)) Evar.Set.empty terms

let size sigma terms =
  let rec add count term = EConstr.fold sigma add (count + 1) term in
  List.fold_left add 0 terms

(* Rounds of one kind that may go on for ever: how many there have been, and the nodes that they added.
   A rule may double the statement in each, so both are bounded. *)
type suspects = { count : int; growth : int }

let none = { count = 0; growth = 0 }
let one_more { count; growth } added = { count = count + 1; growth = growth + added }
let too_many { count; growth } = count >= max_suspects || growth > max_growth

(* A round splits an evar if it gives it a value with new evars, in which the next round may match again. *)
exception Splits_forever

(* What a rule writes may match it again modulo σ, though not for [erewrite]. *)
exception Strays_forever

let stop_if ~first endless rounds =
  if first then Proofview.tclORELSE rounds (fun (e, info) -> if e == endless then idtac else Proofview.tclZERO ~info e)
  else rounds

let star ~strayed round =
  let rec from ~seen ~pieces ~splits ~strays =
    Proofview.Goal.enter @@ fun goal ->
    let start = Proofview.Goal.sigma goal and before = statements goal and strayed_before = !strayed in
    let seen = hashed before :: seen in
    let on_main next = Proofview.tclEXTEND [Proofview.Goal.enter next] idtac [] in
    let progress goal =
      let is_back = List.exists (same (Proofview.Goal.sigma goal) (hashed (statements goal))) seen in
      if is_back then Errors.fail (lazy (Pp.mt ())) else idtac
    in
    let continue goal =
      let sigma = Proofview.Goal.sigma goal in
      let added = lazy (size sigma (statements goal) - size start before) in
      let has_new_evars term = not (Evar.Set.for_all (Evd.mem start) (evars_in sigma [term])) in
      let made = Evar.Set.filter (fun evar -> not (Evd.mem start evar)) (evars_in sigma (List.filter has_new_evars before)) in
      let is_split piece = not (Evd.is_undefined sigma piece || Evar.Set.is_empty made) in
      let splits = if Evar.Set.exists is_split pieces then one_more splits (Lazy.force added) else splits in
      let strays = if !strayed > strayed_before && Lazy.force added > 0 then one_more strays (Lazy.force added) else strays in
      if too_many splits then Proofview.tclZERO Splits_forever
      else if too_many strays then Proofview.tclZERO Strays_forever
      else if List.length seen >= max_rounds then
        Errors.abort (lazy (Pp.str (Printf.sprintf "as_rewrite: the rule still applies after %d rounds. Give a number, as in 3!L." max_rounds)))
      else from ~seen ~pieces:(Evar.Set.union pieces made) ~splits ~strays
    in
    Proofview.tclIFCATCH (Proofview.tclONCE (round <*> on_main progress)) (fun () -> on_main continue) (fun (e, _) -> Errors.reraise_fatal e)
    |> stop_if ~first:(Evar.Set.is_empty pieces) Splits_forever
    |> stop_if ~first:(strays = none) Strays_forever
  in
  from ~seen:[] ~pieces:Evar.Set.empty ~splits:none ~strays:none
