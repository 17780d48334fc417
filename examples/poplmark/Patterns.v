(** * Patterns: their types, and what they match

    Both judgements list what the variables of a pattern stand for, from left to right. *)

From POPLMark Require Export Lists.

Inductive pat_typing {n} : pat n -> ty n -> list (ty n) -> Prop :=
| P_Var A : pat_typing (pvar A) A (A :: nil)
| P_Rcd Ps As Θ : pats_typing Ps As Θ -> pat_typing (prcd Ps) (rcd As) Θ
with pats_typing {n} : list (nat * pat n) -> list (nat * ty n) -> list (ty n) -> Prop :=
| P_Nil : pats_typing nil nil nil
| P_Cons l P Ps A As Θ Θ' :
    pat_typing P A Θ -> pats_typing Ps As Θ' -> pats_typing ((l, P) :: Ps) ((l, A) :: As) (Θ ++ Θ').

Scheme pat_typing_mut := Minimality for pat_typing Sort Prop
  with pats_typing_mut := Minimality for pats_typing Sort Prop.

(** A record may have more fields than its pattern, and in another order. *)
Inductive matches {n k} : pat n -> tm n k -> list (tm n k) -> Prop :=
| M_Var A v : matches (pvar A) v (v :: nil)
| M_Rcd Ps vs ws : matches_fields Ps vs ws -> matches (prcd Ps) (record vs) ws
with matches_fields {n k} : list (nat * pat n) -> list (nat * tm n k) -> list (tm n k) -> Prop :=
| M_Nil vs : matches_fields nil vs nil
| M_Cons l P Ps v vs ws ws' :
    In (l, v) vs -> matches P v ws -> matches_fields Ps vs ws' ->
    matches_fields ((l, P) :: Ps) vs (ws ++ ws').

Lemma pat_typing_subst {m n} (σ : fin m -> ty n) (P : pat m) (A : ty m) Θ :
  pat_typing P A Θ -> pat_typing P[σ] A[σ] (map (subst_ty σ) Θ).
Proof.
  revert P A Θ. refine (@pat_typing_mut m _ (fun Ps As Θ =>
    pats_typing (map_fields (subst_pat σ) Ps) (map_fields (subst_ty σ) As) (map (subst_ty σ) Θ))
    _ _ _ _).
  all: intros; rewrite ?map_app; now constructor.
Qed.

Corollary pat_table_subst {m n p} (σ : fin m -> ty n) (P : pat m) (A : ty m) (Θ : fin p -> ty m) :
  pat_typing P A (table Θ) -> pat_typing P[σ] A[σ] (table (Θ >> subst_ty σ)).
Proof. rewrite table_map. apply pat_typing_subst. Qed.

Corollary pat_table_ren {m n p} (ξ : fin m -> fin n) (P : pat m) (A : ty m) (Θ : fin p -> ty m) :
  pat_typing P A (table Θ) -> pat_typing P⟨ξ⟩ A⟨ξ⟩ (table (Θ >> ren_ty ξ)).
Proof. rewrite table_map. intros H. as_apply (pat_typing_subst (ξ >> var_ty)). exact H. Qed.
