(** * Reduction, and its substitutivity *)

From CBPV Require Export Syntax.

(** A redex and its contractum. In [unpair], index 0 is the second component. *)
Inductive contract {n} : cp n -> cp n -> Prop :=
| beta_force M : contract (force (thunk M)) M
| beta_ret V N : contract (letin (ret V) N) N[V..]
| beta_lam M V : contract (app (lam M) V) M[V..]
| beta_fst M N : contract (proj true (tuple M N)) M
| beta_snd M N : contract (proj false (tuple M N)) N
| beta_pair V W M : contract (unpair (pair V W) M) M[W .: V..]
| beta_inl V M N : contract (case (inj true V) M N) M[V..]
| beta_inr V M N : contract (case (inj false V) M N) N[V..].

(** Strong reduction contracts a redex anywhere, also in thunks and under binders. *)
Inductive vstep {n} : vl n -> vl n -> Prop :=
| step_pair1 V V' W : vstep V V' -> vstep (pair V W) (pair V' W)
| step_pair2 V W W' : vstep W W' -> vstep (pair V W) (pair V W')
| step_inj b V V' : vstep V V' -> vstep (inj b V) (inj b V')
| step_thunk M M' : cstep M M' -> vstep (thunk M) (thunk M')
with cstep {n} : cp n -> cp n -> Prop :=
| step_contract M M' : contract M M' -> cstep M M'
| step_force V V' : vstep V V' -> cstep (force V) (force V')
| step_ret V V' : vstep V V' -> cstep (ret V) (ret V')
| step_letin1 M M' N : cstep M M' -> cstep (letin M N) (letin M' N)
| step_letin2 M N N' : @cstep (S n) N N' -> cstep (letin M N) (letin M N')
| step_lam M M' : @cstep (S n) M M' -> cstep (lam M) (lam M')
| step_app1 M M' V : cstep M M' -> cstep (app M V) (app M' V)
| step_app2 M V V' : vstep V V' -> cstep (app M V) (app M V')
| step_tuple1 M M' N : cstep M M' -> cstep (tuple M N) (tuple M' N)
| step_tuple2 M N N' : cstep N N' -> cstep (tuple M N) (tuple M N')
| step_proj b M M' : cstep M M' -> cstep (proj b M) (proj b M')
| step_absurd V V' : vstep V V' -> cstep (absurd V) (absurd V')
| step_unpair1 V V' M : vstep V V' -> cstep (unpair V M) (unpair V' M)
| step_unpair2 V M M' : @cstep (S (S n)) M M' -> cstep (unpair V M) (unpair V M')
| step_case1 V V' M N : vstep V V' -> cstep (case V M N) (case V' M N)
| step_case2 V M M' N : @cstep (S n) M M' -> cstep (case V M N) (case V M' N)
| step_case3 V M N N' : @cstep (S n) N N' -> cstep (case V M N) (case V M N').

Scheme vstep_mut := Minimality for vstep Sort Prop
  with cstep_mut := Minimality for cstep Sort Prop.
Combined Scheme step_mut from vstep_mut, cstep_mut.

(** [constructor] cannot see that [M[V..][σ]] is an instance of the right side of a β-rule. *)
Lemma contract_subst {m n} (σ : fin m -> vl n) M M' : contract M M' -> contract M[σ] M'[σ].
Proof. destruct 1; as_constructor. Qed.

Theorem step_subst m :
  (forall V V' : vl m, vstep V V' -> forall n (σ : fin m -> vl n), vstep V[σ] V'[σ]) /\
  (forall M M' : cp m, cstep M M' -> forall n (σ : fin m -> vl n), cstep M[σ] M'[σ]).
Proof.
  revert m. apply step_mut; intros; solve [as_constructor; auto using contract_subst].
Qed.

(** A renaming is a substitution, so this needs no second induction. *)
Corollary cstep_ren {m n} (ξ : fin m -> fin n) (M M' : cp m) : cstep M M' -> cstep M⟨ξ⟩ M'⟨ξ⟩.
Proof. intros H. as_apply (proj2 (step_subst m)). exact H. Qed.
