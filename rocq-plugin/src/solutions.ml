open Proofview.Notations

(* Why the alternatives so far have not been enough. *)
type history = {
  refusal : Exninfo.iexn option;  (** What the tactics after this one said to its first success. *)
  rejection : exn option;  (** What Rocq said to the first solution that it rejected. *)
}

exception Rejected of exn

let () = CErrors.register_handler (function Rejected e -> Some (Errors.explain e) | _ -> None)

let ask ?skip ?limit request continue =
  Proofview.Goal.enter @@ fun focus ->
  let env, sigma, conclusion = Proofview.Goal.(env focus, sigma focus, concl focus) in
  match Call.run ?skip ?limit env sigma (request conclusion) with
  | reply -> continue reply
  | exception Engine.Unavailable message -> Errors.abort message

let first earlier later = if Option.has_some earlier then earlier else Some later

(* The successes of [tactic], and then those of [next]. *)
let offer ?(counts = true) tactic next history =
  Proofview.tclOR
    (Proofview.tclORELSE tactic (fun (e, _) -> Proofview.tclZERO (Rejected e)))
    (function
      | Rejected e, _ -> next (if counts then { history with rejection = first history.rejection e } else history)
      | e -> next { history with refusal = first history.refusal e })

let rejected which e =
  Errors.fail (lazy Pp.(v 0 (str ("Rocq rejected " ^ which ^ " that the engine found:") ++ fnl () ++ Errors.explain e)))

let note reply word = Proofview.tclUNIT () >>= fun () -> Proofview.tclUNIT (Call.note reply word)

let give_up reply reason = function
  | { refusal = Some (e, info); _ } -> Proofview.tclZERO ~info e
  | { rejection = Some e; _ } -> note reply "rejected" <*> rejected "every solution" e
  | _ -> Errors.fail reason

let no_solution = lazy (Pp.str "The engine found no solution.")

let all ?native ?place ?(cap = Settings.max_solutions ()) request =
  ask request @@ fun best ->
  let natively next = Option.cata (fun tactic -> offer ~counts:false (tactic <*> note best "native") next) next native in
  let finish ~complete reply reason history =
    if best.native_first || (complete && Option.has_some history.refusal) then give_up reply reason history
    else natively (give_up reply reason) history
  in
  let rec from ~seen (reply : Call.reply) =
    match reply.outcome with
    | Failure reason | Message reason -> finish ~complete:true reply reason
    | Solutions { more; solutions } ->
      let seen = seen + List.length solutions in
      let rest history =
        if more && solutions <> [] && seen < cap then
          ask ~skip:seen ~limit:(cap - seen) request (fun reply -> from ~seen reply history)
        else finish ~complete:(not more) reply no_solution history
      in
      List.fold_right (fun solution -> offer (Steps.run ?place reply solution)) solutions rest
  in
  let alternatives = from ~seen:0 best in
  (if best.native_first then natively alternatives else alternatives) { refusal = None; rejection = None }

let nth ?place number request =
  let missing = lazy (Pp.str (Printf.sprintf "There is no solution %d. as_instances lists them, from 1." number)) in
  if number < 1 then Errors.fail missing
  else
    ask ~skip:(number - 1) request @@ fun reply ->
    match reply.outcome with
    | Solutions { solutions = solution :: _; _ } ->
      Proofview.tclORELSE (Steps.run ?place reply solution) (fun (e, _) -> note reply "rejected" <*> rejected "the solution" e)
    | Solutions _ -> Errors.fail missing
    | Failure reason | Message reason -> Errors.fail reason

let show request =
  Proofview.tclUNIT () >>= fun () ->
  ask ~limit:(Settings.max_solutions ()) request @@ fun reply ->
  match reply.outcome with
  | Message message -> Proofview.tclLIFT (Proofview.NonLogical.print_notice (Lazy.force message))
  | Failure reason -> Errors.fail reason
  | Solutions _ -> Errors.fail (lazy (Errors.explain (Sexp.Malformed "expected a message")))
