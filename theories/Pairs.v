(** * Dependent pairs over a scope

    [inversion] leaves equations between such pairs where a judgement has its scope as an index.
    Scopes are numbers, so the second components are equal without any axiom. *)

Definition succ_eq {m n : nat} (e : m = n) : S m = S n :=
  match e with eq_refl => eq_refl end.

(** Every equation between numbers comes from one between their predecessors. *)
Lemma by_predecessors m n (e : m = n) :
  match m, n return m = n -> Prop with
  | 0, 0 => fun e => e = eq_refl
  | S j, S k => fun e => exists smaller : j = k, e = succ_eq smaller
  | _, _ => fun _ => False
  end e.
Proof. destruct e, m; [reflexivity | now exists eq_refl]. Qed.

Lemma only_refl (n : nat) (e : n = n) : e = eq_refl.
Proof.
  induction n as [| n IH]; [exact (by_predecessors 0 0 e) |].
  destruct (by_predecessors _ _ e) as [smaller ->]. now rewrite (IH smaller).
Qed.

Lemma same_scope (P : nat -> Type) n (a b : P n) : existT P n a = existT P n b -> a = b.
Proof.
  assert (general : forall p q : sigT P, p = q ->
    forall e : projT1 p = projT1 q, eq_rect _ P (projT2 p) _ e = projT2 q).
  { intros p q <- e. now rewrite (only_refl _ e). }
  intros same. exact (general _ _ same eq_refl).
Qed.

(** The same for indices that can be numbered. *)
Lemma same_index (A : Type) (code : A -> nat) (decode : nat -> A) (back : forall i, decode (code i) = i)
  (P : A -> Type) i (a b : P i) : existT P i a = existT P i b -> a = b.
Proof.
  intros same.
  pose (numbered (p : sigT P) :=
    existT (fun n => P (decode n)) (code (projT1 p)) (eq_rect_r P (projT2 p) (back (projT1 p)))).
  apply (f_equal numbered), same_scope in same. cbn in same. revert same.
  generalize (decode (code i)), (back i). intros j e. now subst j.
Qed.
