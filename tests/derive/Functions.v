(** [AsApply Derive] on functions, bounds and interpretations. *)
From Coq Require Import List.
From Tests Require Import LambdaUnscoped.
Local Notation app := LambdaUnscoped.app.

(** * The strongest law *)
Fixpoint size (s : tm) : nat :=
  match s with var_tm _ => 1 | app a b => S (size a + size b) | lam b => S (size b) end.
Fixpoint apps (f : tm) (args : list tm) : tm :=
  match args with nil => f | a :: rest => apps (app f a) rest end.
Fixpoint develop (s : tm) : tm :=
  match s with
  | var_tm x => var_tm x
  | app (lam b) a => (develop b)[(develop a)..]
  | app f a => app (develop f) (develop a)
  | lam b => lam (develop b)
  end.
Definition argument (s : tm) := match s with app _ a => Some a | _ => None end.
Definition is_lam (s : tm) := match s with lam _ => true | _ => false end.
Fixpoint even (s : tm) := match s with lam b => odd b | _ => 0 end
with odd (s : tm) := match s with lam b => even b | _ => 1 end.
AsApply Derive size apps develop argument is_lam even.

Fail Check size_subst.
Check is_lam_subst : forall s (σ : nat -> tm), is_lam s = true -> is_lam s[σ] = true.
Goal forall s : tm, (size s⟨↑⟩, odd s⟨↑⟩) = (size s, odd s).
Proof. as_reflexivity. Qed.
Goal forall s : tm, argument (develop s⟨↑⟩) = option_map (ren_tm ↑) (argument (develop s)).
Proof. as_reflexivity. Qed.
Goal forall (f a : tm) args, (apps f⟨↑⟩ args)[a..] = apps f (map (subst_tm (a..)) args).
Proof. as_reflexivity. Qed.

(** * Bounds *)
Fixpoint below (k : nat) (s : tm) : Prop :=
  match s with var_tm x => x < k | app a b => below k a /\ below k b | lam b => below (S k) b end.
Inductive within (k : nat) : tm -> Prop :=
| within_var x : x < k -> within k (var_tm x)
| within_app a b : within k a -> within k b -> within k (app a b)
| within_lam b : within (S k) b -> within k (lam b).
Definition closed (v : tm) := forall σ, v[σ] = v.
AsApply Derive below within closed.

Goal forall (v s : tm) σ, below 0 v -> (app v s)[σ] = app v s[σ].
Proof. intros. as_reflexivity. Qed.
Goal forall (b a : tm) σ, within 1 b -> b[a .: σ] = b[a..].
Proof. intros. as_reflexivity. Qed.
Goal forall (b : tm) σ, below 1 b -> b[σ] = b.
Proof. intros. Fail as_reflexivity. Abort.
Goal forall (P : tm -> Prop) v s, (forall u, P u -> P u⟨↑⟩) -> closed v -> P (app v s) -> P (app v s⟨↑⟩).
Proof. intros P v s weaken C H. as_apply weaken. exact H. Qed.
Goal forall (P : tm -> Prop) v σ, closed v -> P v -> P v⟨↑⟩[σ].
Proof. intros P v σ C H. as_simpl. exact H. Qed.

(** * An interpretation *)
Fixpoint means (A : tm) (ρ : nat -> bool -> Prop) (v : bool) : Prop :=
  match A with
  | var_tm X => ρ X v
  | app B C => forall a, means B ρ a -> means C ρ (xorb v a)
  | lam B => forall P, means B (P .: ρ) v
  end.
AsApply Derive means.

Goal forall A P ρ v, means A ρ v -> means A⟨↑⟩ (P .: ρ) v.
Proof. intros A P ρ v H. as_exact H. Qed.
Goal forall A B ρ v, means (lam A) ρ v -> means A[B..] ρ v.
Proof. intros A B ρ v H. as_exact (H (means B ρ)). Qed.
