(** Parallel reduction has the diamond property, by complete developments. No lemma about [lift] and
    [subst] alone is used. *)
From Handwritten Require Import Terms.

Inductive par : term -> term -> Prop :=
| par_var i : par (Var i) (Var i)
| par_lam b b' : par b b' -> par (Lam b) (Lam b')
| par_app f f' a a' : par f f' -> par a a' -> par (App f a) (App f' a')
| par_pair a a' b b' : par a a' -> par b b' -> par (Pair a b) (Pair a' b')
| par_split p p' b b' : par p p' -> par b b' -> par (Split p b) (Split p' b')
| par_beta b b' a a' : par b b' -> par a a' -> par (App (Lam b) a) (subst a' 0 b')
| par_open x x' y y' b b' :
  par x x' -> par y y' -> par b b' -> par (Split (Pair x y) b) (subst x' 0 (subst (lift 1 0 y') 0 b')).

#[local] Hint Constructors par : core.

Lemma par_refl t : par t t.
Proof. induction t; auto. Qed.

Lemma par_lift t t' : par t t' -> forall n k, par (lift n k t) (lift n k t').
Proof. induction 1; intros; [apply par_refl | as_constructor; auto ..]. Qed.

Lemma par_subst u u' t t' : par u u' -> par t t' -> forall k, par (subst u k t) (subst u' k t').
Proof.
  intro value. induction 1; intro k; [| as_constructor; auto ..].
  simpl. destruct (i ?= k); auto using par_lift.
Qed.

(** Contracts every redex in sight. *)
Fixpoint develop t :=
  match t with
  | Var i => Var i
  | Lam b => Lam (develop b)
  | App (Lam b) a => subst (develop a) 0 (develop b)
  | App f a => App (develop f) (develop a)
  | Pair a b => Pair (develop a) (develop b)
  | Split (Pair x y) b => subst (develop x) 0 (subst (lift 1 0 (develop y)) 0 (develop b))
  | Split p b => Split (develop p) (develop b)
  end.

Lemma triangle t t' : par t t' -> par t' (develop t).
Proof.
  induction 1 as [| | f f' a a' step back | | p p' b b' step back | |]; simpl; auto using par_subst, par_lift.
  - destruct step; auto. inversion back. auto.
  - destruct step; auto. inversion back. auto.
Qed.

Theorem diamond t a b : par t a -> par t b -> exists c, par a c /\ par b c.
Proof. eauto using triangle. Qed.
