open Proofview.Notations

let with_option (name, value) f () =
  let key = ["Printing"; name] in
  let before = (Goptions.OptionMap.find key (Goptions.get_tables ())).opt_value = BoolValue true in
  let set = Goptions.set_bool_option_value_gen ~locality:OptLocal key in
  set value;
  Fun.protect ~finally:(fun () -> set before) f

let run print =
  Proofview.tclUNIT () >>= fun () ->
  Errors.protect @@ fun () ->
  let script = print () in
  let sentence = Pp.string_of_ppcmds script in
  let text = String.sub sentence 0 (String.rindex sentence '.') in
  Settings.debug (fun () -> Pp.(str "script: " ++ script));
  let tactic = Ltac_plugin.(Tacinterp.interp (Compat.Grammar.parse_string Pltac.tactic_eoi text)) in
  Proofview.tclONCE (Tacticals.tclCOMPLETE (tactic <*> Refine.solve_constraints)) <*> Proofview.tclUNIT script

let replay script ~again =
  let plainer option = again >>= fun script -> run (with_option option (fun () -> Lazy.force script)) in
  let or_else tactic other = Proofview.tclORELSE tactic (fun (e, _) -> Proofview.tclUNIT (Steps.trace_rejection e) <*> other) in
  or_else (run (fun () -> Lazy.force script)) (or_else (plainer ("Notations", false)) (plainer ("All", true)))
