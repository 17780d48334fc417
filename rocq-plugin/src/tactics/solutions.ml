open Proofview.Notations

(* Why the alternatives so far have not been enough. *)
type history = {
  refusal : Exninfo.iexn option;  (** What the tactics after this one said to its first success. *)
  rejection : exn option;  (** What Rocq said to the first solution that it rejected. *)
  native : unit Proofview.tactic option;  (** Rocq's own tactic, if it succeeds and has not had its turn. *)
}

exception Rejected of exn

let () = CErrors.register_handler (function Rejected e -> Some (Errors.explain e) | _ -> None)

let ask ?skip ?limit request continue =
  Proofview.Goal.enter @@ fun focus ->
  let env, sigma, conclusion = Proofview.Goal.(env focus, sigma focus, concl focus) in
  match Call.run ?skip ?limit env sigma (request conclusion) with
  | reply -> continue reply
  | exception Engine.Unavailable message -> Errors.abort (lazy (Errors.lines message))

(* Adds to the request what Rocq's own tactic does, and goes on with that tactic if it succeeds. *)
let beside native request continue =
  match native with
  | None -> continue None request
  | Some (native : Namesake.t) ->
    Proofview.Goal.enter @@ fun goal ->
    let asked : Request.t = request (Proofview.Goal.concl goal) in
    Namesake.attempt native ~target:(List.nth_opt asked.targets 0) goal >>= fun namesake ->
    continue (Option.map (fun _ -> native.run) namesake) (fun _ -> { asked with namesake })

let is_native solution = solution = Sexp.tagged "steps" [Sexp.tagged "native" []]
let first earlier later = if Option.has_some earlier then earlier else Some later

(* The successes of [tactic], and then those of [next]. *)
let offer tactic next history =
  Proofview.tclOR
    (Proofview.tclORELSE tactic (fun (e, _) -> Errors.reraise_fatal e <*> Proofview.tclZERO (Rejected e)))
    (function
      | Rejected e, _ -> next { history with rejection = first history.rejection e }
      | e -> next { history with refusal = first history.refusal e })

let rejected which e =
  Errors.fail (lazy Pp.(v 0 (str ("Rocq rejected " ^ which ^ " that the engine found:") ++ fnl () ++ Errors.explain e)))

let note reply word = Proofview.tclUNIT () >>= fun () -> Proofview.tclUNIT (Call.note reply word)

let warn reason = Proofview.tclUNIT () >>= fun () -> Proofview.tclUNIT (Compat.warn (Lazy.force reason))

let give_up reply reason = function
  | { refusal = Some (e, info); _ } -> Proofview.tclZERO ~info e
  | { rejection = Some e; _ } -> note reply "rejected" <*> rejected "every solution" e
  | _ -> Errors.fail reason

let no_solution = lazy (Pp.str "The engine found no solution.")

let all ?native ?place ?(cap = Settings.max_solutions ()) request =
  beside native request @@ fun native request ->
  ask request @@ fun best ->
  let natively ?(after = Proofview.tclUNIT ()) next history =
    match history.native with
    | Some tactic -> offer (tactic <*> after) next { history with native = None }
    | None -> next history
  in
  let stand_in = natively ~after:(note best "native") in
  let rec from ~seen (reply : Call.reply) =
    match reply.outcome with
    | Failure reason | Message reason -> stand_in (give_up reply reason)
    | Fault reason ->
      natively ~after:(note best "native" <*> warn reason) (fun _ -> Errors.abort reason)
    | Solutions { more; solutions } ->
      let seen = seen + List.length solutions in
      let rest history =
        if more && solutions <> [] && seen < cap then
          ask ~skip:seen ~limit:(cap - seen) request (fun reply -> from ~seen reply history)
        else stand_in (give_up reply no_solution) history
      in
      let one solution next = if is_native solution then natively next else offer (Steps.run ?place reply solution) next in
      List.fold_right one solutions rest
  in
  from ~seen:0 best { refusal = None; rejection = None; native }

let nth ?native ?place number request =
  let missing = lazy (Pp.str (Printf.sprintf "There is no solution %d. as_instances lists them, from 1." number)) in
  if number < 1 then Errors.fail missing
  else
    beside native request @@ fun native request ->
    ask ~skip:(number - 1) request @@ fun reply ->
    match (reply.outcome, native) with
    | Solutions { solutions = solution :: _; _ }, Some tactic when is_native solution -> tactic
    | Solutions { solutions = solution :: _; _ }, _ ->
      Proofview.tclORELSE (Steps.run ?place reply solution) (fun (e, _) -> note reply "rejected" <*> rejected "the solution" e)
    | Solutions _, _ -> Errors.fail missing
    | (Failure reason | Message reason), _ -> Errors.fail reason
    | Fault reason, _ -> Errors.abort reason

let show ?native request =
  Proofview.tclUNIT () >>= fun () ->
  beside native request @@ fun _ request ->
  ask ~limit:(Settings.max_solutions ()) request @@ fun reply ->
  match reply.outcome with
  | Message message -> Proofview.tclLIFT (Proofview.NonLogical.print_notice (Lazy.force message))
  | Failure reason -> Errors.fail reason
  | Fault reason -> Errors.abort reason
  | Solutions _ -> Errors.fail (lazy (Errors.explain (Sexp.Malformed "expected a message")))

let at_most request =
  ask request @@ fun reply ->
  match reply.outcome with
  | Solutions { solutions = solution :: _; _ } ->
    Proofview.tclORELSE (Proofview.tclONCE (Steps.run ~frozen:true reply solution)) (fun (e, _) ->
        Steps.trace_rejection e;
        note reply "rejected")
  | Solutions _ -> Proofview.tclUNIT ()
  | Failure reason | Message reason -> warn reason
  | Fault reason -> Errors.abort reason
