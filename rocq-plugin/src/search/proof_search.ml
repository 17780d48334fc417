open Proofview.Notations

type search = Request.origin -> depth:int option -> using:Lemma.t list -> databases:string list option -> unit Proofview.tactic

let eauto_depth = 5

(* What a goal that [eauto] visits counts as, and how many it may visit before the engine's turn. *)
let steps_per_visit = 200
let first_visits = 50

let named = function Some names -> String.concat " " names | None -> "*"

let request origin ~depth ~lemmas ~databases ~flags conclusion =
  let all = Util.String.Set.elements (Util.String.Set.remove Bounded_eauto.database (Hints.current_db_names ())) in
  let tables = Hints.make_db_list (Option.default all databases) in
  let depth = Option.cata (fun depth -> [Sexp.tagged "depth" [Sexp.int depth]]) [] depth in
  let more_fields = Sexp.tagged "databases" [Sexp.text (named databases)] :: depth in
  let lemmas = List.map (fun term -> (term, Tactypes.NoBindings)) lemmas in
  let flags = if CList.is_empty (Registry.all Lemma) then flags else "derived" :: flags in
  { (Request.make origin "auto" ~lemmas ~flags:("quantified" :: flags) conclusion) with extension = { more_fields; answer = Hint_bases.answer tables } }

let with_lemmas using continue =
  Proofview.Goal.enter @@ fun focus ->
  let sigma, lemmas = CList.fold_left_map (Lemma.generalise (Proofview.Goal.env focus)) (Proofview.Goal.sigma focus) using in
  Proofview.Unsafe.tclEVARS sigma <*> Proofview.Goal.enter (continue lemmas)

let give_up = Errors.fail (lazy (Pp.str "The search gave up."))

let native ~depth ~databases lemmas focus ~visits ~cut_off =
  (* Rocq deprecates other terms as hints. *)
  let references = List.filter (EConstr.isRef (Proofview.Goal.sigma focus)) lemmas in
  Bounded_eauto.run ~visits ~depth:(Option.default eauto_depth depth) references databases ~cut_off

let all_visits () = Settings.budget () / steps_per_visit

let is_ground focus =
  let sigma = Proofview.Goal.sigma focus in
  Evarutil.is_ground_term sigma (Proofview.Goal.concl focus) && Evarutil.is_ground_env sigma (Proofview.Goal.env focus)

(* Evars get the values that [eauto] gives them. Without evars, the quicker search may go first. *)
let solve origin ~depth ~databases lemmas focus =
  let native = native ~depth ~databases lemmas focus in
  let engine = Tacticals.tclCOMPLETE (Solutions.nth 1 (request origin ~depth ~lemmas ~databases ~flags:[])) in
  let whole = native ~visits:(all_visits ()) ~cut_off:give_up and unfinished = ref false in
  let note = Proofview.tclUNIT () >>= fun () -> unfinished := true; give_up in
  let resume = Proofview.tclUNIT () >>= fun () -> if !unfinished then whole else give_up in
  let first = native ~visits:(min first_visits (all_visits ())) ~cut_off:note in
  Proofview.tclONCE (Tacticals.tclFIRST (if is_ground focus then [first; engine; resume] else [whole; engine]))

let check databases = Option.iter (fun names -> ignore (Hints.make_db_list names)) databases

let auto origin ~depth ~using ~databases =
  check databases;
  with_lemmas using (fun lemmas focus -> Tacticals.tclTRY (solve origin ~depth ~databases lemmas focus))

let finish origin ~using ~databases =
  check databases;
  with_lemmas using @@ fun lemmas focus ->
  let engine = Solutions.nth 1 (request origin ~depth:None ~lemmas ~databases ~flags:["cases"]) in
  Proofview.tclORELSE (Proofview.tclONCE (Tacticals.tclCOMPLETE engine)) @@ fun (e, info) ->
  Errors.reraise_fatal e <*> Proofview.tclORELSE (solve origin ~depth:None ~databases lemmas focus) (fun _ -> Proofview.tclZERO ~info e)

let print message = Proofview.tclLIFT (Proofview.NonLogical.print_notice message)

let call_text ~depth ~databases lemmas focus =
  let term lemma = Pp.string_of_ppcmds (Proofview.Goal.(Printer.pr_econstr_n_env (env focus) (sigma focus)) (LevelLe 0) lemma) in
  let clause word = function "" -> "" | text -> " " ^ word ^ " " ^ text in
  "as_auto" ^ Option.cata (Printf.sprintf " %d") "" depth
  ^ clause "using" (String.concat ", " (List.map term lemmas))
  ^ clause "with" (named databases) ^ "."

let info origin ~depth ~using ~databases =
  check databases;
  with_lemmas using @@ fun lemmas focus ->
  let unscripted tactic = tactic <*> print (Pp.str (call_text ~depth ~databases lemmas focus)) in
  let request = request origin ~depth ~lemmas ~databases ~flags:["script"] in
  let again =
    Proofview.tclUNIT () >>= fun () ->
    match (Proofview.Goal.(Call.run (env focus) (sigma focus) (request (concl focus)))).outcome with
    | Message script -> Proofview.tclUNIT script
    | _ -> Errors.fail (lazy (Pp.str "The script is gone."))
  in
  Solutions.ask request @@ fun reply ->
  match reply.outcome with
  | Message script ->
    Tacticals.tclFIRST
      [Script.replay script ~again >>= print; unscripted (solve origin ~depth ~databases lemmas focus);
       print (Pp.str "as_info_auto: Rocq rejected the proof that the engine found.")]
  | Failure reason ->
    let native = native ~depth ~databases lemmas focus ~visits:(all_visits ()) ~cut_off:give_up in
    Proofview.tclORELSE (unscripted native) (fun _ -> print (Lazy.force reason))
  | Fault reason -> Errors.abort reason
  | Solutions _ -> Errors.fail (lazy (Errors.explain (Sexp.Malformed "expected a script")))
