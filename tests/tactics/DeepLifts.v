(** Goals under many lifts, whose proofs are large enough to be compacted. *)
From Tests Require Import SystemfScoped.

Fixpoint quantified k {m} : ty (k + m) -> ty m :=
  match k with 0 => fun A => A | S k => fun A => quantified k (all A) end.

Section Deep.
Context (m n : nat) (σ : fin m -> ty n) (good : forall k, ty k -> Prop).
Hypothesis rename : forall j k (ξ : fin j -> fin k) A, good j A -> good k (ren_ty ξ A).

Ltac push := cbn [quantified subst_ty Nat.add] in *.

Example sixty_lifts (B : ty (60 + m)) :
  good _ (subst_ty σ (quantified 60 B)) -> good _ (subst_ty (σ >> ren_ty shift) (quantified 60 B)).
Proof. intro H. push. as_apply rename. exact H. Qed.

(** The proof's holes and the goal's evars stay open. *)
Example beside_an_evar (B : ty (40 + m)) (P : nat -> ty (S n) -> Prop) :
  (forall i A, i = 3 -> good _ A -> P i (ren_ty shift A)) ->
  good _ (subst_ty σ (quantified 40 B)) -> exists i, P i (subst_ty (σ >> ren_ty shift) (quantified 40 B)).
Proof. intros L H. push. eexists. as_apply L; [reflexivity | exact H]. Qed.

Example other_bodies (B C : ty (40 + m)) :
  good _ (subst_ty σ (quantified 40 B)) -> good _ (subst_ty σ (quantified 40 C)) -> good _ (subst_ty σ (quantified 40 C)).
Proof. intros H K. push. assert_fails as_exact H. exact K. Qed.
End Deep.
