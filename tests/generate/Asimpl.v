(* Requiring the syntax alone gives asimpl and the as_ tactics. *)
From Tests Require Import ValuesUnscoped.

Ltac syntactic := match goal with |- ?x = ?y => constr_eq x y; reflexivity end.

Goal forall T U : ty, T⟨↑⟩[U..] = T.
Proof. intros. asimpl. syntactic. Qed.

Goal forall (P : ty -> Prop) (T U : ty), P T⟨↑⟩[U..] -> P T.
Proof. intros P T U H. Fail exact H. asimpl in H. exact H. Qed.

Goal forall (P : ty -> Prop) (T U : ty), P T⟨↑⟩[U..] -> P T[ids].
Proof. intros P T U H. asimpl in *. exact H. Qed.

Goal forall (T : ty) x, (T[ids] .: ids) x = (T .: ids) x.
Proof. intro T. auto_case. Qed.

Goal forall (P : ty -> Prop) (U : ty), (forall T, P T⟨↑⟩[U..]) -> P U.
Proof. intros P U H. as_apply H. Qed.
