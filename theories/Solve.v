(** * The lemmas behind the steps of [as_solve]

    The engine finds them by their full names, so nobody needs to import this file. *)

Local Notation Carrier := ltac:(lazymatch type of (@eq) with forall _ : ?U, _ => exact U end) (only parsing).

Definition cut (A G : Prop) (a : A) (rest : A -> G) : G := rest a.

Definition replace (A : Carrier) (P : A -> Prop) (a b : A) (e : a = b) : P b -> P a :=
  match e with eq_refl => fun p => p end.

(** ** Congruence for equivalences *)

Lemma iff_of_eq (P Q : Prop) : P = Q -> (P <-> Q).
Proof. intros []. split; trivial. Qed.

Lemma iff_trans (P Q R : Prop) : (P <-> Q) -> (Q <-> R) -> (P <-> R).
Proof. tauto. Qed.

Lemma iff_and (P Q P' Q' : Prop) : (P <-> P') -> (Q <-> Q') -> (P /\ Q <-> P' /\ Q').
Proof. tauto. Qed.

Lemma iff_or (P Q P' Q' : Prop) : (P <-> P') -> (Q <-> Q') -> (P \/ Q <-> P' \/ Q').
Proof. tauto. Qed.

Lemma iff_implies (P Q P' Q' : Prop) : (P <-> P') -> (Q <-> Q') -> ((P -> Q) <-> (P' -> Q')).
Proof. tauto. Qed.

Lemma iff_forall (A : Carrier) (P Q : A -> Prop) :
  (forall x, P x <-> Q x) -> ((forall x, P x) <-> (forall x, Q x)).
Proof. intros H. split; intros p x; apply H, p. Qed.

Lemma iff_exists (A : Carrier) (P Q : A -> Prop) :
  (forall x, P x <-> Q x) -> ((exists x, P x) <-> (exists x, Q x)).
Proof. intros H. split; intros [x p]; exists x; apply H, p. Qed.

Lemma iff_exists2 (A : Carrier) (P P' Q Q' : A -> Prop) :
  (forall x, P x /\ P' x <-> Q x /\ Q' x) -> ((exists2 x, P x & P' x) <-> (exists2 x, Q x & Q' x)).
Proof. intros H. split; intros [x p q]; exists x; apply H; auto. Qed.

(** ** A lookup in a mapped list

    The functions are known by what they compute, so each premise holds by [eq_refl]. *)

Definition lookup_cases {A : Type} (get : list A -> nat -> option A) :=
  (get nil 0, fun x => get nil (S x), fun a l => get (cons a l) 0, fun a l x => get (cons a l) (S x)).

Definition lookup_values {A : Type} (get : list A -> nat -> option A) :=
  (@None A, fun _ : nat => @None A, fun (a : A) (_ : list A) => Some a, fun (_ : A) l x => get l x).

Lemma lookup_step A get : @lookup_cases A get = lookup_values get ->
  forall l x, get l x = match l, x with nil, _ => None | cons a _, 0 => Some a | cons _ l, S y => get l y end.
Proof.
  intros H [| a l] [| x].
  - exact (f_equal (fun p => fst (fst (fst p))) H).
  - exact (f_equal (fun p => snd (fst (fst p)) x) H).
  - exact (f_equal (fun p => snd (fst p) a l) H).
  - exact (f_equal (fun p => snd p a l x) H).
Qed.

Lemma lookup_map A B (get : list A -> nat -> option A) (get' : list B -> nat -> option B) f map l x :
  lookup_cases get = lookup_values get -> lookup_cases get' = lookup_values get' ->
  map nil = nil -> (fun a l => map (cons a l)) = (fun a l => cons (f a) (map l)) ->
  get' (map l) x = match get l x with Some a => Some (f a) | None => None end.
Proof.
  intros H H' empty longer. revert x.
  induction l as [| a l IH]; intros x; rewrite (lookup_step A get H), (lookup_step B get' H').
  - now rewrite empty.
  - rewrite (f_equal (fun g => g a l) longer : map (cons a l) = _). destruct x; [reflexivity | apply IH].
Qed.
