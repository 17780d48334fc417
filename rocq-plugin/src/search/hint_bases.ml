open Proofview.Notations
open Context.Named.Declaration

(* How many successes of one [Extern] hint the search may try. *)
let successes = 4

let find databases env heads =
  let within database =
    if heads = [] then Compat.hints env None database
    else List.concat_map (fun head -> Compat.hints env (Some head) database) heads
  in
  let cheaper a b = compare (Hints.FullHint.priority a) (Hints.FullHint.priority b) in
  let distinct = List.fold_left (fun seen hint -> if List.memq hint seen then seen else hint :: seen) [] in
  List.map Hints.FullHint.repr (List.stable_sort cheaper (List.rev (distinct (List.concat_map within databases))))

let lemmas databases env heads =
  let lemma = function
    | Hints.Res_pf lemma | ERes_pf lemma | Give_exact lemma | Res_pf_THEN_trivial_fail lemma -> Some lemma
    | Unfold_nth _ | Extern _ -> None
  in
  List.filter_map lemma (find databases env heads)

let by_instance focus =
  let env, conclusion = Proofview.Goal.(env focus, concl focus) in
  Errors.protect (fun () -> Refine.refine ~typecheck:false (fun sigma -> Compat.resolve_class env sigma conclusion))

(* Resolution counts as a hint for the goals of a type class. *)
let tactics databases env heads =
  let tactic = function
    | Hints.Extern (pattern, tactic) -> Some (fun focus -> Auto.conclPattern (Proofview.Goal.concl focus) pattern tactic)
    | _ -> None
  in
  List.filter_map tactic (find databases env heads) @ if List.exists (Compat.is_class env) heads then [by_instance] else []

(* Takes the focused goals back to a context within [env]. *)
let revert_to env =
  Proofview.Goal.enter @@ fun focus ->
  let sigma = Proofview.Goal.sigma focus in
  let is_new entry =
    match EConstr.lookup_named (get_id entry) env with
    | old -> not (EConstr.eq_constr sigma (get_type old) (get_type entry))
    | exception Not_found -> true
  in
  Tacticals.tclMAP (fun entry -> Compat.revert (get_id entry)) (List.filter is_new (Proofview.Goal.hyps focus))

let rec with_evars env sigma pattern =
  match EConstr.kind sigma pattern with
  | Lambda (_, typ, body) ->
    let sigma, hole = Compat.new_hole env sigma ~named:false Anonymous typ in
    with_evars env sigma (EConstr.Vars.subst1 hole body)
  | _ -> (sigma, pattern)

(* Each success of each tactic, as a lemma whose arguments are the evars that it leaves. *)
let outcomes databases call ~introduced pattern =
  let env = Encode.env call and found = ref [] in
  let sigma, statement = with_evars env (Encode.sigma call) pattern in
  let record proof left =
    Proofview.tclEVARMAP >>= fun after ->
    let typed = EConstr.(mkApp (mkLambda (Compat.binder Anonymous, statement, mkRel 1), [|proof|])) in
    let lemma _ _ = (after, (typed, Tactypes.NoBindings)) in
    let keep (sigma, term) = Encode.set_sigma call sigma; found := Encode.term call term :: !found in
    Result.iter keep (Errors.attempt (fun () -> Lemma.generalise env (Encode.sigma call) lemma));
    decr left;
    if !left > 0 then Errors.fail (lazy (Pp.mt ())) else Proofview.tclUNIT ()
  in
  let run tactic =
    Compat.run_aside env (Compat.with_universes_of (Encode.sigma call) sigma) statement @@ fun proof ->
    let applied = Tacticals.tclDO introduced Tactics.introf <*> Proofview.Goal.enter tactic <*> revert_to env in
    Tacticals.tclTRY (applied <*> record proof (ref successes))
  in
  List.iter run (tactics databases env (Hypotheses.heads env sigma statement));
  List.rev !found

let answer databases call (question : Sexp.t) =
  let env = Encode.env call in
  let decode number =
    let sigma, _, term = Decode.term env (Encode.sigma call) (Decode.start (Encode.nodes call)) number in
    Encode.set_sigma call sigma;
    term
  in
  let globals heads =
    let heads = List.map decode heads and sigma () = Encode.sigma call in
    List.map (fun head -> fst (EConstr.destRef (sigma ()) head)) heads
  in
  match question with
  | List (Atom "hints" :: heads) ->
    let instantiate hint =
      let sigma, lemma = Hints.fresh_hint env (Encode.sigma call) hint in
      Encode.set_sigma call sigma;
      Encode.term call lemma
    in
    List.map instantiate (lemmas databases env (globals heads))
  | List (Atom "externs" :: heads) ->
    if CList.is_empty (tactics databases env (globals heads)) then [] else [Encode.term call EConstr.mkProp]
  | List [Atom "extern"; count; pattern] -> outcomes databases call ~introduced:(Sexp.to_int count) (decode pattern)
  | _ -> Questions.answer call question
