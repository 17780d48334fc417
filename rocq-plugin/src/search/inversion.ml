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

let eliminate ?pattern (reply : Call.reply) tactic number =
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
  | "pose" -> Tactics.pose_proof Anonymous term
  | "inversion" -> inversion pattern (EConstr.destVar sigma term)
  | "clear" -> Tactics.clear [EConstr.destVar sigma term]
  | _ -> Sexp.malformed "an unknown step"

let run ?pattern reply : Sexp.t -> _ = function
  | List (Atom "steps" :: steps) ->
    let is_own : Sexp.t -> bool = function List [Atom _; _] -> true | _ -> false in
    let own, usual = List.partition is_own steps in
    let one : Sexp.t -> _ = function List [Atom tactic; number] -> eliminate ?pattern reply tactic number | _ -> Proofview.tclUNIT () in
    Steps.run reply (Sexp.tagged "steps" usual) <*> Tacticals.tclMAP one own
  | _ -> Errors.fail (lazy (Errors.explain (Sexp.Malformed "expected a solution")))

(* The hypotheses in [settled] were there before, and are left alone. *)
let rec simplify origin ~fuel settled =
  Proofview.Goal.enter @@ fun focus ->
  let settled = Id.Set.inter settled (names focus) in
  let is_pending id = not (Id.Set.mem id settled) && is_equation focus id in
  match List.filter is_pending (List.rev (Termops.ids_of_named_context (Proofview.Goal.hyps focus))) with
  | [] -> Proofview.tclUNIT ()
  | _ when fuel = 0 -> Proofview.tclUNIT ()
  | targets -> (
    Solutions.ask ~limit:(List.length targets) (Request.make origin "invert" ~targets) @@ fun reply ->
    let next = Proofview.Goal.enter @@ fun focus ->
      Equality.subst_all () <*> simplify origin ~fuel:(fuel - 1) (Id.Set.inter settled (names focus)) in
    match reply.outcome with
    | Solutions { solutions; _ } ->
      let attempt solution rest = Proofview.tclIFCATCH (Proofview.tclONCE (run reply solution)) (fun () -> next) (fun _ -> rest) in
      List.fold_right attempt solutions (Proofview.tclUNIT ())
    | Failure reason | Message reason -> Errors.fail reason
    | Fault reason -> Errors.abort reason)

let cases (pattern : Tactypes.intro_pattern) =
  match pattern.v with
  | IntroAction (IntroOrAndPattern cases) -> CAst.make ?loc:pattern.loc cases
  | _ -> CErrors.user_err ?loc:pattern.loc (Pp.str "as_inversion needs a pattern in brackets.")

let invert origin hypothesis pattern =
  let pattern = Option.map cases pattern in
  let start id =
    Proofview.Goal.enter @@ fun focus ->
    Solutions.ask (Request.make origin "invert" ~lemmas:[(EConstr.mkVar id, Tactypes.NoBindings)]) @@ fun reply ->
    let first =
      match reply.outcome with
      | Solutions { solutions = [first]; _ } -> run ?pattern reply first
      | Fault reason -> Errors.abort reason
      | _ -> inversion pattern id
    in
    first <*> Equality.subst_all () <*> simplify origin ~fuel:max_steps (names focus)
  in
  Tactics.try_intros_until start hypothesis
