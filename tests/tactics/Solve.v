(** [as_solve]: each lemma is at most an induction, and needs no lemma about lifting. *)
From Coq Require Import List.
From Tests Require Import LambdaUnscoped.

(** * Lookups *)
Definition pi A B := app A (lam B).

Inductive lookup : list tm -> nat -> tm -> Prop :=
| here Γ A : lookup (A :: Γ) 0 A⟨↑⟩
| there Γ x A B : lookup Γ x A -> lookup (B :: Γ) (S x) A⟨↑⟩.

Inductive has : list tm -> tm -> tm -> Prop :=
| t_var Γ x A : lookup Γ x A -> has Γ (var_tm x) A
| t_lam Γ A B t : has (A :: Γ) t B -> has Γ (lam t) (pi A B)
| t_app Γ A B f a : has Γ f (pi A B) -> has Γ a A -> has Γ (app f a) B[a..].

Lemma has_ren Γ t A : has Γ t A ->
  forall Δ ξ, (forall x B, lookup Γ x B -> lookup Δ (ξ x) B⟨ξ⟩) -> has Δ t⟨ξ⟩ A⟨ξ⟩.
Proof. induction 1; as_solve. Qed.

Definition substs Δ σ Γ := forall x B, lookup Γ x B -> has Δ (σ x) B[σ].
Lemma has_subst Γ t A : has Γ t A -> forall Δ σ, substs Δ σ Γ -> has Δ t[σ] A[σ].
Proof. induction 1; as_solve using has_ren. Qed.

Goal forall Γ A a b B, has (A :: Γ) b B -> has Γ a A -> has Γ b[a..] B[a..].
Proof. as_solve using has_subst. Qed.

Inductive mapped : list tm -> tm -> tm -> Prop :=
| m_var Γ x A : nth_error Γ x = Some A -> mapped Γ (var_tm x) A
| m_lam Γ A B t : mapped (map (ren_tm ↑) (A :: Γ)) t B -> mapped Γ (lam t) (pi A B).

Lemma mapped_ren Γ t A : mapped Γ t A ->
  forall Δ ξ, (forall x B, nth_error Γ x = Some B -> nth_error Δ (ξ x) = Some B⟨ξ⟩) -> mapped Δ t⟨ξ⟩ A⟨ξ⟩.
Proof. induction 1; as_solve. Qed.

Fixpoint get (Γ : list tm) (x : nat) : option tm :=
  match Γ, x with
  | nil, _ => None
  | A :: _, 0 => Some A⟨↑⟩
  | _ :: Δ, S y => option_map (ren_tm ↑) (get Δ y)
  end.

Goal forall Γ Δ ξ A, (forall x B, get Γ x = Some B -> get Δ (ξ x) = Some B⟨ξ⟩) ->
  forall x B, get (A :: Γ) x = Some B -> get (A⟨ξ⟩ :: Δ) (up_ren ξ x) = Some B⟨up_ren ξ⟩.
Proof. as_solve. Qed.

(** * Relations between substitutions, and reflecting a renaming *)
Inductive par : tm -> tm -> Prop :=
| p_var x : par (var_tm x) (var_tm x)
| p_lam s s' : par s s' -> par (lam s) (lam s')
| p_app s s' t t' : par s s' -> par t t' -> par (app s t) (app s' t')
| p_beta s s' t t' : par s s' -> par t t' -> par (app (lam s) t) s'[t'..].

Lemma par_ren s t : par s t -> forall ξ, par s⟨ξ⟩ t⟨ξ⟩.
Proof. induction 1; as_solve. Qed.

Lemma par_morph s t : par s t -> forall σ τ, (forall x, par (σ x) (τ x)) -> par s[σ] t[τ].
Proof. induction 1; as_solve using par_ren. Qed.

Lemma par_unren u v : par u v -> forall (s : tm) ξ, u = s⟨ξ⟩ -> exists t : tm, par s t /\ v = t⟨ξ⟩.
Proof. induction 1; as_solve. Qed.

Fixpoint neutral (s : tm) : bool :=
  match s with var_tm _ => true | app f _ => neutral f | lam _ => false end.
Fixpoint normal (s : tm) : bool :=
  match s with var_tm _ => true | app f a => neutral f && normal f && normal a | lam b => normal b end.

Lemma neutral_ren s : forall ξ, neutral s⟨ξ⟩ = neutral s.
Proof. induction s; as_solve. Qed.
Goal forall s ξ, normal s⟨ξ⟩ = normal s.
Proof. induction s; as_solve using neutral_ren. Qed.

(** * Congruence and rewriting *)
Fixpoint unfold_lets (s : tm) : tm :=
  match s with
  | var_tm x => var_tm x
  | app f a => (unfold_lets f)⟨↑⟩[(unfold_lets a)..]
  | lam b => app (lam (unfold_lets b)) (unfold_lets b)[(lam (var_tm 0))..]
  end.
Lemma unfold_ren s : forall ξ, unfold_lets s⟨ξ⟩ = (unfold_lets s)⟨ξ⟩.
Proof. induction s; as_solve. Qed.

Fixpoint mirror (s : tm) : tm :=
  match s with var_tm x => var_tm x | app a b => app (mirror b) (mirror a) | lam a => lam (mirror a) end.
Lemma mirror_ren s : forall ξ, (mirror s)⟨ξ⟩ = mirror s⟨ξ⟩.
Proof. induction s; as_solve. Qed.
Goal forall s σ τ, (forall x, mirror (σ x) = τ x) -> mirror s[σ] = (mirror s)[τ].
Proof. induction s; as_solve using mirror_ren. Qed.

Fixpoint means (A : tm) (ρ : nat -> tm -> Prop) (v : tm) : Prop :=
  match A with
  | var_tm X => ρ X v
  | app B C => exists b, v = lam b /\ forall a, means B ρ a -> means C ρ b[a..] \/ False
  | lam B => forall P, means B (P .: ρ) v
  end.
Lemma means_ren A : forall ξ ρ ρ', (forall x v, ρ (ξ x) v <-> ρ' x v) -> forall v, means A⟨ξ⟩ ρ v <-> means A ρ' v.
Proof. induction A; as_solve. Qed.
Goal forall A σ ρ ρ', (forall x v, means (σ x) ρ v <-> ρ' x v) -> forall v, means A[σ] ρ v <-> means A ρ' v.
Proof. induction A; as_solve using means_ren. Qed.

(** * Connectives in hypotheses *)
Goal forall (P Q : tm -> Prop) (s t : tm), (exists u, s = u⟨↑⟩ /\ (P u \/ Q u)) -> Q s[t..] \/ P s[t..].
Proof. as_solve. Qed.

Goal forall (P : tm -> Prop) (b : bool) (s t : tm), P s -> P t -> P (if b then s⟨↑⟩ else t⟨↑⟩)[s..].
Proof. as_solve. Qed.

Goal forall s t : tm, app s⟨↑⟩ t = app t⟨↑⟩ t -> s = t.
Proof. as_solve. Qed.

Goal forall (P : tm -> Prop) (s : tm) ξ, (exists2 u, P u & u = s⟨ξ⟩⟨↑⟩) <-> exists2 u, P u & u = s⟨ξ >> ↑⟩.
Proof. as_solve. Qed.

Goal forall (P Q R : tm -> Prop) a b, (forall x, P x -> Q x \/ R x) -> P b -> P a -> R b \/ Q b.
Proof. as_solve. Qed.

Goal forall n m, n < Nat.pow 2 32 -> m <= n -> m < S n.
Proof. as_solve. Qed.

(** A function into an empty type is no fact to instantiate. *)
Definition nothing : Type := False.
Goal forall (f : unit -> nothing) (P : tm -> Prop) (s t : tm), P s \/ P s[var_tm] -> P s⟨↑⟩[t..].
Proof. as_solve. Qed.

(** * No depth bounds it *)
Fixpoint tower n s := match n with 0 => s | S n => lam (tower n s) end.
Goal forall s t : tm, par s t -> par (tower 30 s⟨↑⟩[t..]) (tower 30 t).
Proof. assert_fails (solve [as_auto]). as_solve. Qed.

(** * A failure shows what is missing, and whether a bound was the cause *)
Goal forall (easy hard : tm -> Prop) f a σ, easy f[σ] \/ False -> exists u, easy u /\ hard (app f a)[σ].
Proof. intros. Fail as_solve. Fail as_info_solve. Abort.

Goal forall Γ t A, has Γ t A -> forall Δ σ, substs Δ σ Γ -> has Δ t[σ] A[σ].
Proof. induction 1; intros; as_auto. Fail as_solve. Set AsApply Budget 5. Fail as_solve. Unset AsApply Budget. Abort.

(** * Linear facts about indices *)
Fixpoint below (k : nat) (s : tm) : Prop :=
  match s with var_tm x => x < k | app a b => below k a /\ below k b | lam b => below (S k) b end.

Goal forall s k σ, below k s -> (forall x, x < k -> σ x = var_tm x) -> s[σ] = s.
Proof. induction s; as_solve. Qed.
Goal forall s k m ξ, below k s -> (forall x, x < k -> ξ x < m) -> below m s⟨ξ⟩.
Proof. induction s; as_solve. Qed.

Fixpoint lift (n k : nat) (s : tm) : tm :=
  match s with
  | var_tm x => if Nat.leb k x then var_tm (n + x) else var_tm x
  | app a b => app (lift n k a) (lift n k b)
  | lam b => lam (lift n (S k) b)
  end.
Fixpoint put (u : tm) (k : nat) (s : tm) : tm :=
  match s with
  | var_tm x => match Nat.compare x k with Lt => var_tm x | Eq => lift k 0 u | Gt => var_tm (pred x) end
  | app a b => app (put u k a) (put u k b)
  | lam b => lam (put u (S k) b)
  end.

Goal forall s n m k i, i <= k + n -> k <= i -> lift m i (lift n k s) = lift (m + n) k s.
Proof. induction s; as_solve. Qed.
Goal forall s u n k i, i <= n + k -> k <= i -> put u i (lift (S n) k s) = lift n k s.
Proof. induction s; as_solve. Qed.
Goal forall a b c, a <> b -> Nat.ltb b a = false -> S (max a c - c) <= min b (b + c).
Proof. as_solve. Qed.
Goal forall a b, a <= b -> a - b = a.
Proof. assert_fails as_solve. Abort.
