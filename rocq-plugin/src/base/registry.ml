open Names

type kind = Syntax | Equation | Lemma

let entries : (kind * GlobRef.t) list ref = Summary.ref ~name:"as_apply_registry" []

let cache (kind, global) =
  let same (kind', global') = kind = kind' && GlobRef.CanOrd.equal global global' in
  if not (List.exists same !entries) then entries := (kind, global) :: !entries

let subst (substitution, (kind, global)) = (kind, Globnames.subst_global_reference substitution global)
let discharge ((_, global) as entry) = if Globnames.isVarRef global then None else Some entry

let lasting =
  Libobject.(declare_object (superglobal_object "AS_APPLY_ENTRY" ~cache ~subst:(Some subst) ~discharge))

let passing = Libobject.(declare_object (local_object_nodischarge "AS_APPLY_LOCAL_ENTRY" ~cache))
let add ~local kind global = Lib.add_leaf ((if local then passing else lasting) (kind, global))

let all kind =
  List.rev (List.filter_map (fun (kind', global) -> if kind = kind' then Some global else None) !entries)
