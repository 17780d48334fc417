(** A registered law misleads neither the order of solutions nor the search. *)
From Coq Require Import List.
From Tests Require Import LambdaUnscoped.

Section Translation.
Variables (tr : tm -> tm) (P Q : tm -> Prop).
Hypothesis tr_subst : forall (s : tm) σ, (tr s)[σ >> tr] = tr s[σ].
Hypothesis tr_var : forall x, tr (var_tm x) = var_tm x.
Local AsApply Register Equation tr_subst tr_var.

Example the_shown_substitution_is_taken_apart a b :
  (forall c, Q c -> P c[(tr a)..]) -> (True -> Q (tr b)) -> P (tr b[a..]).
Proof. intros L H. once as_apply L. match goal with |- Q (tr b) => exact (H I) end. Qed.
End Translation.

Inductive frame := Left (a : tm) | Right (f : tm).
Definition plug F e := match F with Left a => app e a | Right f => app f e end.
Fixpoint fill K e := match K with nil => e | F :: K => plug F (fill K e) end.
Definition subst_frame (σ : nat -> tm) F := match F with Left a => Left a[σ] | Right f => Right f[σ] end.
Lemma fill_subst σ K e : (fill K e)[σ] = fill (map (subst_frame σ) K) e[σ].
Proof. induction K as [|[] K IH]; cbn; rewrite <- ?IH; reflexivity. Qed.
AsApply Register Equation fill_subst.

(** The hypotheses suggest values that the law refutes. The search ends within a small budget. *)
Set AsApply Budget 20000.
Goal forall (ok : list frame -> Prop) (head step : tm -> tm -> Prop) K e e' σ,
  (forall K e e', ok K -> head e e' -> step (fill K e) (fill K e')) ->
  ok K -> head e e' -> step (fill K e)[σ] (fill K e')[σ].
Proof. intros ok head step K e e' σ L HK He. as_instances L. Abort.

Goal forall K e σ τ, (fill K e)[σ][τ] = fill (map (subst_frame τ) (map (subst_frame σ) K)) e[σ >> subst_tm τ].
Proof. intros. as_reflexivity. Qed.

(** A law for one renaming is taken as often as it is needed. *)
Section Repeated.
Variables (f : tm -> tm) (P : tm -> Prop).
Hypothesis f_shift : forall s, f s⟨↑⟩ = (f s)⟨↑⟩.
Local AsApply Register Equation f_shift.
Goal forall t, (forall s, P (f s)) -> P (f t)⟨↑⟩⟨↑⟩⟨↑⟩.
Proof. intros t L. as_apply L. Qed.
End Repeated.
