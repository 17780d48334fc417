(** Composition and the functors. *)

From AsApply Require Core Functors.

(* These let a script write [core.funcomp]. The short names are those of the library. *)
Local Set Warnings "-deprecated".
Notation funcomp := AsApply.Core.funcomp (only parsing).
Notation funcomp_assoc := AsApply.Core.funcomp_assoc (only parsing).
Notation pointwise_forall := AsApply.Core.pointwise_forall (only parsing).
Notation list_map := AsApply.Functors.list_map (only parsing).
Notation list_id := AsApply.Functors.list_id (only parsing).
Notation list_ext := AsApply.Functors.list_ext (only parsing).
Notation list_comp := AsApply.Functors.list_comp (only parsing).
Notation prod_map := AsApply.Functors.prod_map (only parsing).
Notation prod_id := AsApply.Functors.prod_id (only parsing).
Notation prod_ext := AsApply.Functors.prod_ext (only parsing).
Notation prod_comp := AsApply.Functors.prod_comp (only parsing).
Notation option_map := AsApply.Functors.option_map (only parsing).
Notation option_id := AsApply.Functors.option_id (only parsing).
Notation option_ext := AsApply.Functors.option_ext (only parsing).
Notation option_comp := AsApply.Functors.option_comp (only parsing).

Export AsApply.Core AsApply.Functors.
