(** * Every judgement is stable under renaming and substitution *)

From MLTT Require Export Typing.

AsApply Derive typing using wf_extend.

Theorem typing_subst_single Γ A a t B : Γ ,, A ⊢ t : B -> Γ ⊢ a : A -> Γ ⊢ t[a..] : B[a..].
Proof. intros Ht Ha. apply (typing_subst1 _ _ _ _ _ Ht Ha), (proj1 (proj2 judgement_ctx) _ _ _ Ha). Qed.
