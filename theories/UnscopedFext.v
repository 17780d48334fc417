(** * The laws of [scons] as equations between functions, for unscoped syntax with [-fext] *)

From AsApply Require Export Unscoped Fext.
Import UnscopedNotations.

Lemma scons_eta {T} (f : nat -> T) : f var_zero .: shift >> f = f.
Proof. exact (pointwise_eq (scons_eta' f)). Qed.

Lemma scons_eta_id : var_zero .: shift = id :> (nat -> nat).
Proof. exact (pointwise_eq scons_eta_id'). Qed.

Lemma scons_comp (T : Type) U (s : T) (sigma : nat -> T) (tau : T -> U) :
  (s .: sigma) >> tau = tau s .: sigma >> tau.
Proof. exact (pointwise_eq (scons_comp' T s sigma tau)). Qed.

(** Like [fsimpl], but needs no [Proper] instance for what surrounds the primitives. *)
Ltac fsimpl_fext :=
  unfold up_ren;
  repeat first
    [ monoid_step | scons_step | compose_side_step
    | scons_rewrite_step @scons_comp @scons_eta @scons_eta_id ].

Ltac fsimplc_fext := in_each_hypothesis ltac:(fsimpl_fext).

Tactic Notation "fsimpl_fext" "in" "*" := fsimpl_fext; fsimplc_fext.
