(** Several sorts, functors, variadic binders and sorts without variables, all scoped. *)
From Tests Require SystemfScoped ValuesScoped ProcessesScoped LetrecScoped LambdaScoped.

Module SystemF.
Import SystemfScoped.
Section Cases.
Variables (m n j k : nat) (σ : fin m -> ty n) (τ : fin j -> tm n k).
Variables (Step : forall n k, tm n k -> tm n k -> Prop) (Wf : forall n, ty n -> Prop).

Example type_beta (s : tm (S m) j) (A : ty m)
  (L : forall n k (s : tm (S n) k) A, Step n k (tapp (tabs s) A) s[A .: var_ty; var_tm]) :
  Step n k (tapp (tabs s) A)[σ;τ] s[A .: var_ty; var_tm][σ;τ].
Proof. as_apply L. Qed.

Example two_variables (s : tm m (S (S j))) (a b : tm m j)
  (L : forall n k s (a b : tm n k), Step n k (split (app a b) s) s[var_ty; b .: (a .: var_tm)]) :
  Step n k (split (app a b) s)[σ;τ] s[σ; b[σ;τ] .: (a[σ;τ] .: τ)].
Proof. as_apply L. Qed.

Example option_and_constant (s : tm m (S j)) (A : option (ty m)) c
  (L : forall n k A s c, Step n k (app (abs A s) (const c)) s[var_ty; const c .: var_tm]) :
  Step n k (app (abs A s) (const c))[σ;τ] s[σ; const c .: τ].
Proof. as_apply L. Qed.

Example fold_a_record (A : ty m) l (L : forall n (A : ty n), Wf n A -> Wf (S n) A⟨↑⟩) :
  Wf n (recty (cons (1, A) l))[σ] ->
  Wf (S n) (recty (cons (1, A[σ]⟨↑⟩) (list_map (prod_map (fun x => x) (subst_ty (σ >> ren_ty ↑))) l))).
Proof. intro H. as_apply L. exact H. Qed.

Example context_as_a_list (Has : forall n, list (ty n) -> Prop) Γ
  (L : forall n Γ, Has n Γ -> Has (S n) (list_map (ren_ty ↑) Γ)) :
  Has n (list_map (subst_ty σ) Γ) ->
  Has (S n) (list_map (subst_ty (up_ty_ty σ)) (list_map (ren_ty ↑) Γ)).
Proof. intro H. as_apply L. exact H. Qed.

(** Without scopes, the identity would be a solution too. *)
Example scopes_choose (A : ty n) (L : forall (ρ : fin (S n) -> ty n) B, Wf n B[A .: ↑ >> ρ]) : Wf n A.
Proof. as_apply L. Unshelve. exact (A .: var_ty). Qed.

Example closed_terms (s : tm 0 0) (L : forall n k, Step n k (ren_tm null null s) (ren_tm null null s)) :
  Step n k (subst_tm σ τ (ren_tm null null s)) (subst_tm null null s).
Proof. as_apply L. Qed.
End Cases.
End SystemF.

Module Values.
Import ValuesScoped.
Example two_sorts_in_one_binder m j n k (σ : fin m -> ty n) (τ : fin j -> vl n k)
  (Step : forall n k, tm n k -> tm n k -> Prop) (v : vl m j) (A : ty m) (s : tm (S m) (S j))
  (L : forall n k (v : vl n k) A s, Step n k (tapp (open v s) A) s[A .: var_ty; v .: Local]) :
  Step n k (tapp (open v s) A)[σ;τ] s[A .: var_ty; v .: Local][σ;τ].
Proof. as_apply L. Qed.
Example notation_of_another_sort m j (P : forall n k, vl n k -> Prop) (Q : forall n k, tm n k -> Prop) :
  (forall n k (v : vl n k), P _ _ v -> Q _ _ (ret v)) ->
  forall v : vl m j, (forall n k (σ : fin m -> ty n) (τ : fin j -> vl n k), P _ _ v[σ;τ]) ->
  forall n k (σ : fin m -> ty n) (τ : fin j -> vl n k), Q _ _ (ret v)[σ;τ].
Proof.
  intros L v IH n k σ τ. as_apply L.
  match goal with |- P _ _ (subst2 _ _ _) => apply IH end.
Qed.
End Values.

Module Processes.
Import ProcessesScoped.
Example scope_extrusion m n (σ : fin m -> chan n) (Same : forall n, proc n -> proc n -> Prop) p q
  (L : forall n p (q : proc n), Same n (par (new p) q) (new (par p q⟨↑⟩))) :
  Same n (par (new p) q)[σ] (new (par p q⟨↑⟩))[σ].
Proof. as_apply L. Qed.
End Processes.

Module Letrec.
Import LetrecScoped.
Section Cases.
Variables (Step : forall n, tm n -> tm n -> Prop) (P : forall n, tm n -> Prop).
Variables (m n : nat) (σ : fin m -> tm n).
Hypothesis unroll : forall n p (f : fin p -> tm (p + n)) s,
  Step n (letrec p f s) s[scons_p p (fun i => letrec p f (f i)) var_tm].
Hypothesis call : forall n p (a : fin p -> tm n) b s,
  P n b -> (forall i, P n (a i)) -> Step n (fun_ p s) (subst_tm (scons_p p a (b .: var_tm)) s).

Example variadic_beside_single p a b s :
  P n b[σ] -> (forall i, P n (a i)[σ]) ->
  Step n (fun_ p s)[σ] (subst_tm (scons_p p a (b .: var_tm)) s)[σ].
Proof. intros Hb Ha. as_apply call; assumption. Qed.

Example size_is_a_numeral a b s :
  P n b[σ] -> (forall i, P n (a i)[σ]) ->
  Step n (fun_ 2 s)[σ] (subst_tm (scons_p 2 a (b .: var_tm)) s)[σ].
Proof. intros Hb Ha. as_apply call. exact Hb. intros [[[]|]|]; apply Ha. Qed.

Example under_cod p f s (L : forall n s, P n s -> P (S n) s⟨↑⟩) :
  P n (letrec p f s)[σ] -> P (S n) (letrec p f s)[σ >> ren_tm ↑].
Proof. intro H. as_apply L. exact H. Qed.
End Cases.
End Letrec.

Module SideBySide.
Import LambdaScoped.
Example two_syntaxes n (W : tm (S n) -> SystemfScoped.ty (S n) -> Prop) (s : tm n) A
  (L : forall (s : tm n) A, W s⟨↑⟩ (SystemfScoped.ren_ty ↑ A)) :
  W s[↑ >> var_tm] (SystemfScoped.subst_ty (↑ >> @SystemfScoped.var_ty (S n)) A).
Proof. as_apply L. Qed.
Example free_rest_is_a_shift n (P : forall n, tm n -> Prop) (L : forall m n (ξ : fin m -> fin n) s, P m s -> P n s⟨ξ⟩) :
  P (S (S n)) (app (var_tm var_zero) (var_tm (↑ var_zero))) ->
  P (S (S n)) (app (var_tm (↑ var_zero)) (var_tm var_zero)).
Proof. intro H. as_apply L. exact H. Qed.
End SideBySide.
