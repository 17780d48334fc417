open Proofview.Notations

type placement = Names.Id.t -> EConstr.types -> unit Proofview.tactic

(* Only the main goal is in focus while the steps run. The others wait in [goals]. *)
type state = { env : Environ.env; built : Decode.t; goals : Evar.t list; shelved : Evar.t list }

(* Builds a node, and checks the types of the holes that are new. *)
let build ?closed (sigma, state) number =
  let sigma', built, term = Decode.term ?closed state.env sigma state.built number in
  let check sigma' hole =
    if Evd.mem sigma hole || Evd.is_defined sigma' hole then sigma'
    else Check.is_type state.env sigma' (Compat.evar_type sigma' hole)
  in
  ((List.fold_left check sigma' (Decode.holes built), { state with built }), term)

let build_holes current numbers =
  let one current number =
    let ((_, state) as current), _ = build current number in
    (current, Decode.hole state.built number)
  in
  CList.fold_left_map one current numbers

let build_type current number =
  let (sigma, state), typ = build current number in
  ((Check.is_type state.env sigma typ, state), typ)

let build_proof current number typ ~goals ~shelved =
  let current, goals = build_holes current goals in
  let current, shelved = build_holes current shelved in
  let (sigma, state), proof = build ~closed:false current number in
  let sigma, proof = Sharing.compact state.env sigma state.built number proof typ in
  let sigma = Check.has_type ~holes:(Decode.holes state.built) ~goals state.env (Proofview.Unsafe.mark_as_goals sigma goals) proof typ in
  (sigma, { state with shelved = state.shelved @ shelved }, proof, goals)

let hypothesis ((sigma, state) as current) number =
  let _, term = build current number in
  if EConstr.isVar sigma term then EConstr.lookup_named (EConstr.destVar sigma term) state.env
  else Sexp.malformed "expected a hypothesis"

let still_open sigma evars = List.filter_map (Proofview.Unsafe.advance sigma) evars
let add_goals store goals = Proofview.Unsafe.tclNEWGOALS (List.map (fun g -> Proofview.goal_with_state g store) goals)
let close proof = Refine.refine ~typecheck:false (fun sigma -> (sigma, proof))
let commit sigma tactic state = Proofview.Unsafe.tclEVARS sigma <*> tactic <*> Proofview.tclUNIT state

let on_goal ~place goal current (step : Sexp.t) =
  let conclusion = Proofview.Goal.concl goal in
  match step with
  | List [Atom "refine"; proof; List (Atom "goals" :: goals); List (Atom "shelved" :: shelved)] ->
    let sigma, state, proof, goals = build_proof current proof conclusion ~goals ~shelved in
    let goals = still_open sigma goals in
    let main, others = CList.chop (min 1 (List.length goals)) goals in
    commit sigma (close proof <*> add_goals (Proofview.Goal.state goal) main)
      { state with goals = others @ state.goals }
  | List [Atom "replace"; target; typ; proof; List (Atom "goals" :: goals); List (Atom "shelved" :: shelved)] ->
    let id = Context.Named.Declaration.get_id (hypothesis current target) in
    let current, typ = build_type current typ in
    let sigma, state, proof, goals = build_proof current proof typ ~goals ~shelved in
    let typ = Reductionops.nf_betaiota state.env sigma typ in
    commit sigma (Tacticals.tclTHENLAST (place id typ) (close proof)) { state with goals = state.goals @ goals }
  | List (Atom "rewrite" :: Atom direction :: proof :: target) ->
    let where = Option.map (fun id -> Context.Named.Declaration.get_id (hypothesis current id)) (List.nth_opt target 0) in
    let (sigma, state), proof = build current proof in
    let sigma, _ = Typing.type_of state.env sigma proof in
    let rewrite = Equality.general_rewrite ~where ~l2r:(direction = "forward") Locus.AllOccurrences ~freeze:true ~dep:true in
    commit sigma (rewrite ~with_evars:true (proof, Tactypes.NoBindings)) state
  | List [Atom "change"; typ] ->
    let (sigma, state), typ = build current typ in
    let sigma = Check.converts state.env sigma conclusion typ in
    commit sigma (Tactics.convert_concl ~cast:true ~check:false typ Constr.DEFAULTcast) state
  | List [Atom "change-in"; target; typ] ->
    let entry = hypothesis current target in
    let (sigma, state), typ = build current typ in
    let sigma = Check.converts state.env sigma (Context.Named.Declaration.get_type entry) typ in
    let entry = Context.Named.Declaration.set_type typ entry in
    commit sigma (Tactics.convert_hyp ~check:false ~reorder:true entry) state
  | _ -> Sexp.malformed "an unknown step"

let assign current evar value =
  let current, evar = build current evar in
  let (sigma, state), value = build current value in
  Proofview.Unsafe.tclEVARSADVANCE (Check.unify state.env sigma evar value) <*> Proofview.tclUNIT state

let trace_rejection e = Settings.debug (fun () -> Pp.(str "rejected: " ++ Errors.explain e))

(* Replacing a hypothesis narrows the context of an evar, which leaves it open. *)
let keeps_open before state =
  Proofview.tclEVARMAP >>= fun sigma ->
  if Evar.Set.exists (fun evar -> Option.is_empty (Proofview.Unsafe.advance sigma evar)) before then
    Errors.fail (lazy (Pp.str "The step gives an evar a value."))
  else Proofview.tclUNIT state

let rec step ~reply ~place ~frozen state (sexp : Sexp.t) =
  Proofview.Goal.goals >>= Proofview.Monad.List.map (fun goal -> goal) >>= fun focus ->
  Proofview.tclEVARMAP >>= fun sigma ->
  Errors.protect @@ fun () ->
  let state = match focus with [goal] -> { state with env = Proofview.Goal.env goal } | _ -> state in
  match (sexp, focus) with
  | List [Atom "try"; inner], _ ->
    Proofview.tclORELSE (step ~reply ~place ~frozen state inner) (fun (e, info) ->
        trace_rejection e;
        if Call.doubts reply then Proofview.tclZERO ~info e else Proofview.tclUNIT state)
  | List [Atom "assign"; evar; value], _ -> assign (sigma, state) evar value >>= keeps_open frozen
  | _, [goal] -> on_goal ~place goal (sigma, state) sexp >>= keeps_open frozen
  | _ -> Sexp.malformed "a step after the goal was closed"

let finish ~frozen env store state =
  Proofview.tclEVARMAP >>= fun sigma ->
  Proofview.Unsafe.tclGETGOALS >>= fun main ->
  Errors.protect @@ fun () ->
  let sigma = Typeclasses.resolve_typeclasses ~filter:(fun evar _ -> not (Evar.Set.mem evar frozen)) ~fail:false env sigma in
  let sigma = Typeclasses.make_unresolvables (fun evar -> not (Evar.Set.mem evar frozen)) sigma in
  let goals = CList.uniquize (still_open sigma state.goals) in
  let taken = goals @ still_open sigma (List.map Proofview.drop_state main @ Evd.shelf sigma) in
  let loose = CList.uniquize (still_open sigma (state.shelved @ Decode.holes state.built)) in
  Proofview.Unsafe.tclEVARSADVANCE sigma <*> add_goals store goals
  <*> Proofview.Unsafe.tclNEWSHELVED (CList.subtract Evar.equal loose taken)

let attempt ~place ~frozen (reply : Call.reply) (solution : Sexp.t) =
  Proofview.Goal.enter @@ fun goal ->
  Errors.protect @@ fun () ->
  match solution with
  | List (Atom "steps" :: steps) ->
    let env = Proofview.Goal.env goal in
    let start = { env; built = Decode.start reply.nodes; goals = []; shelved = [] } in
    let frozen = if frozen then Evar.Map.domain (Evd.undefined_map reply.sigma) else Evar.Set.empty in
    let frozen = Evar.Set.remove (Proofview.Goal.goal goal) frozen in
    let checked = Settings.stopwatch "type-check" in
    Proofview.Unsafe.tclEVARS reply.sigma
    <*> Proofview.Monad.List.fold_left (step ~reply ~place ~frozen) start steps
    >>= finish ~frozen env (Proofview.Goal.state goal)
    >>= fun () -> Proofview.tclUNIT (checked ())
  | _ -> Sexp.malformed "expected a solution"

let run ?(place = Tactics.assert_after_replacing) ?(frozen = false) reply = Call.checking (attempt ~place ~frozen) reply
