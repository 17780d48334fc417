open Names
open Proofview.Notations

(* Each step makes an equation smaller, unless Rocq declines to substitute a section variable. *)
let max_steps = 500

let names focus = Id.Set.of_list (Termops.ids_of_named_context (Proofview.Goal.hyps focus))

let is_equation focus id =
  let env, sigma = Proofview.Goal.(env focus, sigma focus) in
  let typ = Context.Named.Declaration.get_type (EConstr.lookup_named id env) in
  Hipattern.is_equality_type env sigma (Reductionops.whd_all env sigma typ)

let inversion pattern id = Inv.inv_clause FullInversion pattern [] (NamedHyp (CAst.make id))

(* One use of the tactic. *)
type t = { origin : Request.origin; flags : string list; started : float }

let rec conclusion sigma chain = match EConstr.kind sigma chain with Prod (_, _, rest) -> conclusion sigma rest | _ -> chain

(* Proves the premises of a chain of implications, each from those before it, and then its conclusion. *)
let rec establish origin chain =
  let search = Proof_search.run origin Solve ~using:[] ~databases:(Some ["nocore"]) in
  let rec by_induction () =
    Proofview.Goal.enter @@ fun focus ->
    match EConstr.kind (Proofview.Goal.sigma focus) (Proofview.Goal.concl focus) with
    | Prod ({ binder_name = Name id; _ }, _, _) when Id.to_string id = "subject" ->
      Tactics.intro <*> Tacticals.onLastHyp Tactics.simplest_elim <*> search
    | _ -> Tactics.intro <*> by_induction ()
  in
  Proofview.tclEVARMAP >>= fun sigma ->
  match EConstr.kind sigma chain with
  | Prod ({ binder_name; _ }, premise, rest) ->
    Tactics.assert_by Anonymous premise (if binder_name = Anonymous then search else by_induction ()) <*> establish origin rest
  | _ -> search

let eliminate origin ?pattern (reply : Call.reply) tactic number =
  Proofview.Goal.enter @@ fun focus ->
  Errors.protect @@ fun () ->
  let env = Proofview.Goal.env focus in
  let sigma, _, term = Decode.term env (Proofview.Goal.sigma focus) (Decode.start reply.nodes) number in
  let sigma, _ = Typing.type_of env sigma term in
  Proofview.Unsafe.tclEVARS sigma
  <*> match tactic with
  | "destruct" when EConstr.isVar sigma term -> Compat.destruct term
  | "destruct" ->
    let id = Tactics.fresh_id_in_env Id.Set.empty (Id.of_string "t") env in
    Tactics.letin_tac (Some (false, CAst.make Namegen.IntroAnonymous)) (Name id) term None Locusops.allHypsAndConcl
    <*> Compat.destruct (EConstr.mkVar id)
  | "discriminate" -> Equality.discrHyp (EConstr.destVar sigma term)
  | "injection" ->
    let id = EConstr.destVar sigma term in
    Equality.injHyp None ~injection_in_context:true (Some true) id
  | "assert" -> Tactics.assert_by Anonymous (conclusion sigma term) (establish origin term)
  | "pose" -> Tactics.pose_proof Anonymous term
  | "inversion" -> inversion pattern (EConstr.destVar sigma term)
  | "clear" -> Tactics.clear [EConstr.destVar sigma term]
  | _ -> Sexp.malformed "an unknown step"

let attempt origin ?pattern reply : Sexp.t -> _ = function
  | List (Atom "steps" :: steps) ->
    let is_own : Sexp.t -> bool = function List [Atom _; _] -> true | _ -> false in
    let own, usual = List.partition is_own steps in
    let one : Sexp.t -> _ = function List [Atom tactic; number] -> eliminate origin ?pattern reply tactic number | _ -> Proofview.tclUNIT () in
    Steps.run reply (Sexp.tagged "steps" usual) <*> Tacticals.tclMAP one own
  | _ -> Errors.fail (lazy (Errors.explain (Sexp.Malformed "expected a solution")))

let run origin ?pattern reply = Call.checking (attempt origin ?pattern) reply

(* The new equations, oldest first. The hypotheses in [settled] were there before, and are left alone. *)
let pending settled focus =
  let is_pending id = not (Id.Set.mem id settled) && is_equation focus id in
  List.filter is_pending (List.rev (Termops.ids_of_named_context (Proofview.Goal.hyps focus)))

let statement focus id = Context.Named.Declaration.get_type (EConstr.lookup_named id (Proofview.Goal.env focus))

(* Most cases of an analysis contradict the equation that it was made for. They need no further round. *)
let refute_changed before targets =
  Proofview.Goal.enter @@ fun focus ->
  let has_changed id =
    Id.Set.mem id (names focus) && not (EConstr.eq_constr (Proofview.Goal.sigma focus) (statement before id) (statement focus id))
  in
  Tacticals.tclTRY (Tacticals.tclFIRST (List.map Equality.discrHyp (List.filter has_changed targets)))

(* Clears each new equation that an older hypothesis states. *)
let drop_copies settled =
  Proofview.Goal.enter @@ fun focus ->
  let sigma = Proofview.Goal.sigma focus and fresh = pending settled focus in
  let keep (kept, copies) id =
    let is_same other = Reductionops.is_conv (Proofview.Goal.env focus) sigma (statement focus id) (statement focus other) in
    if List.exists is_same kept then (kept, id :: copies) else (id :: kept, copies)
  in
  let _, copies = List.fold_left keep (List.filter (is_equation focus) (Id.Set.elements settled), []) fresh in
  Tacticals.tclMAP (fun id -> Tacticals.tclTRY (Tactics.clear [id])) copies

let is_analysis : Sexp.t -> bool = function List [_; List [Atom "destruct"; _]] -> true | _ -> false

let rec simplify use ~fuel settled =
  Proofview.Goal.enter @@ fun focus ->
  let settled = Id.Set.inter settled (names focus) in
  match pending settled focus with
  | [] -> Proofview.tclUNIT ()
  | _ when fuel = 0 -> Proofview.tclUNIT ()
  | _ when Unix.gettimeofday () -. use.started > Settings.patience () ->
    Errors.abort (lazy (Pp.str (use.origin.source ^ " did not finish within the time that AsApply Timeout sets.")))
  | targets -> (
    Solutions.ask ~limit:(List.length targets) (Request.make use.origin "invert" ~targets ~flags:use.flags) @@ fun reply ->
    let next = Proofview.Goal.enter @@ fun focus ->
      Equality.subst_all () <*> simplify use ~fuel:(fuel - 1) (Id.Set.inter settled (names focus)) in
    let step solution = run use.origin reply solution <*> if is_analysis solution then refute_changed focus targets else Proofview.tclUNIT () in
    match reply.outcome with
    | Solutions { solutions; _ } ->
      let attempt solution rest = Proofview.tclIFCATCH (Proofview.tclONCE (step solution)) (fun () -> next) (fun (e, _) -> Errors.reraise_fatal e <*> rest) in
      List.fold_right attempt solutions (drop_copies settled)
    | Failure reason | Message reason -> Errors.fail reason
    | Fault reason -> Errors.abort reason)

let cases (pattern : Tactypes.intro_pattern) =
  match pattern.v with
  | IntroAction (IntroOrAndPattern cases) -> CAst.make ?loc:pattern.loc cases
  | _ -> CErrors.user_err ?loc:pattern.loc (Pp.str "as_inversion needs a pattern in brackets.")

let invert origin ~substitutions hypothesis pattern =
  let flags = if substitutions then ["cases"] else [] in
  let pattern = Option.map cases pattern in
  let start id =
    Proofview.Goal.enter @@ fun focus ->
    let use = { origin; flags; started = Unix.gettimeofday () } in
    Solutions.ask (Request.make origin "invert" ~flags ~lemmas:[(EConstr.mkVar id, Tactypes.NoBindings)]) @@ fun reply ->
    let first =
      match reply.outcome with
      | Solutions { solutions = [first]; _ } -> run origin ?pattern reply first
      | Fault reason -> Errors.abort reason
      | _ -> inversion pattern id
    in
    first <*> Equality.subst_all () <*> simplify use ~fuel:max_steps (names focus)
  in
  Tactics.try_intros_until start hypothesis
