(** Syntaxes that no current generator wrote, and the commands that register them. *)
From AsApply Require Import AsApply.
From Tests Require Import Handmade.
From Tests Require LambdaUnscoped SystemfUnscoped.

Module WithoutRenamings.
Import Older.
Section Cases.
Variables (R : forall n, proc n -> proc n -> Prop) (m n : nat) (σ : fin m -> name n).

Example opaque_primitives p a (L : forall n p a, R n (new n p) (subst_proc (scons a (ref n)) p) -> True) :
  R n (subst_proc σ (new m p)) (subst_proc σ (subst_proc (scons a (ref m)) p)) -> True.
Proof. intro H. as_apply L in H. exact H. Qed.

Example weakening p (L : forall n p, R (S n) (subst_proc (funcomp (ref _) shift) p) (new _ (out _ (ref _ var_zero)))) :
  R (S n) (subst_proc (up_name_name σ) (subst_proc (funcomp (ref _) shift) p)) (new _ (out _ (ref _ var_zero))).
Proof. as_apply L. Qed.

(** This syntax already rests on extensionality, so functions may be exchanged. *)
Example equal_functions (W : (fin m -> name n) -> Prop) : W σ -> W (funcomp (subst_name (ref n)) σ).
Proof. intro H. as_exact H. Qed.
End Cases.
Print AsApply Syntax proc.
End WithoutRenamings.

Module Registration.
Import Custom.
AsApply Register Syntax plug move plug_ext plug_id.
Print AsApply Syntax exp.
AsApply Register Syntax plug_plug move_plug.
End Registration.

Module Registered.
Import Custom Registration.
Print AsApply Syntax exp.
Example beta (R : exp -> exp -> Prop) (L : forall a b, R (Ap (Fn a) b) (plug (push b V) a)) f r a b :
  R (move r (plug f (Ap (Fn a) b))) (plug (fun x => move r (f x)) (plug (push b V) a)).
Proof. as_apply L. Qed.
Print Assumptions beta.

Example inverts (P : exp -> Prop) t (L : forall a, P (plug (push t V) a)) f a : P (plug (push t f) a).
Proof. as_apply L. Qed.
End Registered.

Module Weakenings.
Import LambdaUnscoped.
Record weakening := { apply_wk :> nat -> nat; monotone : forall x, x <= apply_wk x }.
Lemma wk1_exists : { w : weakening | forall x, w x = ↑ x }.
Proof. exists {| apply_wk := S; monotone := fun x => le_S _ _ (le_n x) |}. reflexivity. Qed.
Definition wk1 := proj1_sig wk1_exists.
Lemma wk1_is_shift x : wk1 x = ↑ x.
Proof. exact (proj2_sig wk1_exists x). Qed.

Goal forall (P : tm -> Prop) s σ, (forall a, P (ren_tm wk1 a)) -> P s[σ >> ren_tm ↑].
Proof. intros P s σ L. assert_fails (as_apply L). Abort.

AsApply Register Equation wk1_is_shift.
Example through_an_equation (P : tm -> Prop) s σ : (forall a, P (ren_tm wk1 a)) -> P s[σ >> ren_tm ↑].
Proof. intro L. as_apply L. Qed.

Example finds_the_record (P : tm -> Prop) s σ :
  (forall (w : weakening) a, P (ren_tm w a)) -> P s[σ >> ren_tm wk1].
Proof. intro L. as_apply L. Qed.
#[local] Instance Ren_weakening : Ren1 weakening tm tm := fun w => ren_tm w.
Section Cases.
Variable J : tm -> tm -> Prop.
Hypothesis J_wk : forall (w : weakening) t A, J t A -> J t⟨w⟩ A⟨w⟩.

Example record_from_the_equation t A : J t A -> J t⟨↑⟩ A[↑ >> var_tm].
Proof. intro H. as_apply J_wk. exact H. Qed.

Example with_an_evar f A B : J f (app A (lam B)) -> exists X, J f⟨↑⟩ (app X (lam B⟨up_ren ↑⟩)).
Proof. intro H. eexists. as_apply (J_wk wk1). exact H. Qed.

Example simplifies_through_the_instance (s t : tm) : J (app (ren_tm ↑ s) (ren_tm ↑ t)) s -> J (app s t)⟨wk1⟩ s.
Proof. intro H. as_simpl. exact H. Qed.
End Cases.
End Weakenings.

Module Erasure.
Module L := LambdaUnscoped.
Import SystemfUnscoped.
Section Cases.
Variables (erase : tm -> L.tm) (Step : L.tm -> L.tm -> Prop).
Hypothesis erase_var : forall x, erase (var_tm x) = L.var_tm x.
Hypothesis erase_subst : forall θ σ s, erase s[θ; σ] = L.subst_tm (σ >> erase) (erase s).
Local AsApply Register Equation erase_var erase_subst.

Example commutes s t (beta : forall a b, Step (L.app (L.lam a) b) (L.subst_tm (b .: L.var_tm) a)) :
  Step (L.app (L.lam (erase s)) (erase t)) (erase s[var_ty; t .: var_tm]).
Proof. as_apply beta. Qed.
End Cases.
End Erasure.
