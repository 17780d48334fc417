open Proofview.Notations

let database = "as_auto_visits"
let refuse = Errors.fail (lazy (Pp.str "eauto found no proof."))

(* The visits that are left. They are kept with the proof, so an interrupted search leaves none behind. *)
let counter : int ref Evd.Store.field = Compat.store_field "as_auto_visits"

let current = Proofview.tclEVARMAP >>= fun sigma -> Proofview.tclUNIT (Evd.Store.get (Evd.get_extra_data sigma) counter)

let install left =
  Proofview.tclEVARMAP >>= fun sigma ->
  let store = Evd.get_extra_data sigma in
  let store = Option.cata (Evd.Store.set store counter) (Evd.Store.remove store counter) left in
  Proofview.Unsafe.tclEVARS (Evd.set_extra_data store sigma)

(* [eauto] catches every failure, so it is stopped by making all its goals vanish. *)
let visit =
  current >>= function
  | Some left -> decr left; if !left < 0 then Proofview.shelve else refuse
  | None -> refuse

let run ~visits ~depth lemmas databases ~cut_off =
  let lemmas = List.map (fun lemma _ sigma -> (sigma, lemma)) lemmas in
  let search = Tacticals.tclCOMPLETE (Eauto.gen_eauto ~depth lemmas (Option.map (List.cons database) databases)) in
  current >>= fun outer ->
  let left = ref visits in
  let verdict = Proofview.tclUNIT () >>= fun () -> if !left < 0 then refuse else install outer in
  Proofview.tclORELSE (install (Some left) <*> Proofview.tclONCE search <*> verdict) @@ fun (e, _) ->
  Errors.reraise_fatal e <*> if !left < 0 then cut_off else refuse
