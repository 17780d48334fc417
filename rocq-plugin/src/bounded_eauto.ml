open Proofview.Notations

let database = "as_auto_visits"
let left = ref max_int
let perform f = Proofview.tclUNIT () >>= fun () -> Proofview.tclUNIT (f ())
let refuse = Errors.fail (lazy (Pp.str "eauto found no proof."))

(* [eauto] catches every failure, so it is stopped by making all its goals vanish. *)
let visit = perform (fun () -> decr left; !left < 0) >>= fun over -> if over then Proofview.shelve else refuse

exception Cut_off

let run ~visits ~depth lemmas databases ~cut_off =
  let lemmas = List.map (fun lemma _ sigma -> (sigma, lemma)) lemmas in
  let search = Tacticals.tclCOMPLETE (Eauto.gen_eauto ~depth lemmas (Option.map (List.cons database) databases)) in
  perform (fun () -> let outer = !left in left := visits; outer) >>= fun outer ->
  let finish ~proved =
    perform (fun () -> let over = !left < 0 in left := outer; over) >>= fun over ->
    if over then Proofview.tclZERO Cut_off else if proved then Proofview.tclUNIT () else refuse
  in
  let counted = Proofview.tclIFCATCH (Proofview.tclONCE search) (fun () -> finish ~proved:true) (fun _ -> finish ~proved:false) in
  Proofview.tclORELSE counted (function Cut_off, _ -> cut_off | e, info -> Proofview.tclZERO ~info e)
