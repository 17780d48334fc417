(** * Linear facts about indices

    [as_solve] turns each comparison into bounds [a <= b], and refutes a sum of them. *)

(** ** Order *)

Lemma le_trans a b c : a <= b -> b <= c -> a <= c.
Proof. induction 2; auto. Qed.

Lemma lt_irrefl a : S a <= a -> False.
Proof. induction a; [inversion 1 | auto using le_S_n]. Qed.

Lemma le_add a b : a <= a + b.
Proof. induction a; cbn; auto using le_0_n, le_n_S. Qed.

Lemma add_le a b c d : a <= b -> c <= d -> a + c <= b + d.
Proof. induction 1; cbn; auto. induction a; cbn; auto using le_n_S. Qed.

Lemma refute a b rest : a <= b -> a = S (b + rest) -> False.
Proof. intros H ->. apply (lt_irrefl b), le_trans with (2 := H), le_n_S, le_add. Qed.

(** ** Comparisons *)

Inductive relation :=
| Le | Less | Equal | NotLe | NotEqual
| Leb (v : bool) | Ltb (v : bool) | Eqb (v : bool) | Compare (c : comparison).

Definition holds r a b : Prop :=
  match r with
  | Le => a <= b | Less => a < b | Equal => a = b
  | NotLe => ~ a <= b | NotEqual => a <> b
  | Leb v => Nat.leb a b = v | Ltb v => Nat.ltb a b = v | Eqb v => Nat.eqb a b = v
  | Compare c => Nat.compare a b = c
  end.

Definition pick {A : Type} (c : comparison) (less equal greater : A) :=
  match c with Lt => less | Eq => equal | Gt => greater end.

Definition admits r c : bool :=
  match r with
  | Le | Leb true => pick c true true false
  | Less | Ltb true | Compare Lt => pick c true false false
  | Equal | Eqb true | Compare Eq => pick c false true false
  | NotLe | Leb false | Compare Gt => pick c false false true
  | Ltb false => pick c false true true
  | NotEqual | Eqb false => pick c true false true
  end.

(** Which of the three outcomes of a comparison are possible. *)
Definition within (less equal greater : bool) a b := pick (Nat.compare a b) less equal greater = true.

Lemma holds_successors r a b : holds r (S a) (S b) <-> holds r a b.
Proof. destruct r; cbn; unfold lt, not; split; auto using le_S_n, le_n_S. Qed.

Lemma holds_iff r a : forall b, holds r a b <-> admits r (Nat.compare a b) = true.
Proof.
  assert (never : forall n, ~ S n <= 0) by inversion 1.
  induction a as [| a IH]; intros [| b]; [| | | exact (iff_trans (holds_successors r a b) (IH b))].
  all: destruct r as [| | | | | [] | [] | [] | []]; cbn; unfold lt; split; intros H;
    try discriminate; auto using le_0_n, le_n_S;
    solve [destruct (never _ H) | destruct H; auto using le_0_n, le_n_S].
Qed.

Lemma assume r a b : holds r a b -> within (admits r Lt) (admits r Eq) (admits r Gt) a b.
Proof. intros H%holds_iff. unfold within. now destruct (Nat.compare a b). Qed.

Lemma deny r a b :
  (within (negb (admits r Lt)) (negb (admits r Eq)) (negb (admits r Gt)) a b -> False) -> holds r a b.
Proof.
  intros H. apply holds_iff. unfold within in H.
  destruct (Nat.compare a b); cbn in H; destruct (admits r _); auto; now destruct H.
Qed.

Lemma upper less equal a b : within less equal false a b -> (if equal then a else S a) <= b.
Proof.
  unfold within. destruct equal; [intros H; apply (holds_iff Le) | intros H; apply (holds_iff Less)];
    now destruct (Nat.compare a b).
Qed.

Lemma lower equal greater a : forall b, within false equal greater a b -> (if equal then b else S b) <= a.
Proof.
  induction a as [| a IH]; intros [| b] H; try discriminate H; [cbv in H; now subst | |].
  - destruct equal; auto using le_0_n, le_n_S.
  - apply IH in H. destruct equal; now apply le_n_S.
Qed.

(** ** Cases, each with its bounds *)

Lemma apart_cases a b : within true false true a b -> (S a <= b -> False) -> (S b <= a -> False) -> False.
Proof.
  unfold within. intros W H G. destruct (Nat.compare a b) eqn:E;
    [discriminate W | apply H, (upper true false) | apply G, (lower false true)];
    unfold within; now rewrite E.
Qed.

Lemma sub_cases a : forall b,
  (a <= b + (a - b) -> b + (a - b) <= a -> False) -> (a <= b -> a - b <= 0 -> False) -> False.
Proof.
  induction a as [| a IH]; intros [| b] H G; [now apply H | apply G; auto using le_0_n | now apply H |].
  apply (IH b); cbn in H, G; auto using le_n_S.
Qed.

Lemma pred_cases a : (a <= S (pred a) -> S (pred a) <= a -> False) -> (a <= 0 -> pred a <= 0 -> False) -> False.
Proof. destruct a; cbn; auto. Qed.

Lemma max_cases a : forall b,
  (b <= a -> a <= max a b -> max a b <= a -> False) -> (a <= b -> b <= max a b -> max a b <= b -> False) -> False.
Proof.
  induction a as [| a IH]; intros [| b] H G; cbn in H, G; auto using le_0_n.
  apply (IH b); auto 6 using le_n_S.
Qed.

Lemma min_cases a : forall b,
  (a <= b -> a <= min a b -> min a b <= a -> False) -> (b <= a -> b <= min a b -> min a b <= b -> False) -> False.
Proof.
  induction a as [| a IH]; intros [| b] H G; cbn in H, G; auto using le_0_n.
  apply (IH b); auto 6 using le_n_S.
Qed.
