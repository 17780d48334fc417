(** A development that is generic in its terms, and knows only their Autosubst 1 instances. *)
From Coq Require Import List.
From Tests Require Import Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Section Generic.
Context {T : Type} {I : Ids T} {R : Rename T} {S : Subst T} {laws : SubstLemmas T}.
Variables (P : T -> Prop) (a b : T) (Γ : list T) (σ : var -> T) (ξ : var -> var).
Hypothesis any : forall c, P c.

Example weakening (L : forall c, P c -> P c.[ren (+1)]) : P a.[ren (+1)].[up σ].
Proof. as_apply L. goal_is (P a.[σ]). apply any. Qed.

Example beta : a.[b/].[σ] = a.[up σ].[b.[σ]/].
Proof. as_reflexivity. Qed.

Example renamed_variable x : rename ξ (ids x : T) = ids (ξ x).
Proof. as_reflexivity. Qed.

Example context : Γ..[ren (+1)]..[a .: σ] = Γ..[σ].
Proof. as_reflexivity. Qed.

Example normal_form : P (ids 1).[a .: ids].
Proof. as_simpl. goal_is (P (ids 0)). apply any. Qed.
End Generic.

(** Another variable of the same name has no laws. *)
Goal forall (T : Type) (I : Ids T) (S : Subst T) (a : T), a.[ids] = a.
Proof. intros. Fail as_reflexivity. Abort.

(** The sort may also be a parameter of a module. *)
Module Type Terms.
  Parameter T : Type.
  #[global] Declare Instance I : Ids T.
  #[global] Declare Instance R : Rename T.
  #[global] Declare Instance S : Subst T.
  #[global] Declare Instance laws : SubstLemmas T.
End Terms.

Module Facts (Import M : Terms).
  Example cancelled_shift (a b : T) : a.[ren (+1)].[b/] = a.
  Proof. as_reflexivity. Qed.
End Facts.

(** The sort may be a field of a parameter, and a type variable may have [HSubst] alone. *)
Record language := { values : Type }.
Section Field.
Variable L : language.
Definition value := values L.
Context {Iv : Ids value} {Rv : Rename value} {Sv : Subst value} {Lv : SubstLemmas value}.
Context {X : Type} {IX : Ids X} {HX : HSubst value X} {LX : HSubstLemmas value X}.
Variables (v : value) (x : X) (σ τ : var -> value) (k : nat).

Example behind_a_field : v.[ren (+k)].[upn k σ] = v.[σ].[ren (+k)].
Proof. as_reflexivity. Qed.

Example heterogeneous_variable (P : X -> Prop) (H : forall y, P y -> P y.|[τ]) : P x.|[σ] -> P x.|[σ >> τ].
Proof. intro K. as_apply H. exact K. Qed.
End Field.
