(** Subgoals, shelved variables and the forms of lemmas and goals. Unless a comment says otherwise,
    each goal needs the σ-laws. *)
From Tests Require Import LambdaUnscoped.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Section Cases.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (T : tm -> Type) (s t : tm) (σ : nat -> tm).
Notation shifted := (s[σ >> ren_tm ↑]).

Example premises_in_order_and_interleaved
  (L : forall u, P u -> forall v, R u v -> Q v -> P u⟨↑⟩) : P s[σ] -> R s[σ] t -> Q t -> P shifted.
Proof. intros HP HR HQ. as_apply L; [exact HP | exact HR | exact HQ]. Qed.

Example undetermined_variables_are_shelved (L : forall v u, R u v -> P u⟨↑⟩) : R s[σ] t -> P shifted.
Proof. intro H. unshelve as_apply L; [exact t | exact H]. Qed.

Example a_premise_does_not_fix_them (L : forall u v, R u v -> P u⟨↑⟩) : R s[σ] t -> P shifted.
Proof. intro H. as_apply L. match goal with |- R _ ?v => is_evar v end. exact H. Qed.

Example many_arguments (W : tm -> tm -> tm -> tm -> tm -> tm -> tm -> tm -> tm -> tm -> tm -> tm -> Prop)
  (L : forall a b, W a⟨↑⟩ b a⟨↑⟩ b a⟨↑⟩ b a⟨↑⟩ b a⟨↑⟩ b a⟨↑⟩ b[a..]) :
  W shifted t⟨↑⟩ shifted t⟨↑⟩ s[σ]⟨↑⟩ t⟨↑⟩ shifted t⟨↑⟩ shifted t⟨↑⟩ shifted t.
Proof. as_apply L. Qed.

Example in_type (L : forall u, T u⟨↑⟩) : T shifted.
Proof. as_apply L. Defined.

Example local_definitions (L : forall u, P u⟨↑⟩) : let τ := σ >> ren_tm ↑ in let u := s[τ] in P u.
Proof. intros τ u. as_apply L. Qed.

Example evar_under_a_substitution (L : forall u, R u⟨↑⟩ u) : exists v, R shifted v[σ].
Proof. eexists. as_apply L. Qed.

Example evar_as_the_substitution (L : forall u, R u u⟨↑⟩) : exists τ, R s[σ] s[τ].
Proof. eexists. as_apply L. Qed.

Example evar_keeps_the_lemmas_spelling (L : forall u v, R u⟨↑⟩ u[v..] -> R u⟨↑⟩ u[t..]) :
  (forall a b, R a b) -> exists v, R shifted v.
Proof. intro H. eexists. as_apply (L _ t). apply H. Qed.

Example conjunction (L : forall u, Q u -> Q u⟨↑⟩ /\ (R u u -> P u⟨↑⟩)) :
  Q s[σ] -> R s[σ] s[σ] -> P shifted.
Proof. intros HQ HR. as_apply L; [exact HQ | exact HR]. Qed.

Example equivalence (L : forall u, Q u <-> P u⟨↑⟩) : Q s[σ] -> P shifted.
Proof. intro H. as_apply L. exact H. Qed.

Example product_as_it_is (L : forall u, Q u -> P u⟨↑⟩) : Q s[σ] -> P shifted.
Proof. as_apply L. Qed.

Example product_with_a_bound_term (L : forall τ u, P u[τ]⟨↑⟩) : forall u, P u[σ >> ren_tm ↑].
Proof. as_apply L. Qed.

Example introduces_and_retries (L : forall u, P u⟨↑⟩) : forall u, Q t -> P u[σ >> ren_tm ↑].
Proof. as_apply L. Qed.

Example negation (L : forall u, ~ P u⟨↑⟩) : ~ P shifted.
Proof. as_apply L. Qed.

Example under_exists (L : forall u, exists v, R u[v..] v[id >> var_tm]) :
  exists v, R s[v .: σ] v.
Proof. as_apply L. Qed.

Example polymorphic_lemma (L : forall X (S : X -> X -> Prop) x, S x x) : R s[σ]⟨↑⟩ shifted.
Proof. as_apply (L _ R). Qed.

Example inside_lists_and_pairs (W : list (option tm * nat) -> Prop)
  (L : forall u l, W (cons (Some u⟨↑⟩, 3) l)) l : W (cons (Some shifted, 3) l).
Proof. as_apply L. Qed.

Example under_an_opaque_function (f : tm -> tm) (L : forall u, P (f u⟨↑⟩)) : P (f shifted).
Proof. as_apply L. Qed.

Definition weaken (u : tm) := u⟨↑⟩.
Example wrapper_in_the_lemma (L : forall u, P (weaken u)) : P shifted.
Proof. as_apply L. Qed.

Example wrapper_in_the_goal (L : forall τ u, Q u -> P u[τ]) : Q s -> P (weaken s).
Proof. intro H. as_apply L. exact H. Qed.

Fixpoint apps (f : tm) (l : list tm) := match l with nil => f | cons a l => apps (app f a) l end.
Example recursive_function_stays_whole (L : forall u l, P (apps u⟨↑⟩ l)) : P (apps shifted (cons t nil)).
Proof. as_apply L. Qed.

Definition closed_by (u : tm) := P u[t..].
Example definition_that_is_not_injective (L : closed_by (var_tm 0)) : closed_by t⟨↑⟩.
Proof. as_apply L. Qed.

Example context_entry (has : (nat -> Prop) -> (nat -> tm) -> Prop) p
  (L : forall u Γ, has p (u⟨↑⟩ .: Γ)) : has p (shifted .: σ).
Proof. as_apply L. Qed.

Example context_of_another_type (W : bool -> Prop) (Γ : nat -> bool) ξ b i
  (L : forall j, W ((b .: ξ >> Γ) j)) : W ((b .: Γ) (up_ren ξ i)).
Proof. as_apply L. Qed.

(** Plain uses of eapply. *)
Example induction_principle (n : nat) : n + 0 = n.
Proof. revert n. as_apply nat_ind; [reflexivity | intros n H; simpl; congruence]. Qed.

Example keeps_the_goals_spelling (L : forall u, Q u -> P u) : Q s[σ]⟨↑⟩ -> P s[σ]⟨↑⟩.
Proof. intro H. revert H. cut (Q s[σ]⟨↑⟩ -> P s[σ]⟨↑⟩); [auto|]. intro H. as_apply L. goal_is (Q s[σ]⟨↑⟩). exact H. Qed.

Example failure_leaves_the_goal (L : forall u, P u⟨↑⟩) : (forall u, P u) -> Q t -> P (var_tm 0).
Proof. intro H. try as_apply L. goal_is (Q t -> P (var_tm 0)). intros _. apply H. Qed.
End Cases.

Set Primitive Projections.
Set Universe Polymorphism.
Class Typing := { typed : list tm -> tm -> tm -> Type; wf : list tm -> Type }.
Class Rules (J : Typing) := {
  typed_var : forall Γ (A : tm), wf Γ -> typed (cons A Γ) (var_tm 0) A⟨↑⟩
}.

Example primitive_polymorphic_class (J : Typing) (rules : Rules J) Γ (σ : nat -> tm) (A : tm) :
  wf Γ -> typed (cons A[σ] Γ) (var_tm 0) A⟨↑⟩[up_tm_tm σ].
Proof. intro H. as_apply typed_var. exact H. Qed.

Inductive small : tm -> SProp := small_weak u : small u⟨↑⟩.
Example strict_proposition s σ : small s[σ >> ren_tm ↑].
Proof. as_apply small_weak. Qed.

Example holes_are_ranked_too (P Q : tm -> Prop) (u : tm) (L : forall b a, Q b -> P b[a..]) :
  Q (app u⟨↑⟩ (var_tm 0)) -> P (app u u[var_tm]).
Proof. intro H. as_apply (L _ u[var_tm]). exact H. Qed.
