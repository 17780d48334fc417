(* The tactics of the primitives, which know no syntax. *)
From AsApply Require Scoped ScopedFext Unscoped UnscopedFext.

Ltac syntactic := match goal with |- ?x = ?y => constr_eq x y; reflexivity end.

Module WithoutScopes.
  Import UnscopedFext UnscopedNotations.
  Parameters (X : Type) (a : X) (f : nat -> X) (g : X -> X) (P : (nat -> X) -> Prop).

  Goal P f -> P ((↑ >> (a .: f)) >> id).
  Proof. intro H. fsimpl. match goal with |- P f => exact H end. Qed.

  Goal forall x, ((f 0 .: ↑ >> f) >> g) x = (f >> g) x.
  Proof. intro x. fsimpl. syntactic. Qed.

  Goal forall xi (x : nat), (xi >> ((a .: f) >> g)) x = (xi >> (g a .: f >> g)) x.
  Proof. intros xi x. fsimpl. syntactic. Qed.

  Goal forall x, ((0 .: ↑) >> f) x = f x.
  Proof. intro x. fsimpl. syntactic. Qed.

  Goal P ((a .: f) >> g) -> P (g a .: f >> g).
  Proof. intro H. fsimpl_fext in *. match goal with H : P (g a .: _) |- _ => exact H end. Qed.

  Goal (fun x y => x + y) = (fun x y => 0 + x + y).
  Proof. fext. intros x y. reflexivity. Qed.

  Goal forall x, (a .: fun _ => a) x = a.
  Proof. Fail reflexivity. auto_case reflexivity. Qed.

  Goal P (f >> g) -> P (fun x => g (f x)).
  Proof. intro H. minimize. match goal with |- P (f >> g) => exact H end. Qed.
End WithoutScopes.

Module WithScopes.
  Import ScopedFext ScopedNotations.
  Parameters (X : Type) (p n : nat) (a : X) (g : X -> X).
  Parameters (f : fin (S n) -> X) (new : fin p -> X) (old : fin n -> X) (P : (fin n -> X) -> Prop).

  Goal forall x, ((f var_zero .: ↑ >> f) >> g) x = (f >> g) x.
  Proof. intro x. fsimpl. syntactic. Qed.

  Goal forall (xi : fin 1 -> fin (S n)) x, (xi >> ((a .: old) >> g)) x = (xi >> (g a .: old >> g)) x.
  Proof. intros xi x. fsimpl. syntactic. Qed.

  Goal forall x, scons_p p new old (zero_p p x) = new x.
  Proof. intro x. fsimpl. syntactic. Qed.

  Goal P old -> P (shift_p p >> scons_p p new old).
  Proof. intro H. fsimpl_fext. exact H. Qed.

  Goal forall x : fin (S (S n)), (a .: (a .: fun _ => a)) x = a.
  Proof. auto_case idtac. 3: reflexivity. 2: reflexivity. reflexivity. Qed.

  Goal forall x : fin 0, False.
  Proof. auto_case idtac. Qed.

  (* The variadic primitives compute on a known number of variables. *)
  Goal forall u v : X, scons_p 2 (u .: (v .: null)) old = u .: (v .: old).
  Proof. reflexivity. Qed.
End WithScopes.
