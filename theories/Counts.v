(** * Comparing counts, and substituting a list

    The engine finds these lemmas by their full names, so nobody needs to import this file. They
    use nothing beyond the prelude, so that loading the tactics loads no arithmetic. *)

From AsApply Require Laws.

(** Marks the equation between a function of the user's and the substitution that it performs. *)
Definition performs (T : Type) (call closure : T) : Prop := call = closure.

(** ** Bounds *)

Lemma le_sum a b : a <= b -> exists d, b = a + d.
Proof. induction 1 as [|b _ [d ->]]; [exists 0 | exists (S d)]; auto. Qed.

Lemma sum_le a d : a <= a + d.
Proof. induction a; simpl; auto using le_0_n, le_n_S. Qed.

Lemma sub_zero a : a - 0 = a.
Proof. destruct a; reflexivity. Qed.

Lemma cancel T (c : nat -> nat -> T) (same : forall a b, c (S a) (S b) = c a b) m a b l r :
  l = m + a -> r = m + b -> c l r = c a b.
Proof. intros -> ->. induction m; simpl; congruence. Qed.

Lemma gap m a x l r : l <= r -> l = m + a -> r = m + x -> x = a + (x - a).
Proof.
  intros bound -> ->. assert (a <= x) as [d ->]%le_sum by (induction m; auto using le_S_n).
  rewrite (cancel _ Nat.sub (fun _ _ => eq_refl) a d 0 (a + d) a), sub_zero; auto.
Qed.

Lemma exceeds y l r : l <= r -> l = S (r + y) -> False.
Proof. intros bound ->. induction r; [inversion bound | auto using le_S_n]. Qed.

Lemma eq_le a b : a = b -> a <= b.
Proof. intros ->. constructor. Qed.

Lemma by_bound (P : nat -> Prop) n : (forall x, S x <= n -> P x) -> (forall y, P (n + y)) -> forall x, P x.
Proof. intros below above x. apply (Laws.by_comparison _ x n); intros y ->; auto using le_n_S, sum_le. Qed.

Lemma not_le a b : ~ a <= b -> S b <= a.
Proof. pattern b. apply (by_bound _ a); [auto | intros y []; apply sum_le]. Qed.

(** A test is known by what it computes, whichever library it comes from. *)
Section Tests.
  Variable test : nat -> nat -> bool.
  Hypothesis same : forall a b, test (S a) (S b) = test a b.
  Hypothesis above : forall y, test (S y) 0 = false.

  Lemma test_le a : forall b, test a b = true -> a <= b.
  Proof. induction a; intros [|b]; rewrite ?same, ?above; auto using le_0_n, le_n_S; discriminate. Qed.

  Lemma test_lt (equal : test 0 0 = false) a : forall b, test a b = true -> S a <= b.
  Proof. induction a; intros [|b]; rewrite ?same, ?above, ?equal; auto using le_0_n, le_n_S; discriminate. Qed.
End Tests.

(** ** Lists *)

Section Lists.
  Variables (T : Type) (default : T).

  Fixpoint item (l : list T) (x : nat) : T :=
    match l with nil => default | cons a l => match x with 0 => a | S y => item l y end end.

  Lemma nth_inside l : forall x d, S x <= length l -> Laws.nth T x l d = item l x.
  Proof. induction l; intros [|x] d bound; simpl; auto using le_S_n; inversion bound. Qed.

  Lemma nth_beyond l y d : Laws.nth T (length l + y) l d = d.
  Proof. induction l; [destruct y|]; auto. Qed.

  Lemma nth_error_inside l : forall x, S x <= length l -> Laws.nth_error T l x = Some (item l x).
  Proof. induction l; intros [|x] bound; simpl; auto using le_S_n; inversion bound. Qed.

  Lemma nth_error_beyond l y : Laws.nth_error T l (length l + y) = None.
  Proof. induction l; [destruct y|]; auto. Qed.
End Lists.

(** The images of the elements, and then [rest]. The default only tells the engine which [item] to use. *)
Fixpoint spread T (default : T) (f : T -> T) (l : list T) (rest : nat -> T) (x : nat) : T :=
  match l with
  | nil => rest x
  | cons a l => match x with 0 => f a | S y => spread T default f l rest y end
  end.

Lemma spread_splice T d f l rest :
  forall x, spread T d f l rest x = Laws.splice T (length l) (fun y => f (item T d l y)) rest x.
Proof. induction l; intros [|x]; simpl; auto. Qed.

Lemma spread_map T d f g l rest :
  forall x, spread T d f (Laws.list_map T T g l) rest x = spread T d (fun a => f (g a)) l rest x.
Proof. induction l; intros [|x]; simpl; auto. Qed.

Lemma spread_app T d f l m rest :
  forall x, spread T d f (Laws.app T l m) rest x = spread T d f l (spread T d f m rest) x.
Proof. induction l; intros [|x]; simpl; auto. Qed.
