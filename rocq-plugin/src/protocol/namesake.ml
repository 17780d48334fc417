open Proofview.Notations

type t = { run : unit Proofview.tactic; trial : unit Proofview.tactic }
type result = { sigma : Evd.evar_map; statements : EConstr.types list Lazy.t }

exception Succeeded of result

let make run = { run; trial = run }

let statements ~target before after =
  let type_of id goal = Context.Named.Declaration.get_type (EConstr.lookup_named id (Proofview.Goal.env goal)) in
  match (target, after) with
  | Some id, main :: others -> type_of id before :: type_of id main :: List.map Proofview.Goal.concl others
  | _ -> List.map Proofview.Goal.concl (before :: after)

let attempt namesake ~target before =
  let capture =
    Proofview.Goal.goals >>= Proofview.Monad.List.map (fun goal -> goal) >>= fun after ->
    Proofview.tclEVARMAP >>= fun sigma ->
    Proofview.tclZERO (Succeeded { sigma; statements = lazy (statements ~target before after) })
  in
  Proofview.tclORELSE (Proofview.tclONCE namesake.trial <*> capture) @@ function
  | Succeeded result, _ -> Proofview.tclUNIT (Some result)
  | e, _ -> Errors.reraise_fatal e <*> Proofview.tclUNIT None

let tell call result =
  let encode { sigma; statements = lazy statements } =
    let holes = Holes.of_terms sigma (fun evar -> not (Evd.mem (Encode.sigma call) evar)) statements in
    let typed = List.map (fun hole -> (hole, Compat.evar_type sigma hole)) holes in
    List.map (fun statement -> Encode.term call (Holes.abstract sigma typed statement)) statements
  in
  Result.value ~default:[] (Errors.attempt (fun () -> Option.cata encode [] result))
