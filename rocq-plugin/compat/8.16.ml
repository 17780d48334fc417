open Names
open EConstr

let portable_name name = name
let local_names name = [name]
let kernel_name path id = KerName.make path (Label.of_id id)
let same_globals (a : Environ.env) (b : Environ.env) = a.env_globals == b.env_globals
let binder name = Context.annotR name
let spine sigma term = Termops.decompose_app_vect sigma term
let bind_variable _ id term = Vars.subst_var id term

let body env sigma constant instance =
  Option.map of_constr (Environ.constant_opt_value_in env (constant, EInstance.kind sigma instance))

let expand_projection env sigma term =
  let projection, record = destProj sigma term in
  Retyping.expand_projection env sigma projection record []

let apply sigma head arguments =
  let projection =
    if isConst sigma head then Structures.PrimitiveProjections.find_opt (fst (destConst sigma head)) else None
  in
  match projection with
  | Some p when List.length arguments > Projection.Repr.npars p ->
    let rest = CList.skipn (Projection.Repr.npars p) arguments in
    applist (mkProj (Projection.make p false, List.hd rest), List.tl rest)
  | _ -> applist (head, arguments)

let match_parts env sigma term =
  let info, predicate, _, scrutinee, branches = expand_case env sigma (destCase sigma term) in
  (info.ci_ind, predicate :: scrutinee :: Array.to_list branches)

let make_match env sigma inductive predicate scrutinee branches =
  let info = Inductiveops.make_case_info env inductive Sorts.Relevant RegularStyle in
  mkCase (contract_case env sigma (info, predicate, NoInvert, scrutinee, Array.of_list branches))

let evar_name sigma evar = Option.cata Id.to_string "" (Evd.evar_ident evar sigma)
let evar_type sigma evar = Evd.evar_concl (Evd.find_undefined sigma evar)

let new_hole env sigma ~named name typ =
  match name with
  | Name id when named -> Evarutil.new_evar ~naming:(IntroFresh id) env sigma typ
  | Name id -> Evarutil.new_evar ~src:(None, Evar_kinds.VarInstance id) env sigma typ
  | Anonymous -> Evarutil.new_evar ~src:(None, Evar_kinds.GoalEvar) env sigma typ

let with_universes_of source sigma = Evd.set_universe_context sigma (Evd.evar_universe_context source)
let resolve_class env sigma typ = Typeclasses.resolve_one_typeclass env sigma typ
let assert_replacing = Tactics.assert_after_replacing
let revert id = Tactics.revert [id]

let eauto ~depth lemmas databases =
  Eauto.gen_eauto ~depth (List.map (fun lemma _ sigma -> (sigma, lemma)) lemmas) databases

let hint_lemma hint =
  match Hints.FullHint.repr hint with
  | Res_pf lemma | ERes_pf lemma | Give_exact lemma -> Some lemma
  | Res_pf_THEN_trivial_fail _ | Unfold_nth _ | Extern _ -> None

let hint_tactic conclusion hint =
  match Hints.FullHint.repr hint with
  | Extern (pattern, tactic) -> Some (Auto.conclPattern conclusion pattern tactic)
  | _ -> None

let int_option key value = Goptions.declare_nat_option_and_ref ~depr:false ~key ~value
let bool_option key value = Goptions.declare_bool_option_and_ref ~depr:false ~key ~value

let string_option key value ~check =
  Goptions.declare_interpreted_string_option_and_ref ~depr:false ~key ~value (fun s -> check s; s) Fun.id

let warning = CWarnings.create ~name:"as-apply" ~category:"tactics" Fun.id
let warn message = warning message

module Entries = struct
  let constr = Pcoq.Constr.constr
  let hyp = Pcoq.Prim.hyp
  let preident = Pcoq.Prim.preident
end
