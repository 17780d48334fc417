(** [AsApply Derive Syntax], on the styles in which people write substitution. *)
Local Set Warnings "-all,as-apply".
From Coq Require Import Arith List.
From AsApply Require Import AsApply.
Import ListNotations.

Ltac shows expected := lazymatch goal with |- _ ?found => first [constr_eq found expected | fail 1 found] end.

Module ByAnyAmount.
  Inductive ex := V (i : nat) | Num (n : nat) | Ap (f a : ex) | La (b : ex) | Split (p b : ex) | Case (n : nat) (b : ex).
  Fixpoint lift n k e :=
    match e with
    | V i => if k <=? i then V (n + i) else V i
    | Num m => Num m
    | Ap f a => Ap (lift n k f) (lift n k a)
    | La b => La (lift n (S k) b)
    | Split p b => Split (lift n k p) (lift n (2 + k) b)
    | Case m b => Case m (lift n (m + S k) b)
    end.
  Fixpoint subst u k e :=
    match e with
    | V i => match i ?= k with Lt => V i | Eq => lift k 0 u | Gt => V (pred i) end
    | Num m => e
    | Ap f a => Ap (subst u k f) (subst u k a)
    | La b => La (subst u (S k) b)
    | Split p b => Split (subst u k p) (subst u (k + 2) b)
    | Case m b => Case m (subst u (S (k + m)) b)
    end.
  AsApply Derive Syntax subst.
  Print AsApply Syntax ex.
  Print Assumptions as_subst_eq.

  Section Laws.
    Variables (P : ex -> Prop) (e u v : ex) (i k n p : nat).

    Goal lift 0 k e = e. Proof. as_reflexivity. Qed.
    Goal k <= i -> i <= k + n -> lift p i (lift n k e) = lift (p + n) k e. Proof. intros. as_reflexivity. Qed.
    Goal i <= k -> lift p i (lift n k e) = lift n (p + k) (lift p i e). Proof. as_reflexivity. Qed.
    Goal p <= n + k -> k <= p -> subst u p (lift (S n) k e) = lift n k e. Proof. as_reflexivity. Qed.
    Goal k <= p -> lift n k (subst u p e) = subst u (n + p) (lift n k e). Proof. as_reflexivity. Qed.
    Goal lift n (p + k) (subst u p e) = subst (lift n k u) p (lift n (S (p + k)) e). Proof. as_reflexivity. Qed.
    Goal i <= k -> subst v k (subst u i e) = subst (subst v (k - i) u) i (subst v (S k) e). Proof. as_reflexivity. Qed.
    Goal lift p i (lift n k e) = lift n (p + k) (lift p i e). Proof. assert_fails as_reflexivity. Abort.
    Goal k < i -> lift p i (lift n k e) = lift n (p + k) (lift p i e). Proof. assert_fails as_reflexivity. Abort.

    (** Each way to say that one count is below another. *)
    Goal i < k -> lift n k (V i) = V i. Proof. as_reflexivity. Qed.
    Goal i >= k -> lift n k (V i) = V (i + n). Proof. as_reflexivity. Qed.
    Goal i > k -> subst u k (V i) = V (i - 1). Proof. as_reflexivity. Qed.
    Goal ~ k <= i -> subst u k (V i) = V i. Proof. intro. as_reflexivity. Qed.
    Goal (k <=? i) = false -> subst u k (V i) = V i. Proof. as_reflexivity. Qed.
    Goal (k ?= i) = Lt -> subst u k (V i) = V (pred i). Proof. as_reflexivity. Qed.
    Goal i <= k -> lift n k (V i) = V i. Proof. assert_fails as_reflexivity. Abort.
    Goal k <= i -> lift n k (V i) = V (n + i). Proof. simpl. as_reflexivity. Qed.

    (** The normal form has the lowest cutoff outermost. *)
    Goal P (lift n k (subst u 0 e)). Proof. as_simpl. shows (subst (lift n k u) 0 (lift n (S k) e)). Abort.
    Goal P (subst v k (subst u 0 e)). Proof. as_simpl. shows (subst (subst v k u) 0 (subst v (S k) e)). Abort.
    Goal P (subst u (S k) (lift 1 0 e)). Proof. as_simpl. shows (lift 1 0 (subst u k e)). Abort.
    Goal P (lift n 0 (lift 1 0 e)). Proof. as_simpl. shows (lift (S n) 0 e). Abort.
    Goal P (subst (V 0) k e). Proof. as_simpl. shows (subst (V 0) k e). Abort.
    Goal P (lift n k (La (Ap (V 0) (V i)))). Proof. as_simpl. shows (La (Ap (V 0) (lift n (S k) (V i)))). Abort.
    Goal P (lift n k (Case p e)). Proof. as_simpl. shows (Case p (lift n (S (k + p)) e)). Abort.
    Goal P (lift p i (lift n k (Ap e u))).
    Proof. as_simpl. shows (Ap (lift p i (lift n k e)) (lift p i (lift n k u))). Abort.
    Goal i <= k -> P (lift n (p + k) (lift p i e)). Proof. intro. as_simpl. shows (lift p i (lift n k e)). Abort.
    Goal i < k -> P (lift n k (subst u i e)).
    Proof. intro. as_simpl. shows (subst (lift n (S (k - S i)) u) i (lift n (S k) e)). Abort.

    Goal (forall a b, P b -> P (subst a 0 b)) -> P (lift n k (subst u 0 e)).
    Proof. intro rule. as_apply rule. shows (lift n (S k) e). Abort.
    Goal (forall b, P b -> P (La b)) -> P (lift n k (La e)).
    Proof. intro rule. as_apply rule. shows (lift n (S k) e). Abort.
    Goal forall (Q : list ex -> Prop) l, Q (map (lift n 0) (map (lift 1 0) l)).
    Proof. intros. as_simpl. shows (map (lift (S n) 0) l). Abort.
  End Laws.
End ByAnyAmount.

(** The term first, the cutoff under a [fun], decisions, wrappers, and a parameter. *)
Module Wrapped.
  Section Terms.
    Variable constant : Type.
    Definition index := nat.
    Inductive term := Ref (i : index) | Const (c : constant) | Abs (A b : term) | App (f : term) (args : list term).
    Fixpoint lift_rec n t {struct t} : nat -> term := fun k =>
      match t with
      | Ref i => match le_gt_dec k i with left _ => Ref (n + i) | right _ => Ref i end
      | Const c => Const c
      | Abs A b => Abs (lift_rec n A k) (lift_rec n b (S k))
      | App f args => App (lift_rec n f k) (map (fun a => lift_rec n a k) args)
      end.
    Definition lift n t := lift_rec n t 0.
    Fixpoint subst_rec u t {struct t} : nat -> term := fun k =>
      match t with
      | Ref i => match lt_eq_lt_dec k i with inleft c => if c then Ref (pred i) else lift k u | inright _ => Ref i end
      | Const c => Const c
      | Abs A b => Abs (subst_rec u A k) (subst_rec u b (S k))
      | App f args => App (subst_rec u f k) ((fix all l := match l with [] => [] | a :: l => subst_rec u a k :: all l end) args)
      end.
    Definition subst u t := subst_rec u t 0.
    AsApply Derive Syntax lift subst.
    Goal forall t u n k, lift_rec n (subst u t) k = subst (lift_rec n u k) (lift_rec n t (S k)).
    Proof. as_reflexivity. Qed.
  End Terms.

  Goal forall (P : term bool -> Prop) t u k, P (subst_rec _ u (lift _ 1 t) (S k)).
  Proof. intros. as_simpl. shows (lift _ 1 (subst_rec _ u t k)). Abort.
End Wrapped.

(** Two kinds of variable, lifts by one, and a substitution that lifts under each binder. *)
Module TwoKinds.
  Inductive ty := TVar (X : nat) | Arrow (A B : ty) | All (B : ty).
  Inductive tm := Var (x : nat) | Abs (A : ty) (b : tm) | App (f a : tm) | TAbs (b : tm) | TApp (f : tm) (A : ty).
  Fixpoint tshift X A :=
    match A with
    | TVar Y => TVar (if le_gt_dec X Y then 1 + Y else Y)
    | Arrow A B => Arrow (tshift X A) (tshift X B)
    | All B => All (tshift (1 + X) B)
    end.
  Fixpoint tsubst A X C :=
    match A with
    | TVar Y => if Y <? X then TVar Y else if Y =? X then C else TVar (Y - 1)
    | Arrow A B => Arrow (tsubst A X C) (tsubst B X C)
    | All B => All (tsubst B (1 + X) (tshift 0 C))
    end.
  AsApply Derive Syntax tshift tsubst.

  Fixpoint shift x t :=
    match t with
    | Var y => Var (if lt_dec y x then y else S y)
    | Abs A b => Abs A (shift (S x) b)
    | App f a => App (shift x f) (shift x a)
    | TAbs b => TAbs (shift x b)
    | TApp f A => TApp (shift x f) A
    end.
  Fixpoint shift_ty X t :=
    match t with
    | Var y => Var y
    | Abs A b => Abs (tshift X A) (shift_ty X b)
    | App f a => App (shift_ty X f) (shift_ty X a)
    | TAbs b => TAbs (shift_ty (S X) b)
    | TApp f A => TApp (shift_ty X f) (tshift X A)
    end.
  Fixpoint subst t x u :=
    match t with
    | Var y => if Nat.eq_dec y x then u else if le_lt_dec y x then Var y else Var (pred y)
    | Abs A b => Abs A (subst b (S x) (shift 0 u))
    | App f a => App (subst f x u) (subst a x u)
    | TAbs b => TAbs (subst b x (shift_ty 0 u))
    | TApp f A => TApp (subst f x u) A
    end.
  Fixpoint subst_ty t X C :=
    match t with
    | Var y => Var y
    | Abs A b => Abs (tsubst A X C) (subst_ty b X C)
    | App f a => App (subst_ty f X C) (subst_ty a X C)
    | TAbs b => TAbs (subst_ty b (S X) (tshift 0 C))
    | TApp f A => TApp (subst_ty f X C) (tsubst A X C)
    end.
  AsApply Derive Syntax shift shift_ty subst subst_ty.
  Print AsApply Syntax tm.

  Goal forall A B C X Y,
    tsubst (tsubst A X B) (X + Y) C = tsubst (tsubst A (S (X + Y)) (tshift X C)) X (tsubst B (X + Y) C).
  Proof. as_reflexivity. Qed.
  Goal forall t x X, shift x (shift_ty X t) = shift_ty X (shift x t). Proof. as_reflexivity. Qed.
  Goal forall (P : tm -> Prop) t u X C, P (subst_ty (subst t 0 u) X C).
  Proof. intros. as_simpl. shows (subst (subst_ty t X C) 0 (subst_ty u X C)). Abort.
End TwoKinds.

(** Mutual sorts, containers, and the substitution of a list. *)
Module Listed.
  Inductive value := Rel (i : nat) | Thunk (c : comp) | Record (fields : list (nat * value))
  with comp := Force (v : value) | Fun (n : nat) (c : comp) | Return (v : option value).
  Fixpoint lift n k v :=
    match v with
    | Rel i => Rel (if k <=? i then n + i else i)
    | Thunk c => Thunk (lift_comp n k c)
    | Record fields => Record (map (fun p => (fst p, lift n k (snd p))) fields)
    end
  with lift_comp n k c :=
    match c with
    | Force v => Force (lift n k v)
    | Fun m c => Fun m (lift_comp n (m + k) c)
    | Return v => Return (option_map (lift n k) v)
    end.
  Fixpoint subst s k v :=
    match v with
    | Rel i =>
      if k <=? i then match nth_error s (i - k) with Some w => lift k 0 w | None => Rel (i - length s) end else Rel i
    | Thunk c => Thunk (subst_comp s k c)
    | Record fields => Record (map (fun '(l, w) => (l, subst s k w)) fields)
    end
  with subst_comp s k c :=
    match c with
    | Force v => Force (subst s k v)
    | Fun m c => Fun m (subst_comp s (m + k) c)
    | Return v => Return (match v with Some w => Some (subst s k w) | None => None end)
    end.
  AsApply Derive Syntax lift subst.

  Section Laws.
    Variables (P : value -> Prop) (v a b : value) (c : comp) (s t : list value) (k n : nat).
    Goal subst [] k v = v. Proof. as_reflexivity. Qed.
    Goal subst_comp s k (lift_comp (length s) k c) = c. Proof. as_reflexivity. Qed.
    Goal lift n k (subst s 0 v) = subst (map (lift n k) s) 0 (lift n (length s + k) v). Proof. as_reflexivity. Qed.
    Goal subst (s ++ t) k v = subst t k (subst (map (lift (length t) 0) s) k v). Proof. as_reflexivity. Qed.
    Goal subst t k (subst s 0 v) = subst (map (subst t k) s) 0 (subst t (length s + k) v). Proof. as_reflexivity. Qed.
    Goal P (lift n k (subst (a :: s) 0 v)).
    Proof. as_simpl. shows (subst (lift n k a :: map (lift n k) s) 0 (lift n (S (k + length s)) v)). Abort.
    Goal forall R : list value -> value -> value -> Prop,
      (forall l w, R l w (subst l 0 w)) -> R (map (lift n k) s) (lift n (length s + k) v) (lift n k (subst s 0 v)).
    Proof. intros R rule. as_apply rule. Qed.
  End Laws.
End Listed.

(** One traversal for both, which is told what to do at a variable. *)
Module Generic.
  Inductive ex := V (i : nat) | Ap (f a : ex) | La (b : ex).
  Fixpoint walk (at_variable : nat -> nat -> ex) k e :=
    match e with
    | V i => at_variable k i
    | Ap f a => Ap (walk at_variable k f) (walk at_variable k a)
    | La b => La (walk at_variable (S k) b)
    end.
  Definition lift n := walk (fun k i => if i <? k then V i else V (i + n)).
  Definition subst l := walk (fun k i => if i <? k then V i else lift k 0 (nth (i - k) l (V (i - k - length l)))).
  AsApply Derive Syntax lift subst.
  Goal forall e u n k, lift n k (subst [u] 0 (La e)) = La (subst [lift n k u] 1 (lift n (2 + k) e)).
  Proof. intros. simpl. as_reflexivity. Qed.
End Generic.

Module Parallel.
  Inductive ex := V (i : nat) | Ap (f a : ex) | La (b : ex).
  Definition under (r : nat -> nat) i := if i =? 0 then 0 else S (r (i - 1)).
  Fixpoint rename e r :=
    match e with V i => V (r i) | Ap f a => Ap (rename f r) (rename a r) | La b => La (rename b (under r)) end.
  Definition below (s : nat -> ex) i := match i with 0 => V 0 | S j => rename (s j) S end.
  Fixpoint fill s e := match e with V i => s i | Ap f a => Ap (fill s f) (fill s a) | La b => La (fill (below s) b) end.
  Definition only (v : ex) i := match i with 0 => v | S j => V j end.
  AsApply Derive Syntax rename fill.

  Section Laws.
    Variables (P : ex -> Prop) (a b : ex) (s : nat -> ex) (r : nat -> nat).
    Goal (forall a b, P b -> P (fill (only a) b)) -> P (fill s (fill (only a) b)).
    Proof. intro rule. as_apply rule. shows (fill (below s) b). Abort.
    Goal P (rename (La b) r). Proof. as_simpl. shows (La (rename b (under r))). Abort.
  End Laws.
End Parallel.

(** A substitution that lowers no variable, and a shift down that comes after it. *)
Module TwoSteps.
  Inductive ex := V (i : nat) | Ap (f a : ex) | La (b : ex).
  Fixpoint up k e := match e with V i => V (if i <? k then i else S i) | Ap f a => Ap (up k f) (up k a) | La b => La (up (S k) b) end.
  Fixpoint down k e := match e with V i => V (if k <? i then i - 1 else i) | Ap f a => Ap (down k f) (down k a) | La b => La (down (S k) b) end.
  Fixpoint put j u e := match e with V i => if i =? j then u else e | Ap f a => Ap (put j u f) (put j u a) | La b => La (put (S j) (up 0 u) b) end.
  Definition top u e := down 0 (put 0 (up 0 u) e).
  AsApply Derive Syntax top.
  Goal forall u e, top u (up 0 e) = e. Proof. as_reflexivity. Qed.
  Goal forall (P : ex -> Prop) u e k, P (up k (top u e)). Proof. intros. as_simpl. shows (top (up k u) (up (S k) e)). Abort.
End TwoSteps.

(** Types and terms share their indices, so each binder moves both. *)
Module OneContext.
  Inductive ty := TVar (X : nat) | All (B : ty).
  Inductive tm := Var (x : nat) | Abs (A : ty) (b : tm) | TAbs (b : tm).
  Definition move n k i := if k <=? i then n + i else i.
  Fixpoint tlift n k A := match A with TVar X => TVar (move n k X) | All B => All (tlift n (S k) B) end.
  Fixpoint lift n k t :=
    match t with
    | Var x => Var (move n k x)
    | Abs A b => Abs (tlift n k A) (lift n (S k) b)
    | TAbs b => TAbs (lift n (S k) b)
    end.
  AsApply Derive Syntax lift.
  Goal forall (P : tm -> Prop) t n k, P (lift n (S k) (lift 1 0 t)). Proof. intros. as_simpl. shows (lift 1 0 (lift n k t)). Abort.
End OneContext.

(** A derivation survives the instantiation of a functor. *)
Module Type Constants. Parameter t : Type. End Constants.
Module Over (C : Constants).
  Record field (A : Type) := { label : nat; content : A }.
  Inductive ex := V (i : nat) | Const (c : C.t) | La (b : ex) | Fields (f : field ex).
  Fixpoint lift k e :=
    match e with
    | V i => V (if le_dec k i then S i else i)
    | Const c => Const c
    | La b => La (lift (S k) b)
    | Fields f => Fields {| label := label _ f; content := lift k (content _ f) |}
    end.
  AsApply Derive Syntax lift.
End Over.
Module Booleans. Definition t := bool. End Booleans.
Module Instance := Over Booleans.
Goal forall e k, Instance.lift (S k) (Instance.lift 0 e) = Instance.lift 0 (Instance.lift k e).
Proof. as_reflexivity. Qed.
