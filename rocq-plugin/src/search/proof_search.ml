open Proofview.Notations

type kind = Auto of int option | Solve
type search = Request.origin -> kind -> using:Lemma.t list -> databases:string list option -> unit Proofview.tactic

(* One use of a search, on one goal. *)
type t = {
  origin : Request.origin;
  kind : kind;
  lemmas : EConstr.t list;
  databases : string list option;
  focus : Proofview.Goal.t;
  recursion : Recursion.t option;
}

let eauto_depth = 5

(* What a goal that [eauto] visits counts as, and how many it may visit before the engine's turn. *)
let steps_per_visit = 200
let first_visits = 50
let all_visits () = Settings.budget () / steps_per_visit

let named = function Some names -> String.concat " " names | None -> "*"
let depth search = match search.kind with Auto depth -> depth | Solve -> None

let answer search tables call (question : Sexp.t) =
  match (question, search.recursion) with
  | List [Atom "recursive"], Some recursion -> List.map (Encode.term call) (Recursion.functions recursion)
  | List [Atom "guarded"; proof], Some recursion ->
    let sigma, _, proof = Decode.term (Encode.env call) (Encode.sigma call) (Decode.start (Encode.nodes call)) proof in
    if Recursion.accepts_proof recursion sigma proof then [Encode.term call EConstr.mkProp] else []
  | _ -> Hint_bases.answer tables call question

let request ?(script = false) search conclusion =
  let all = Util.String.Set.elements (Util.String.Set.remove Bounded_eauto.database (Hints.current_db_names ())) in
  let tables = Hints.make_db_list (Option.default all search.databases) in
  let depth = Option.cata (fun depth -> [Sexp.tagged "depth" [Sexp.int depth]]) [] (depth search) in
  let more_fields = Sexp.tagged "databases" [Sexp.text (named search.databases)] :: depth in
  let lemmas = List.map (fun term -> (term, Tactypes.NoBindings)) search.lemmas in
  let flags =
    [("quantified", true); ("script", script); ("cases", search.kind = Solve);
     ("recursive", Option.has_some search.recursion); ("derived", not (CList.is_empty (Registry.all Lemma)))]
  in
  let flags = List.map fst (List.filter snd flags) in
  { (Request.make search.origin "auto" ~lemmas ~flags conclusion) with extension = { more_fields; answer = answer search tables } }

let on_each_goal continue origin kind ~using ~databases =
  Option.iter (fun names -> ignore (Hints.make_db_list names)) databases;
  Proofview.Goal.enter @@ fun focus ->
  let sigma, lemmas = CList.fold_left_map (Lemma.generalise (Proofview.Goal.env focus)) (Proofview.Goal.sigma focus) using in
  Proofview.Unsafe.tclEVARS sigma
  <*> Proofview.Goal.enter (fun focus -> continue { origin; kind; lemmas; databases; focus; recursion = Recursion.around focus })

let give_up = Errors.fail (lazy (Pp.str "The search gave up."))
let require test = Proofview.tclEVARMAP >>= fun sigma -> if test sigma then Proofview.tclUNIT () else give_up

let native ?(visits = all_visits ()) ?(cut_off = give_up) search =
  (* Rocq deprecates other terms as hints. *)
  let references = List.filter (EConstr.isRef (Proofview.Goal.sigma search.focus)) search.lemmas in
  Bounded_eauto.run ~visits ~depth:(Option.default eauto_depth (depth search)) references search.databases ~cut_off
  <*> require (fun sigma -> Option.cata (fun recursion -> Recursion.accepts recursion sigma) true search.recursion)

let is_ground focus =
  let sigma = Proofview.Goal.sigma focus in
  Evarutil.is_ground_term sigma (Proofview.Goal.concl focus) && Evarutil.is_ground_env sigma (Proofview.Goal.env focus)

(* Whether the values of the goal's evars have unfolded no recursive function. *)
let stays_folded focus after =
  let rec count sigma total term = EConstr.fold sigma (count sigma) (if EConstr.isFix sigma term then total + 1 else total) term in
  let statements = Proofview.Goal.concl focus :: List.map Context.Named.Declaration.get_type (Proofview.Goal.hyps focus) in
  let total sigma = List.fold_left (count sigma) 0 statements in
  total after <= total (Proofview.Goal.sigma focus)

(* For [as_auto], evars get the values that [eauto] gives them. Without evars, the quicker search may go first. *)
let solve search =
  let engine = Tacticals.tclCOMPLETE (Solutions.nth 1 (request search)) and unfinished = ref false in
  let note = Proofview.tclUNIT () >>= fun () -> unfinished := true; give_up in
  let resume = require (fun _ -> !unfinished) <*> native search in
  let first =
    if is_ground search.focus then native ~visits:(min first_visits (all_visits ())) ~cut_off:note search
    else if search.kind = Solve then note
    else native search <*> Proofview.tclORELSE (require (stays_folded search.focus)) (fun _ -> note)
  in
  let or_else tactic other = Proofview.tclORELSE tactic (fun ((e, _) as failure) -> Errors.reraise_fatal e <*> other failure) in
  Proofview.tclONCE (or_else first @@ fun _ -> or_else engine @@ fun (e, info) -> or_else resume (fun _ -> Proofview.tclZERO ~info e))

let run : search = on_each_goal (fun search -> if search.kind = Solve then solve search else Tacticals.tclTRY (solve search))

let print message = Proofview.tclLIFT (Proofview.NonLogical.print_notice message)

let call_text ({ focus; _ } as search) =
  let term lemma = Pp.string_of_ppcmds (Proofview.Goal.(Printer.pr_econstr_n_env (env focus) (sigma focus)) (LevelLe 0) lemma) in
  let clause word = function "" -> "" | text -> " " ^ word ^ " " ^ text in
  (if search.kind = Solve then "as_solve" else "as_auto") ^ Option.cata (Printf.sprintf " %d") "" (depth search)
  ^ clause "using" (String.concat ", " (List.map term search.lemmas))
  ^ clause "with" (named search.databases) ^ "."

let info : search =
  on_each_goal @@ fun search ->
  let unscripted tactic = tactic <*> print (Pp.str (call_text search)) in
  let stuck reason = if search.kind = Solve then Errors.fail reason else print (Lazy.force reason) in
  let request = request ~script:true search in
  let again =
    Proofview.tclUNIT () >>= fun () ->
    match Proofview.Goal.(Call.run (env search.focus) (sigma search.focus) (request (concl search.focus))).outcome with
    | Message script -> Proofview.tclUNIT script
    | _ -> Errors.fail (lazy (Pp.str "The script is gone."))
  in
  Solutions.ask request @@ fun reply ->
  match reply.outcome with
  | Message script ->
    Proofview.tclORELSE (Tacticals.tclFIRST [Script.replay script ~again >>= print; unscripted (solve search)]) @@ fun _ ->
    stuck (lazy (Pp.str (search.origin.source ^ ": Rocq rejected the proof that the engine found.")))
  | Failure reason -> Proofview.tclORELSE (unscripted (native search)) (fun _ -> stuck reason)
  | Fault reason -> Errors.abort reason
  | Solutions _ -> Errors.fail (lazy (Errors.explain (Sexp.Malformed "expected a script")))
