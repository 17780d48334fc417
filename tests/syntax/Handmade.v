(** Two small syntaxes with primitives of their own. [Older] has the names and habits of Haskell
    Autosubst 2. [Custom] has names that nothing can guess, and laws without premises. *)
From Coq Require Import FunctionalExtensionality Setoid.

Module Older.
Fixpoint fin n : Type := match n with 0 => False | S m => option (fin m) end.
Definition funcomp {X Y Z} (g : Y -> Z) (f : X -> Y) x := g (f x).
Definition id {X} (x : X) := x.
Definition var_zero {n} : fin (S n) := None.
Definition shift {n} : fin n -> fin (S n) := Some.
Definition scons {X n} (a : X) (f : fin n -> X) (i : fin (S n)) := match i with Some j => f j | None => a end.

(** Like the channels of the π-calculus, these sorts have no renaming function. *)
Inductive name n := ref : fin n -> name n.
Inductive proc n := out : name n -> proc n | new : proc (S n) -> proc n.

Definition subst_name {m n} (σ : fin m -> name n) (a : name m) := match a with ref _ i => σ i end.
Definition up_name_name {m n} (σ : fin m -> name n) : fin (S m) -> name (S n) :=
  scons (ref _ var_zero) (funcomp (subst_name (funcomp (ref _) shift)) σ).
Fixpoint subst_proc {m n} (σ : fin m -> name n) (p : proc m) : proc n :=
  match p with out _ a => out _ (subst_name σ a) | new _ q => new _ (subst_proc (up_name_name σ) q) end.

Lemma idSubst_name {n} σ : (forall i, σ i = ref n i) -> forall a, subst_name σ a = a.
Proof. intros H [i]. apply H. Qed.
Lemma ext_name {m n} (σ τ : fin m -> name n) : (forall i, σ i = τ i) -> forall a, subst_name σ a = subst_name τ a.
Proof. intros H [i]. apply H. Qed.
Lemma compSubstSubst__name {k l m} (σ : fin m -> name k) (τ : fin k -> name l) θ :
  (forall i, funcomp (subst_name τ) σ i = θ i) -> forall a, subst_name τ (subst_name σ a) = subst_name θ a.
Proof. intros H [i]. apply H. Qed.

Lemma idSubst_proc {n} σ : (forall i, σ i = ref n i) -> forall p, subst_proc σ p = p.
Proof.
  intros H p. induction p; simpl; f_equal; [now apply idSubst_name|].
  apply IHp. intros [i|]; [|reflexivity]. unfold up_name_name, funcomp; simpl. now rewrite H.
Qed.
Lemma ext_proc {m n} (σ τ : fin m -> name n) : (forall i, σ i = τ i) -> forall p, subst_proc σ p = subst_proc τ p.
Proof. intros H p. now rewrite (functional_extensionality _ _ H). Qed.
Lemma compSubstSubst__proc {k l m} (σ : fin m -> name k) (τ : fin k -> name l) θ :
  (forall i, funcomp (subst_name τ) σ i = θ i) -> forall p, subst_proc τ (subst_proc σ p) = subst_proc θ p.
Proof.
  intros H p. revert k l σ τ θ H. induction p; intros; simpl; f_equal; [now apply compSubstSubst__name|].
  apply IHp. intros [i|]; [|reflexivity]. unfold up_name_name, funcomp in *; simpl. rewrite <- H.
  now destruct (σ i).
Qed.
Lemma instId_name {n} : subst_name (ref n) = id.
Proof. extensionality a. now apply idSubst_name. Qed.
Lemma instId_proc {n} : subst_proc (ref n) = id.
Proof. extensionality p. now apply idSubst_proc. Qed.

#[global] Opaque scons shift var_zero funcomp id.
End Older.

Module Custom.
Inductive exp := V (x : nat) | Ap (a b : exp) | Fn (a : exp).
Definition push {X} (a : X) (f : nat -> X) x := match x with 0 => a | S y => f y end.
Fixpoint move r e := match e with
  | V x => V (r x) | Ap a b => Ap (move r a) (move r b) | Fn a => Fn (move (push 0 (fun x => S (r x))) a) end.
Definition under f := push (V 0) (fun x => move S (f x)).
Fixpoint plug f e := match e with
  | V x => f x | Ap a b => Ap (plug f a) (plug f b) | Fn a => Fn (plug (under f) a) end.

Lemma plug_ext e : forall f g, (forall x, f x = g x) -> plug f e = plug g e.
Proof. induction e; intros f g H; simpl; f_equal; auto. apply IHe. intros [|x]; simpl; congruence. Qed.
Ltac structural e := induction e as [| |e IH]; intros; simpl; f_equal; auto; rewrite IH; apply plug_ext; intros [|x]; auto.
Lemma move_plug e : forall r, move r e = plug (fun x => V (r x)) e.
Proof. structural e. Qed.
Lemma plug_id e : plug V e = e.
Proof. induction e; simpl; f_equal; auto. rewrite <- IHe at 2. apply plug_ext. now intros [|x]. Qed.
Lemma plug_move e : forall r f, plug f (move r e) = plug (fun x => f (r x)) e.
Proof. structural e. Qed.
Lemma move_after e : forall r f, move r (plug f e) = plug (fun x => move r (f x)) e.
Proof. structural e. simpl. now rewrite !(move_plug (move _ _)), !plug_move. Qed.
Lemma plug_plug e : forall f g, plug g (plug f e) = plug (fun x => plug g (f x)) e.
Proof. structural e. simpl. now rewrite plug_move, move_after. Qed.
End Custom.
