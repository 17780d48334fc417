(** [as_auto] and [as_info_auto]: what the search finds, and what it says when it finds nothing. *)
From Coq Require Import List Lia.
From Tests Require Import LambdaUnscoped.

(** A dependent theory with a conversion rule, whose types are encoded as λ-terms. *)
Definition sort := (lam (var_tm 0)).
Definition pi A B := (app A (lam B)).

Inductive lookup : list tm -> nat -> tm -> Prop :=
| here Γ A : lookup (A :: Γ) 0 A⟨↑⟩
| there Γ x A B : lookup Γ x A -> lookup (B :: Γ) (S x) A⟨↑⟩.

Section Typing.
Variable conv : tm -> tm -> Prop.

Inductive has : list tm -> tm -> tm -> Prop :=
| t_conv Γ t A B : has Γ t A -> has Γ B sort -> conv A B -> has Γ t B
| t_var Γ x A : lookup Γ x A -> has Γ (var_tm x) A
| t_lam Γ A B t : has Γ A sort -> has (A :: Γ) t B -> has Γ (lam t) (pi A B)
| t_app Γ A B f a :
    has Γ A sort -> has (A :: Γ) B sort -> has Γ f (pi A B) -> has Γ a A -> has Γ (app f a) B[a..].

Definition renames Δ ξ Γ := forall x A, lookup Γ x A -> lookup Δ (ξ x) A⟨ξ⟩.
Definition conv_stable := forall (σ : nat -> tm) A B, conv A B -> conv A[σ] B[σ].

Lemma renames_up Δ ξ Γ A : renames Δ ξ Γ -> renames (A⟨ξ⟩ :: Δ) (up_ren ξ) (A :: Γ).
Proof. intros H x B Hx. as_inversion Hx; as_auto. Qed.

Definition renaming := forall Γ t A, has Γ t A -> forall Δ ξ, renames Δ ξ Γ -> has Δ t⟨ξ⟩ A⟨ξ⟩.

Goal conv_stable -> renaming.
Proof. intros stable. induction 1; intros; as_auto using renames_up. Qed.

(** Without the two lemmas, it says where each is needed, and leaves those goals as they were. *)
Goal renaming.
Proof. induction 1; intros; as_auto; as_info_auto. all: [> idtac | idtac | idtac ]. Abort.

(** The budget bounds the search, and [eauto] with it. *)
Goal forall Γ s t, has Γ (app s t) s.
Proof.
  assert_fails (solve [as_auto]).
  assert_fails (solve [as_auto 40 using t_conv, t_var, t_lam, t_app, here, there]).
Abort.

Goal conv_stable -> renaming.
Proof.
  intros stable. Set AsApply Budget 10.
  assert_fails (induction 1; intros; solve [as_auto using renames_up]). as_info_auto.
  Unset AsApply Budget.
Abort.
End Typing.

Section Steps.
Variables (P Q : tm -> Prop) (R : tm -> tm -> Prop) (s t : tm) (σ : nat -> tm) (ξ : nat -> nat).

(** Hypotheses that end in a bound predicate, or are conjunctions *)
Goal forall (means : tm -> (tm -> Prop) -> Prop), (forall Y, means s⟨ξ⟩[σ] Y -> Y t) -> means s[ξ >> σ] P -> P t.
Proof. as_auto. Qed.

Goal Q t /\ (forall u, Q u -> P u⟨ξ⟩[σ]) -> P t[ξ >> σ].
Proof. as_auto. Qed.

(** Neither a hypothesis with 2^40 conjuncts nor one that is slow to evaluate gets in the way. *)
Fixpoint tree n : Prop := match n with 0 => Q t | S n => tree n /\ tree n end.
Goal tree 40 -> Nat.even (Nat.pow 2 40) = true -> P s⟨ξ⟩[σ] -> P s[ξ >> σ].
Proof. intros big slow H. as_info_auto. Qed.

(** An unknown function that is no substitution is guessed as by [eapply]. *)
Goal forall f : tm -> tm, (forall g (u : tm), Q u⟨↑⟩[t..] -> P (g u)) -> Q s -> P (f s).
Proof. as_auto. Qed.

(** The goal of a type class is resolved. *)
Class Small (n : nat) : Prop := small : n < 9.
#[local] Instance small_1 : Small 1. Proof. unfold Small. lia. Qed.
Goal (forall n u, Small n -> P u -> R u⟨↑⟩ (var_tm n)) -> P s[σ] -> R s[σ >> ren_tm ↑] (var_tm 1).
Proof. as_auto 2. Qed.

(** Evars of the goal and of hypotheses get values. *)
Goal P s[σ >> ren_tm ↑] -> Q s[σ] -> exists u : tm, P u⟨↑⟩ /\ Q u.
Proof. intros. eexists. as_auto. Qed.

Goal (forall u, (P u -> Q s⟨ξ⟩[σ]) -> R u u) -> (P t -> Q s[ξ >> σ]) -> exists u, R u u.
Proof. intros H ?. eexists. apply H. intro. as_auto. Qed.

(** A proof that shelves no variable is preferred, and one that does is still a proof. *)
Goal (Q s -> R s s -> P s) -> (forall u : tm, u = u -> P s) -> Q s⟨↑⟩[t..] -> R s s -> P s⟨↑⟩[t..].
Proof. as_auto. Qed.

Goal (forall u : tm, u = u -> P s) -> P s⟨↑⟩[t..].
Proof. as_auto. Unshelve. exact t. Qed.

Goal (forall ζ, Q (lam (var_tm 0))⟨ζ⟩ -> P s) -> Q (lam (var_tm 0))⟨ξ⟩ -> P s⟨↑⟩[t..].
Proof. as_auto. Qed.

(** A witness cannot mention a variable that is introduced after it. *)
Goal (forall u : tm, R u⟨↑⟩[t..] u) -> (forall u, exists v, R u v) /\ exists v, forall u, R u v.
Proof. split; [as_auto | assert_fails (solve [as_auto])]. Abort.

(** A goal that failed only because it led back to another is tried again once that one holds. *)
Goal (R s s -> P s) -> (P s -> Q s) -> (Q s -> P s) -> R s⟨↑⟩[t..] s -> P s /\ Q s.
Proof. as_auto. Qed.

(** The tactics of hints take part, under introduced variables too, and may leave goals. *)
Create HintDb arithmetic.
#[local] Hint Extern 1 (_ < _) => lia : arithmetic.
#[local] Hint Extern 1 (Q _) => match goal with H : _ \/ _ |- _ => destruct H end : arithmetic.

Goal (forall n u, n < S n + n -> P u -> R u⟨↑⟩ (var_tm n)) -> P s[σ] -> forall n, R s[σ >> ren_tm ↑] (var_tm n).
Proof. assert_fails (solve [as_auto]). as_auto with arithmetic. Qed.

Goal (Q s -> P s⟨ξ⟩[σ]) -> Q s⟨↑⟩[t..] \/ Q s[var_tm] -> P s[ξ >> σ].
Proof. assert_fails (solve [as_auto]). as_auto with arithmetic. Qed.

(** The hint that bounds [eauto] does nothing elsewhere. *)
Goal P s.
Proof. as_auto. assert_fails (progress eauto with as_auto_visits). Abort.

Goal P s.
Proof. Fail as_auto with missing. Abort.
End Steps.

(** A lemma that fits any goal is matched together with a hypothesis, also one that is introduced. *)
Goal forall (R : list tm -> tm -> tm -> Prop) (maps : list tm -> (nat -> tm) -> list tm -> Prop),
  (forall Γ t A, R Γ t A -> forall Δ σ, maps Δ σ Γ -> R Δ t[σ] A[σ]) ->
  forall Γ A a t B, maps Γ (a..) (A :: Γ) -> R (A :: Γ) t⟨up_ren ↑⟩[up_tm_tm (a..)] B -> R Γ t[a..] B[a..].
Proof. as_auto. Qed.

(** Data that forgets its terms is evaluated. *)
Goal forall (R : list bool -> list bool -> Prop) (P : tm -> Prop) Γ Δ (s t : tm) ξ,
  (forall b k l, R k l -> P s⟨ξ⟩⟨↑⟩ -> R (b :: k) (b :: l)) -> P s⟨ξ >> ↑⟩ -> R (map fst Γ) (map fst Δ) ->
  R (map fst ((true, s) :: Γ)) (map (@fst bool tm) ((true, t) :: Δ)).
Proof. as_auto. Qed.

(** An equation with an evar is closed by reflexivity, and not by way of a hint. *)
Goal forall (s : tm) σ, exists τ, s[σ]⟨↑⟩ = s⟨↑⟩[τ] /\ τ 0 = s.
Proof. intros. exists (s .: σ >> ren_tm ↑). as_info_auto. Qed.

(** An evar gets no value with an unfolded [fix]. *)
Goal forall (R : tm -> Prop) (A : tm) σ, (forall τ, τ = σ -> R (lam A)[τ]) -> exists B, R (lam B) /\ B = A[up_tm_tm σ].
Proof.
  intros. eexists. split; [as_auto |].
  lazymatch goal with |- ?f _ _ = _ => assert_fails (is_fix f) | _ => idtac end. reflexivity.
Qed.

(** Recursive calls are guarded. *)
Inductive normal : tm -> Prop :=
| normal_lam s : normal s -> normal (lam s)
| normal_neutral s : neutral s -> normal s
with neutral : tm -> Prop :=
| neutral_var x : neutral (var_tm x)
| neutral_app s t : neutral s -> normal t -> neutral (app s t).

Goal forall s ξ, normal s -> normal s⟨ξ⟩.
Proof.
  fix normal_ren 3 with (neutral_ren (s : tm) (ξ : nat -> nat) (H : neutral s) {struct H} : neutral s⟨ξ⟩).
  - destruct 1; as_auto.
  - destruct 1; as_solve.
Qed.

(** A further true equation loses no proof. *)
Fixpoint flip (s : tm) : tm :=
  match s with var_tm x => var_tm x | app a b => app (flip b) (flip a) | lam a => lam (flip a) end.
Lemma flip_ren s : forall ξ : nat -> nat, flip s⟨ξ⟩ = (flip s)⟨ξ⟩.
Proof. induction s; as_solve. Qed.
Lemma flip_var x : flip (var_tm x) = var_tm x.
Proof. reflexivity. Qed.
AsApply Register Equation flip_ren.
AsApply Register Equation flip_var.
Goal forall s (σ : nat -> tm), flip s[σ] = (flip s)[σ >> flip].
Proof. induction s; intros; cbn; f_equal; as_auto. Qed.
