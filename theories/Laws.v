(** * The lemmas from which the engine builds its proofs

    The engine finds them by their full names, so nobody needs to import this file. *)

(** ** Equality *)

Definition refl (A : Type) (a : A) : a = a := eq_refl.

Definition sym (A : Type) (a b : A) (p : a = b) : b = a :=
  match p with eq_refl => eq_refl end.

Definition trans (A : Type) (a b c : A) (p : a = b) (q : b = c) : a = c :=
  match q with eq_refl => p end.

Definition congr1 (Z A : Type) (f : A -> Z) (a a' : A) (p : a = a') : f a = f a' :=
  match p with eq_refl => eq_refl end.

Definition congr2 (Z A B : Type) (f : A -> B -> Z)
  (a a' : A) (p : a = a') (b b' : B) (q : b = b') : f a b = f a' b' :=
  match p with eq_refl => congr1 Z B (f a) b b' q end.

Definition congr3 (Z A B C : Type) (f : A -> B -> C -> Z)
  (a a' : A) (p : a = a') (b b' : B) (q : b = b') (c c' : C) (r : c = c') :
  f a b c = f a' b' c' :=
  match p with eq_refl => congr2 Z B C (f a) b b' q c c' r end.

(** Case analysis on an index under a variadic binder. *)
Lemma by_blocks (A B C : Type) (front : A -> C) (rest : B -> C) (x : C)
  (cases : (exists a, x = front a) \/ (exists b, x = rest b)) (Z : Type) (f g : C -> Z) :
  (forall a, f (front a) = g (front a)) -> (forall b, f (rest b) = g (rest b)) -> f x = g x.
Proof. intros on_front on_rest. destruct cases as [[a ->] | [b ->]]; auto. Qed.

(** ** Shifts by an amount that is not a numeral *)

Lemma add_zero k : k + 0 = k.
Proof. auto. Qed.

Lemma add_succ k x : k + S x = S (k + x).
Proof. auto. Qed.

Lemma add_add j k x : j + k + x = j + (k + x).
Proof. induction j; simpl; congruence. Qed.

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

(** [mmap] is known by what it does to each constructor. *)
Lemma list_map_unique A (f : A -> A) (m : list A -> list A) :
  m nil = nil -> (forall a l, m (cons a l) = cons (f a) (m l)) ->
  forall l, m l = list_map A A f l.
Proof. intros on_nil on_cons l. induction l; simpl; congruence. Qed.

Lemma option_map_unique A (f : A -> A) (m : option A -> option A) :
  (forall a, m (Some a) = Some (f a)) -> m None = None -> forall o, m o = option_map A A f o.
Proof. intros on_some on_none [a|]; simpl; auto. Qed.

Lemma prod_map_unique A B (f : A -> A) (g : B -> B) (m : A * B -> A * B) :
  (forall a b, m (a, b) = (f a, g b)) -> forall p, m p = prod_map A B A B f g p.
Proof. intros on_pair [a b]. apply on_pair. Qed.

(** [hsubst] and then [subst] act as one vector substitution. *)
Definition both (I O : Type) (hsub : (nat -> I) -> O -> O) (sub : (nat -> O) -> O -> O)
  (theta : nat -> I) (sigma : nat -> O) (s : O) : O := sub sigma (hsub theta s).

Section Both.
  Variables (I O : Type) (hsub : (nat -> I) -> O -> O) (sub : (nat -> O) -> O -> O).
  Notation act := (both I O hsub sub).

  Lemma both_ext :
    (forall f g : nat -> I, (forall x, f x = g x) -> f = g) ->
    (forall f g : nat -> O, (forall x, f x = g x) -> f = g) ->
    forall theta sigma eta tau, (forall x, theta x = eta x) -> (forall x, sigma x = tau x) ->
    forall s, act theta sigma s = act eta tau s.
  Proof.
    intros inner outer theta sigma eta tau types terms s.
    rewrite (inner _ _ types), (outer _ _ terms). reflexivity.
  Qed.

  Lemma both_id inner outer :
    (forall s, hsub inner s = s) -> (forall s, sub outer s = s) -> forall s, act inner outer s = s.
  Proof. intros hsub_id sub_id s. unfold both. congruence. Qed.

  Lemma both_comp (inner : (nat -> I) -> I -> I) :
    (forall theta eta s, hsub eta (hsub theta s) = hsub (fun x => inner eta (theta x)) s) ->
    (forall sigma tau s, sub tau (sub sigma s) = sub (fun x => sub tau (sigma x)) s) ->
    (forall sigma eta s,
        hsub eta (sub sigma s) = sub (fun x => hsub eta (sigma x)) (hsub eta s)) ->
    forall theta sigma eta tau s,
      act eta tau (act theta sigma s)
      = act (fun x => inner eta (theta x)) (fun x => act eta tau (sigma x)) s.
  Proof.
    intros hsub_comp sub_comp commute theta sigma eta tau s. unfold both.
    rewrite commute, sub_comp, hsub_comp. reflexivity.
  Qed.

  Lemma both_hsubst outer :
    (forall s, sub outer s = s) -> forall theta s, hsub theta s = act theta outer s.
  Proof. intros sub_id theta s. unfold both. congruence. Qed.

  Lemma both_subst inner :
    (forall s, hsub inner s = s) -> forall sigma s, sub sigma s = act inner sigma s.
  Proof. intros hsub_id sigma s. unfold both. congruence. Qed.

  Lemma both_rename inner (outer : nat -> O) (rename : (nat -> nat) -> O -> O) :
    (forall s, hsub inner s = s) -> (forall xi s, rename xi s = sub (fun x => outer (xi x)) s) ->
    forall xi s, rename xi s = act inner (fun x => outer (xi x)) s.
  Proof. intros hsub_id rename_sub xi s. unfold both. rewrite hsub_id. apply rename_sub. Qed.
End Both.
