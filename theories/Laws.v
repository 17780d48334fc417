(** * The lemmas from which the engine builds its proofs

    The engine finds them by their full names, so nobody needs to import this file. *)

(** ** Equality *)

(** The universe of [eq] itself, so that these lemmas ask for no constraint that an equation does not. *)
Local Notation Carrier := ltac:(lazymatch type of (@eq) with forall _ : ?U, _ => exact U end) (only parsing).

Definition refl (A : Carrier) (a : A) : a = a := eq_refl.

Definition sym (A : Carrier) (a b : A) (p : a = b) : b = a :=
  match p with eq_refl => eq_refl end.

Definition trans (A : Carrier) (a b c : A) (p : a = b) (q : b = c) : a = c :=
  match q with eq_refl => p end.

Definition congr1 (Z A : Carrier) (f : A -> Z) (a a' : A) (p : a = a') : f a = f a' :=
  match p with eq_refl => eq_refl end.

Definition congr2 (Z A B : Carrier) (f : A -> B -> Z)
  (a a' : A) (p : a = a') (b b' : B) (q : b = b') : f a b = f a' b' :=
  match p with eq_refl => congr1 Z B (f a) b b' q end.

Definition congr3 (Z A B C : Carrier) (f : A -> B -> C -> Z)
  (a a' : A) (p : a = a') (b b' : B) (q : b = b') (c c' : C) (r : c = c') :
  f a b c = f a' b' c' :=
  match p with eq_refl => congr2 Z B C (f a) b b' q c c' r end.

(** Case analysis on an index under a variadic binder. *)
Lemma by_blocks (A B C : Type) (front : A -> C) (rest : B -> C) (x : C)
  (cases : (exists a, x = front a) \/ (exists b, x = rest b)) (Z : Type) (f g : C -> Z) :
  (forall a, f (front a) = g (front a)) -> (forall b, f (rest b) = g (rest b)) -> f x = g x.
Proof. intros on_front on_rest. destruct cases as [[a ->] | [b ->]]; auto. Qed.

(** Among the registered equations, it stands before one that is read from right to left. *)
Definition reversed := tt.

(** An instance shows some [A] for which the class [C A X] has an instance. *)
Polymorphic Inductive Partner T (C : T) U (X : U) : Prop := partner V (A : V).
Existing Class Partner.
#[global] Hint Extern 0 (Partner ?T ?C ?U ?X) =>
  let found := constr:(_ : C _ X) in
  lazymatch type of found with _ ?A _ => exact (partner T C U X _ A) end : typeclass_instances.

(** Gives a function that the engine defines a head to be known by. *)
Definition named (A : Type) (a : A) : A := a.

(** ** Sums

    Two sums are equal if their atoms have the same coefficients. The constant is atom 0. *)

Inductive sum := Zero | Succ (e : sum) | Plus (a b : sum) | Atom (i : nat).

Fixpoint atom (atoms : list nat) (i : nat) : nat :=
  match atoms with nil => 0 | cons a rest => match i with 0 => a | S j => atom rest j end end.

Fixpoint value (atoms : list nat) (e : sum) : nat :=
  match e with
  | Zero => 0
  | Succ e => S (value atoms e)
  | Plus a b => value atoms a + value atoms b
  | Atom i => atom atoms i
  end.

Fixpoint bump (i : nat) (c : list nat) : list nat :=
  match i, c with
  | 0, nil => cons 1 nil
  | 0, cons n rest => cons (S n) rest
  | S j, nil => cons 0 (bump j nil)
  | S j, cons n rest => cons n (bump j rest)
  end.

Fixpoint coefficients (e : sum) (c : list nat) : list nat :=
  match e with
  | Zero => c
  | Succ e => bump 0 (coefficients e c)
  | Plus a b => coefficients a (coefficients b c)
  | Atom i => bump (S i) c
  end.

Fixpoint weigh (c atoms : list nat) : nat :=
  match c, atoms with cons n c, cons a atoms => n * a + weigh c atoms | _, _ => 0 end.

Lemma add_assoc a b c : a + b + c = a + (b + c).
Proof. induction a; simpl; congruence. Qed.

Lemma add_swap a b c : a + (b + c) = b + (a + c).
Proof. induction a as [|a same]; simpl; [|rewrite same]; auto. Qed.

Lemma weigh_bump i : forall c atoms, weigh (bump i c) atoms = atom atoms i + weigh c atoms.
Proof.
  induction i as [|i same]; intros [|n c] [|a atoms]; simpl; rewrite ?same, ?add_assoc;
    auto using add_swap.
Qed.

Lemma weigh_coefficients atoms e :
  forall c, weigh (coefficients e c) (cons 1 atoms) = value atoms e + weigh c (cons 1 atoms).
Proof.
  induction e as [|e same|a left b right|i]; intro c; cbn [coefficients value].
  - reflexivity.
  - rewrite weigh_bump, same. reflexivity.
  - rewrite left, right, add_assoc. reflexivity.
  - apply (weigh_bump (S i) c (cons 1 atoms)).
Qed.

Lemma sum_eq atoms a b : coefficients a nil = coefficients b nil -> value atoms a = value atoms b.
Proof.
  intro same. rewrite (plus_n_O (value atoms a)), (plus_n_O (value atoms b)).
  rewrite <- !(weigh_coefficients atoms _ nil), same. reflexivity.
Qed.

Lemma by_zero (P : Prop) a : (a = 0 -> P) -> (forall y, a = S y -> P) -> P.
Proof. destruct a; eauto. Qed.

Lemma by_comparison (P : Prop) a b :
  (forall y, a = b + y -> P) -> (forall y, b = S (a + y) -> P) -> P.
Proof.
  revert b. induction a as [|a smaller]; intros [|b] above below.
  - exact (above 0 eq_refl).
  - exact (below b eq_refl).
  - exact (above (S a) eq_refl).
  - apply (smaller b); intros y ->; [apply (above y) | apply (below y)]; reflexivity.
Qed.

Definition iff_sym (A B : Prop) (p : A <-> B) : B <-> A := conj (proj2 p) (proj1 p).

(** ** The indices below a numeral *)

Lemma below_none (P : nat -> Prop) x : x < 0 -> P x.
Proof. inversion 1. Qed.

Lemma below_more (P : nat -> Prop) k : P k -> (forall x, x < k -> P x) -> forall x, x < S k -> P x.
Proof. intros last earlier x below. inversion below; [exact last | apply earlier; assumption]. Qed.

(** ** Lifts by an amount that is not a numeral *)

(** The first [k] entries of [front], and then [rest]. *)
Fixpoint splice (T : Type) (k : nat) (front rest : nat -> T) (x : nat) : T :=
  match k with
  | 0 => rest x
  | S k => match x with 0 => front 0 | S x => splice T k (fun y => front (S y)) rest x end
  end.

Lemma splice_skip T c k x k' x' front rest :
  k = c + k' -> x = c + x' ->
  splice T k front rest x = splice T k' (fun y => front (c + y)) rest x'.
Proof. intros -> ->. revert front. induction c as [|c same]; intro front; [reflexivity | apply same]. Qed.

Lemma splice_map T (h : T -> T) k : forall f g f' g' x,
  (forall y, h (f y) = f' y) -> (forall y, h (g y) = g' y) ->
  h (splice T k f g x) = splice T k f' g' x.
Proof. induction k; intros f g f' g' [|x] ? ?; simpl; auto. Qed.

Section Iteration.
  Variables (T : Type) (up : (nat -> T) -> nat -> T) (iterated : nat -> nat -> T).
  Variables (sigma : nat -> T) (shift : nat -> T -> T).

  Lemma iterate_splice (var : nat -> T) :
    (forall x, iterated 0 x = sigma x) -> (forall k x, iterated (S k) x = up (iterated k) x) ->
    (forall t, shift 0 t = t) -> (forall k t, shift 1 (shift k t) = shift (S k) t) ->
    (forall tau, up tau 0 = var 0) -> (forall tau x, up tau (S x) = shift 1 (tau x)) ->
    (forall x, shift 1 (var x) = var (S x)) ->
    forall k x, iterated k x = splice T k var (fun y => shift k (sigma y)) x.
  Proof.
    intros none more unshifted shifted up_zero up_succ shift_var k.
    induction k as [|k same]; [simpl; congruence|].
    intros [|x]; rewrite more; [apply up_zero|].
    rewrite up_succ, same. simpl. apply splice_map; auto.
  Qed.

  (** A lift over variables of another sort only shifts. *)
  Lemma iterate_shift :
    (forall x, iterated 0 x = sigma x) -> (forall k x, iterated (S k) x = up (iterated k) x) ->
    (forall t, shift 0 t = t) -> (forall k t, shift 1 (shift k t) = shift (S k) t) ->
    (forall tau x, up tau x = shift 1 (tau x)) ->
    forall k x, iterated k x = shift k (sigma x).
  Proof. intros none more unshifted shifted lifted k x. induction k; congruence. Qed.
End Iteration.

(** ** Functors

    Each map is convertible with its namesake in the standard library and in Autosubst, so its
    laws serve every project's own copy. *)

Definition list_map (A B : Type) (f : A -> B) : list A -> list B :=
  fix map l := match l with nil => nil | cons a rest => cons (f a) (map rest) end.

Lemma list_map_ext A B (f g : A -> B) :
  (forall x, f x = g x) -> forall l, list_map A B f l = list_map A B g l.
Proof. intros same l. induction l; simpl; congruence. Qed.

Lemma list_map_id A (f : A -> A) : (forall x, f x = x) -> forall l, list_map A A f l = l.
Proof. intros same l. induction l; simpl; congruence. Qed.

Lemma list_map_comp A B C (f : A -> B) (g : B -> C) l :
  list_map B C g (list_map A B f l) = list_map A C (fun x => g (f x)) l.
Proof. induction l; simpl; congruence. Qed.

Definition option_map (A B : Type) (f : A -> B) (o : option A) : option B :=
  match o with Some a => Some (f a) | None => None end.

Lemma option_map_ext A B (f g : A -> B) :
  (forall x, f x = g x) -> forall o, option_map A B f o = option_map A B g o.
Proof. intros same [a|]; simpl; congruence. Qed.

Lemma option_map_id A (f : A -> A) : (forall x, f x = x) -> forall o, option_map A A f o = o.
Proof. intros same [a|]; simpl; congruence. Qed.

Lemma option_map_comp A B C (f : A -> B) (g : B -> C) o :
  option_map B C g (option_map A B f o) = option_map A C (fun x => g (f x)) o.
Proof. destruct o; reflexivity. Qed.

Definition prod_map (A B C D : Type) (f : A -> C) (g : B -> D) (p : A * B) : C * D :=
  match p with (a, b) => (f a, g b) end.

Lemma prod_map_ext A B C D (f f' : A -> C) (g g' : B -> D) :
  (forall x, f x = f' x) -> (forall x, g x = g' x) ->
  forall p, prod_map A B C D f g p = prod_map A B C D f' g' p.
Proof. intros left right [a b]; simpl; congruence. Qed.

Lemma prod_map_id A B (f : A -> A) (g : B -> B) :
  (forall x, f x = x) -> (forall x, g x = x) -> forall p, prod_map A B A B f g p = p.
Proof. intros left right [a b]; simpl; congruence. Qed.

Lemma prod_map_comp A B C D E F (f : A -> C) (g : B -> D) (f' : C -> E) (g' : D -> F) p :
  prod_map C D E F f' g' (prod_map A B C D f g p)
  = prod_map A B E F (fun x => f' (f x)) (fun x => g' (g x)) p.
Proof. destruct p; reflexivity. Qed.

(** ** Primitives, for a syntax whose own cannot be found *)

Definition id {A : Type} (a : A) : A := a.

Definition funcomp {A B C : Type} (g : B -> C) (f : A -> B) : A -> C := fun x => g (f x).

Definition scons {A : Type} (a : A) (rest : nat -> A) (x : nat) : A :=
  match x with 0 => a | S y => rest y end.

Definition scons_scoped {A I : Type} (a : A) (rest : I -> A) (x : option I) : A :=
  match x with Some y => rest y | None => a end.

(** ** Autosubst 1

    Its laws equate functions, so it rests on functional extensionality. That axiom and its laws
    are hypotheses here. *)

Lemma derived_ext (T U : Type) (act : (nat -> T) -> U -> U) :
  (forall f g : nat -> T, (forall x, f x = g x) -> f = g) ->
  forall f g, (forall x, f x = g x) -> forall s, act f s = act g s.
Proof. intros funext f g same s. rewrite (funext f g same). reflexivity. Qed.

Lemma commute_sym (I J O : Type) (f : (nat -> I) -> O -> O) (g : (nat -> J) -> O -> O) :
  (forall sigma tau s, g tau (f sigma s) = f sigma (g tau s)) ->
  forall tau sigma s, f sigma (g tau s) = g tau (f sigma s).
Proof. auto. Qed.

(** ** Functions on lists

    A library's function is known by having the same definition as one of these. *)

Section Lists.
  Variable A : Type.

  Fixpoint app (l m : list A) := match l with nil => m | cons a l => cons a (app l m) end.
  Fixpoint length (l : list A) := match l with nil => 0 | cons _ l => S (length l) end.
  Fixpoint rev (l : list A) :=
    match l with nil => nil | cons a l => Datatypes.app (rev l) (cons a nil) end.
  Fixpoint rev_append (l m : list A) := match l with nil => m | cons a l => rev_append l (cons a m) end.
  Fixpoint nth_error (l : list A) (n : nat) {struct n} :=
    match n with
    | 0 => match l with nil => None | cons a _ => Some a end
    | S n => match l with nil => None | cons _ l => nth_error l n end
    end.
  Fixpoint nth (n : nat) (l : list A) (d : A) {struct l} :=
    match n with
    | 0 => match l with nil => d | cons a _ => a end
    | S n => match l with nil => d | cons _ l => nth n l d end
    end.
  Fixpoint firstn (n : nat) (l : list A) :=
    match n with 0 => nil | S n => match l with nil => nil | cons a l => cons a (firstn n l) end end.
  Fixpoint skipn (n : nat) (l : list A) :=
    match n with 0 => l | S n => match l with nil => nil | cons _ l => skipn n l end end.
  Definition hd (d : A) (l : list A) := match l with nil => d | cons a _ => a end.
  Definition hd_error (l : list A) := match l with nil => None | cons a _ => Some a end.
  Definition tl (l : list A) := match l with nil => nil | cons _ l => l end.
  Fixpoint last (l : list A) (d : A) :=
    match l with nil => d | cons a l => match l with nil => a | cons _ _ => last l d end end.
  Fixpoint repeat (a : A) (n : nat) := match n with 0 => nil | S n => cons a (repeat a n) end.
  Fixpoint concat (l : list (list A)) :=
    match l with nil => nil | cons m l => Datatypes.app m (concat l) end.

  Lemma length_app l m : length (app l m) = length l + length m.
  Proof. induction l; simpl; congruence. Qed.

  Lemma length_rev l : length (rev l) = length l.
  Proof.
    induction l as [|a l same]; [reflexivity|].
    refine (eq_trans (length_app (rev l) (cons a nil)) _). simpl. rewrite <- plus_n_Sm, <- plus_n_O. auto.
  Qed.
End Lists.

Section Naturality.
  Variables (A B : Type) (f : A -> B).

  Lemma length_map l : length B (list_map A B f l) = length A l.
  Proof. induction l; simpl; congruence. Qed.

  Lemma app_map l m : list_map A B f (app A l m) = app B (list_map A B f l) (list_map A B f m).
  Proof. induction l; simpl; congruence. Qed.

  Lemma rev_map l : list_map A B f (rev A l) = rev B (list_map A B f l).
  Proof. induction l as [|a l same]; [reflexivity|]. simpl. rewrite <- same. apply app_map. Qed.

  Lemma rev_append_map l m :
    list_map A B f (rev_append A l m) = rev_append B (list_map A B f l) (list_map A B f m).
  Proof. revert m. induction l as [|a l same]; intro m; [reflexivity | apply same]. Qed.

  Lemma nth_error_map l n : option_map A B f (nth_error A l n) = nth_error B (list_map A B f l) n.
  Proof. revert l. induction n; intros [|a l]; simpl; auto. Qed.

  Lemma nth_map n l d : f (nth A n l d) = nth B n (list_map A B f l) (f d).
  Proof. revert n. induction l; intros [|n]; simpl; auto. Qed.

  Lemma firstn_map n l : list_map A B f (firstn A n l) = firstn B n (list_map A B f l).
  Proof. revert l. induction n; intros [|a l]; simpl; congruence. Qed.

  Lemma skipn_map n l : list_map A B f (skipn A n l) = skipn B n (list_map A B f l).
  Proof. revert l. induction n; intros [|a l]; simpl; auto. Qed.

  Lemma hd_map d l : f (hd A d l) = hd B (f d) (list_map A B f l).
  Proof. destruct l; reflexivity. Qed.

  Lemma hd_error_map l : option_map A B f (hd_error A l) = hd_error B (list_map A B f l).
  Proof. destruct l; reflexivity. Qed.

  Lemma tl_map l : list_map A B f (tl A l) = tl B (list_map A B f l).
  Proof. destruct l; reflexivity. Qed.

  Lemma last_map l d : f (last A l d) = last B (list_map A B f l) (f d).
  Proof. induction l as [|a [|b l] same]; [reflexivity | reflexivity | exact same]. Qed.

  Lemma repeat_map a n : list_map A B f (repeat A a n) = repeat B (f a) n.
  Proof. induction n; simpl; congruence. Qed.

  Lemma concat_map l : list_map A B f (concat A l) = concat B (list_map _ _ (list_map A B f) l).
  Proof. induction l as [|m l same]; [reflexivity|]. simpl. rewrite <- same. apply app_map. Qed.
End Naturality.
