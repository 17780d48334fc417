(* A command is listed at its argument. *)
let origin source argument =
  { Request.source; place = Option.map (Loc.shift_loc (String.length source) 0) argument.CAst.loc }

(* The registration stands in any case, and a missing engine is left for the first tactic to report. *)
let check name global =
  let env = Global.env () in
  let sigma, lemma = Evd.fresh_global env (Evd.from_env env) global in
  let origin = origin "AsApply Register Equation" name in
  match (Call.run env sigma (Request.make origin "describe" ~lemmas:[(lemma, Tactypes.NoBindings)] EConstr.mkProp)).outcome with
  | Failure reason -> Compat.warn (Lazy.force reason)
  | Message _ | Solutions _ | Fault _ | (exception Engine.Unavailable _) -> ()

let register ~local kind names =
  let globals = List.map (fun name -> Smartlocate.global_with_alias name) names in
  if kind = Registry.Equation then List.iter2 check names globals;
  List.iter (Registry.add ~local:(local = Some true) kind) globals

let describe env sigma sort =
  let origin = origin "Print AsApply Syntax" sort in
  let sigma, sort = Constrintern.interp_open_constr env sigma sort in
  let request = Request.make origin "describe" sort in
  match (Call.run env sigma request).outcome with
  | Message message -> Feedback.msg_notice (Lazy.force message)
  | Failure reason | Fault reason -> CErrors.user_err (Lazy.force reason)
  | Solutions _ -> CErrors.user_err (Errors.explain (Sexp.Malformed "expected a message"))
  | exception Engine.Unavailable message -> CErrors.user_err (Errors.lines message)

let reference name = Declaring.reference (Smartlocate.global_with_alias name)

let derive names using =
  let lemmas = List.map (fun name -> (reference name, Tactypes.NoBindings)) using in
  List.map (fun name -> Request.make (origin "AsApply Derive" name) "derive" ~lemmas (reference name)) names
