(** * Reduction preserves types *)

From CBPV Require Export Reduction Typing.

(** Takes apart every typing of a term whose head constructor is known. *)
Ltac invert_typing :=
  repeat match goal with
  | H : _ _ ?t _ |- _ =>
      lazymatch type of H with vtyping _ _ _ => idtac | ctyping _ _ _ => idtac end;
      assert_fails (is_var t); inversion H; subst; clear H
  end.

Lemma contract_preserves {n} (Γ : ctx n) M M' C : contract M M' -> ctyping Γ M C -> ctyping Γ M' C.
Proof.
  destruct 1; intros HM; invert_typing; try assumption.
  all: as_solve.
Qed.

Theorem preservation n :
  (forall V V' : vl n, vstep V V' -> forall Γ A, vtyping Γ V A -> vtyping Γ V' A) /\
  (forall M M' : cp n, cstep M M' -> forall Γ C, ctyping Γ M C -> ctyping Γ M' C).
Proof.
  revert n. apply step_mut; intros; invert_typing;
    eauto using contract_preserves, @vtyping, @ctyping.
Qed.
