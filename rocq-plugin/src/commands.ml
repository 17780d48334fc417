let register ~local kind names =
  let globals = List.map (fun name -> Smartlocate.global_with_alias name) names in
  List.iter (Registry.add ~local:(local = Some true) kind) globals

let describe env sigma sort =
  let sigma, sort = Constrintern.interp_open_constr env sigma sort in
  let request = Request.make { source = "Print AsApply Syntax"; place = None } "describe" sort in
  match (Call.run env sigma request).outcome with
  | Message message -> Feedback.msg_notice (Lazy.force message)
  | Failure reason | Fault reason -> CErrors.user_err (Lazy.force reason)
  | Solutions _ -> CErrors.user_err (Errors.explain (Sexp.Malformed "expected a message"))
  | exception Engine.Unavailable message -> CErrors.user_err (Errors.lines message)
