(** Proofs straight from the syntax's laws, whose checks are the yardstick for calls. *)
Require Import Rules.

Notation trivially := (fun _ => eq_refl) (only parsing).

(** [A⟨↑⟩[B..] = A], and the same for a term. *)
Ltac cancel_ty :=
  refine (eq_trans (compRenSubst_ty _ _ var_ty _ _) (idSubst_ty var_ty trivially _));
  exact trivially.
Ltac cancel_tm :=
  refine (eq_trans (compRenSubst_tm _ _ _ _ var_ty var_tm _ _ _)
            (idSubst_tm var_ty var_tm trivially trivially _));
  exact trivially.

Ltac direct_beta σ τ A s t :=
  refine (eq_ind _ (step _)
            (beta (subst_ty σ A) (subst_tm (up_tm_ty σ) (up_tm_tm τ) s) (subst_tm σ τ t)) _ _);
  refine (eq_trans (compSubstSubst_tm _ _ _ _ σ (subst_tm σ τ t .: τ) _ _ s)
            (eq_sym (compSubstSubst_tm _ _ _ _ _ _ _ _ s)));
  [ intros x; cancel_ty | intros [x|]; [cancel_tm | reflexivity]
  | exact trivially | intros [x|]; reflexivity ].
