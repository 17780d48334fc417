exception Failed of Pp.t Lazy.t

let () = CErrors.register_handler (function Failed message -> Some (Lazy.force message) | _ -> None)
let lines text = Pp.(v 0 (prlist_with_sep fnl str (String.split_on_char '\n' text)))
let fail message = Proofview.tclZERO (Failed message)

(* Raised outside the monad, it passes every tactical. Where a nested run of tactics turns it back
   into a failure, as for a hint of a type class, its level takes it through the rest. *)
let fatal_level = max_int
let is_fatal level = level > fatal_level / 2

let () =
  CErrors.register_handler (function
    | Tacticals.FailError (level, message) when is_fatal level -> Some (Lazy.force message)
    | _ -> None)

let abort message = Proofview.tclBIND (Proofview.tclUNIT ()) (fun () -> raise (Tacticals.FailError (fatal_level, message)))

let reraise_fatal = function
  | Tacticals.FailError (level, message) when is_fatal level -> abort message
  | _ -> Proofview.tclUNIT ()

let is_fault = function
  | Tacticals.FailError (level, _) -> not (is_fatal level)
  | Stack_overflow | Assert_failure _ | Match_failure _ -> true
  | e -> CErrors.noncritical e || Compat.is_anomaly e

(* An interrupt that arrives while [Fun.protect] cleans up is wrapped, and would pass for an anomaly. *)
let attempt f =
  match f () with
  | result -> Ok result
  | exception Fun.Finally_raised e when not (is_fault e) -> raise e
  | exception e when is_fault e -> Error e

let explain = function
  | Sexp.Malformed reason -> Pp.str ("The engine's answer is malformed: " ^ reason ^ ".")
  | Stack_overflow -> Pp.str "The term is too deep for Rocq's stack."
  | e -> (
    match attempt (fun () -> if Compat.is_anomaly e then None else Some (CErrors.print e)) with
    | Ok (Some message) -> message
    | Ok None | Error _ -> Pp.str "The term is ill-formed.")

let protect f = match attempt f with Ok tactic -> tactic | Error e -> fail (lazy (explain e))
