(** The λ-calculus with pairs, and its lift and substitution as a textbook writes them. *)

(* Coq 8.16 and Rocq 9 disagree on how to name the standard library. *)
Local Set Warnings "-deprecated".

From Coq Require Export Arith.
From AsApply Require Export AsApply.

Inductive term :=
| Var (i : nat)
| Lam (b : term)
| App (f a : term)
| Pair (a b : term)
| Split (p b : term). (* [b] binds the two components of [p]. *)

(** Adds [n] to the variables from [k] on. *)
Fixpoint lift n k t :=
  match t with
  | Var i => if k <=? i then Var (n + i) else Var i
  | Lam b => Lam (lift n (S k) b)
  | App f a => App (lift n k f) (lift n k a)
  | Pair a b => Pair (lift n k a) (lift n k b)
  | Split p b => Split (lift n k p) (lift n (2 + k) b)
  end.

(** Puts [u] for the variable [k], and lowers those above it. *)
Fixpoint subst u k t :=
  match t with
  | Var i => match i ?= k with Lt => Var i | Eq => lift k 0 u | Gt => Var (pred i) end
  | Lam b => Lam (subst u (S k) b)
  | App f a => App (subst u k f) (subst u k a)
  | Pair a b => Pair (subst u k a) (subst u k b)
  | Split p b => Split (subst u k p) (subst u (2 + k) b)
  end.

AsApply Derive Syntax lift subst.

(** The usual lemmas. Nothing needs them any more, but each is one call. *)

Fact lift_zero t k : lift 0 k t = t.
Proof. as_reflexivity. Qed.

Fact lift_lift t m n i k : k <= i -> i <= k + n -> lift m i (lift n k t) = lift (m + n) k t.
Proof. as_reflexivity. Qed.

Fact lift_swap t m n i k : i <= k -> lift m i (lift n k t) = lift n (m + k) (lift m i t).
Proof. as_reflexivity. Qed.

Fact subst_lift t u n i k : k <= i -> i <= k + n -> subst u i (lift (S n) k t) = lift n k t.
Proof. as_reflexivity. Qed.

Fact lift_subst t u n i k : i <= k -> lift n k (subst u i t) = subst (lift n (k - i) u) i (lift n (S k) t).
Proof. as_reflexivity. Qed.

Fact subst_subst t u v i k : i <= k -> subst v k (subst u i t) = subst (subst v (k - i) u) i (subst v (S k) t).
Proof. as_reflexivity. Qed.
