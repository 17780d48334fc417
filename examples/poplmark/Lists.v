(** * The fields of records, and the lists that fill a variadic binder *)

(* Coq 8.16 and Rocq 9 disagree on how to name the standard library. *)
Local Set Warnings "-deprecated".

From Coq Require Export List.
From POPLMark Require Export Syntax.

(** ** Fields *)

Definition labels {X} (xs : list (nat * X)) : list nat := map fst xs.

(** What renaming and substitution do to a record. *)
Notation map_fields f := (map (prod_map (fun l : nat => l) f)).

Lemma labels_map {X Y} (f : X -> Y) xs : labels (map_fields f xs) = labels xs.
Proof. induction xs as [| [l x] xs IH]; cbn; f_equal; exact IH. Qed.

Lemma in_labels {X} l (xs : list (nat * X)) : In l (labels xs) <-> exists x, In (l, x) xs.
Proof.
  unfold labels. rewrite in_map_iff. split.
  - intros ([k x] & <- & H). now exists x.
  - intros [x H]. now exists (l, x).
Qed.

Lemma in_fields_map {X Y} (f : X -> Y) l x xs : In (l, x) xs -> In (l, f x) (map_fields f xs).
Proof. exact (in_map (prod_map (fun l => l) f) xs (l, x)). Qed.

Lemma in_fields_map_inv {X Y} (f : X -> Y) l y xs :
  In (l, y) (map_fields f xs) -> exists x, f x = y /\ In (l, x) xs.
Proof. rewrite in_map_iff. intros ([k x] & [= <- <-] & H). eauto. Qed.

Lemma field_unique {X} l (x y : X) xs : NoDup (labels xs) -> In (l, x) xs -> In (l, y) xs -> x = y.
Proof.
  induction xs as [| [k z] xs IH]; [contradiction |]. cbn. rewrite NoDup_cons_iff.
  fold (labels xs). rewrite in_labels. intros [Hk Hxs] [Hx | Hx] [Hy | Hy].
  - congruence.
  - injection Hx as -> ->. destruct Hk. eauto.
  - injection Hy as -> ->. destruct Hk. eauto.
  - auto.
Qed.

(** ** Tables *)

(** The values of [f], from index 0 upwards. *)
Fixpoint table {X p} : (fin p -> X) -> list X :=
  match p with
  | 0 => fun _ => nil
  | S q => fun f => f var_zero :: table (↑ >> f)
  end.

Lemma table_map {X Y p} (f : fin p -> X) (g : X -> Y) : table (f >> g) = map g (table f).
Proof. induction p as [| p IH]; cbn; [| rewrite <- IH]; reflexivity. Qed.

Lemma table_related {X Y p} (R : X -> Y -> Prop) (f : fin p -> X) (g : fin p -> Y) :
  Forall2 R (table f) (table g) -> forall i, R (f i) (g i).
Proof.
  induction p as [| p IH]; [intros _ [] |].
  inversion 1. intros [i|]; [now apply (IH (↑ >> f) (↑ >> g)) | assumption].
Qed.

Lemma table_exists {X Y p} (R : X -> Y -> Prop) xs (g : fin p -> Y) :
  Forall2 R xs (table g) -> exists f : fin p -> X, xs = table f.
Proof.
  revert xs. induction p as [| p IH]; inversion 1 as [| x ? ? ? _ Hxs]; [now exists null |].
  destruct (IH _ _ Hxs) as [f ->]. now exists (x .: f).
Qed.

Lemma table_all {X p} (P : X -> Prop) (f : fin p -> X) : Forall P (table f) -> forall i, P (f i).
Proof.
  induction p as [| p IH]; [intros _ [] |].
  inversion 1. intros [i|]; [now apply (IH (↑ >> f)) | assumption].
Qed.
