(** What [AsApply Derive Syntax] and [AsApply Register Syntax] say of what they cannot use. *)
Local Set Warnings "-all,as-apply".
From Coq Require Import Arith List Morphisms.
From Coq Require Vector.
From AsApply Require Import AsApply.

Module Wrong.
  Inductive ex := V (i : nat) | La (b : ex) | Bind (a b : ex).
  Fixpoint lift n k e :=
    match e with
    | V i => if k <=? i then V (n + i) else V i
    | La b => La (lift n (S k) b)
    | Bind a b => Bind (lift n k a) (lift n (S k) b)
    end.
  Definition at_variable u k i := match i ?= k with Lt => V i | Eq => u | Gt => V (pred i) end.

  Fixpoint forgets u k e :=
    match e with
    | V i => at_variable (lift k 0 u) k i
    | La b => La (forgets u (S k) b)
    | Bind a b => Bind (forgets u k a) (forgets u k b)
    end.
  Fail AsApply Derive Syntax lift forgets.

  Fixpoint captures u k e :=
    match e with
    | V i => at_variable u k i
    | La b => La (captures u (S k) b)
    | Bind a b => Bind (captures u k a) (captures u (S k) b)
    end.
  Fail AsApply Derive Syntax lift captures.

  Fixpoint skips n k e :=
    match e with
    | V i => if k <=? i then V (n + i) else V i
    | La b => La (skips n (S k) b)
    | Bind a b => Bind a (skips n (S k) b)
    end.
  Fail AsApply Derive Syntax lift skips.

  Fixpoint swaps n k e :=
    match e with
    | V i => if k <=? i then V (n + i) else V i
    | La b => La (swaps n (S k) b)
    | Bind a b => Bind (swaps n k b) (swaps n (S k) a)
    end.
  Fail AsApply Derive Syntax swaps.

  Fixpoint erases n k e :=
    match e with
    | V i => if k <=? i then V (n + i) else V i
    | La b => La (erases n (S k) b)
    | Bind a b => erases n k a
    end.
  Fail AsApply Derive Syntax erases.

  Fixpoint evens k e :=
    match e with
    | V i => if Nat.even (k + i) then V (S i) else V i
    | La b => La (evens (S k) b)
    | Bind a b => Bind (evens k a) (evens (S k) b)
    end.
  Fail AsApply Derive Syntax evens.

  Parameter unknown : nat -> ex -> ex.
  Fail AsApply Derive Syntax unknown.
  Fail AsApply Derive Syntax Nat.add.
  Fail AsApply Derive Syntax La.
  Fail AsApply Derive Syntax ex.
  Fail AsApply Derive Syntax at_variable.

  (** A refusal leaves nothing behind, and a failure gives the command. *)
  Fail Check as_subst_ex.
  Goal forall e, lift 0 0 e = e. Proof. Fail as_reflexivity. Abort.
  Axiom lift_unknown : forall e, lift 1 0 (unknown 0 e) = unknown 1 (lift 1 0 e).
  Local AsApply Register Equation lift_unknown.

  (** Once it is derived, a failure speaks of the user's functions and counts. *)
  AsApply Derive Syntax lift.
  Goal forall e i k n p, lift p i (lift n k e) = lift n (p + k) (lift p i e). Proof. Fail as_reflexivity. Abort.
  Goal forall i k n, lift n k (V i) = V i. Proof. Fail as_reflexivity. Abort.
End Wrong.

Module Beyond.
  Inductive rec := R (i : nat) | Mutual (bodies : list rec).
  Fixpoint lift k e :=
    match e with
    | R i => R (if k <=? i then S i else i)
    | Mutual bodies => Mutual (map (lift (length bodies + k)) bodies)
    end.
  Fail AsApply Derive Syntax lift.

  Inductive wide := W (i : nat) | Many (parts : Vector.t wide 2).
  Fixpoint raise e := match e with W i => W (S i) | Many parts => Many (Vector.map raise parts) end.
  Fail AsApply Derive Syntax raise.

  Inductive mixed := Term (i : nat) | Sort (i : nat) | Both (a b : mixed).
  Fixpoint bump e := match e with Term i => Term (S i) | Sort i => Sort (S i) | Both a b => Both (bump a) (bump b) end.
  Fail AsApply Derive Syntax bump.

  Inductive typed : list bool -> Type :=
  | Here G : typed (true :: G)
  | Under G (b : typed (false :: G)) : typed G.
  Parameter weaken : forall G, typed G -> typed (false :: G).
  Fail AsApply Derive Syntax weaken.
  Goal forall G (P : typed (false :: G) -> Prop) a b, P (weaken G a) -> P (weaken G b).
  Proof. intros G P a b H. Fail as_apply H. Abort.
End Beyond.

Module Registering.
  Inductive tree := leaf (x : nat) | node (l r : tree).
  Fixpoint graft (f : nat -> tree) t := match t with leaf x => f x | node l r => node (graft f l) (graft f r) end.
  Definition backward t f := graft f t.

  Lemma identity t : t = graft leaf t.
  Proof. induction t; simpl; congruence. Qed.
  Lemma proper : Proper ((eq ==> eq) ==> eq ==> eq) graft.
  Proof. intros f g same t _ <-. induction t; simpl; [auto | congruence]. Qed.
  Lemma fusion f g h t : (forall x, h x = graft g (f x)) -> graft h t = graft g (graft f t).
  Proof. intro same. induction t; simpl; congruence. Qed.
  Lemma at_node f l r : graft f (node l r) = node (graft f l) (graft f r).
  Proof. reflexivity. Qed.

  Fail AsApply Register Syntax Nat.add le_n.
  Fail AsApply Register Syntax backward.
  AsApply Register Syntax graft identity.
  AsApply Register Syntax proper fusion at_node.
  Print AsApply Syntax tree.

  Goal forall t u, graft (fun x => match x with 0 => u | S y => leaf y end) (graft (fun x => leaf (S x)) t) = t.
  Proof. as_reflexivity. Qed.
End Registering.
