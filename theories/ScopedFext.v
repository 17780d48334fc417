(** * The laws of [scons] as equations between functions, for scoped syntax with [-fext] *)

(* Rocq 9.2 wants rewrite databases declared, which Coq 8.16 cannot do. *)
Local Set Warnings "-deprecated".

From AsApply Require Export Scoped Fext.
Import ScopedNotations.

Lemma scons_eta {T} {n : nat} (f : fin (S n) -> T) : f var_zero .: shift >> f = f.
Proof. exact (pointwise_eq (scons_eta' f)). Qed.

Lemma scons_eta_id {n : nat} : var_zero .: shift = id :> (fin (S n) -> fin (S n)).
Proof. exact (pointwise_eq scons_eta_id'). Qed.

Lemma scons_comp (T : Type) U {m} (s : T) (sigma : fin m -> T) (tau : T -> U) :
  (s .: sigma) >> tau = tau s .: sigma >> tau.
Proof. exact (pointwise_eq (scons_comp' s sigma tau)). Qed.

Lemma scons_p_head X m n (f : fin m -> X) (g : fin n -> X) : zero_p m >> scons_p m f g = f.
Proof. exact (pointwise_eq (scons_p_head_pointwise f g)). Qed.

Lemma scons_p_tail X m n (f : fin m -> X) (g : fin n -> X) : shift_p m >> scons_p m f g = g.
Proof. exact (pointwise_eq (scons_p_tail_pointwise f g)). Qed.

Lemma scons_p_comp {X Y m n} {f : fin m -> X} {g : fin n -> X} {h : X -> Y} :
  scons_p m f g >> h = scons_p m (f >> h) (g >> h).
Proof. exact (pointwise_eq (scons_p_comp' f g h)). Qed.

#[global] Hint Rewrite @scons_p_head' @scons_p_tail' @scons_p_comp scons_p_head scons_p_tail
  : FunctorInstancesFext.

(** Like [fsimpl], but needs no [Proper] instance for what surrounds the primitives. *)
Ltac fsimpl_fext :=
  repeat first
    [ monoid_step | scons_step | compose_side_step
    | scons_rewrite_step @scons_comp @scons_eta @scons_eta_id
    | scons_p_rewrite_step @scons_p_comp @scons_p_head @scons_p_tail ].

Ltac fsimplc_fext := in_each_hypothesis ltac:(fsimpl_fext).

Tactic Notation "fsimpl_fext" "in" "*" := fsimpl_fext; fsimplc_fext.
