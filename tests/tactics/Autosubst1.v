(** Syntax in the style of Autosubst 1, with no configuration. The laws are hypotheses here. *)
From Tests Require Import Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Section Cases.
Context {types : SubstLemmas type} {terms : SubstLemmas term}.
Context {hetero : HSubstLemmas type term} {commute : SubstHSubstComp type term}.
Variables (Wf : type -> Prop) (P : term -> Prop) (Step : term -> term -> Prop).
Variables (A B : type) (s t u : term) (θ : var -> type) (σ : var -> term) (ξ : var -> var).
Hypothesis any : forall C, Wf C.

Example single_substitution (L : forall C D, Wf (All C) -> Wf C.[D/]) : Wf (All A).[θ] -> Wf A.[B/].[θ].
Proof. intro H. as_apply (L _ B.[θ]). exact H. Qed.

Example spelled_with_up (L : forall C, Wf C -> Wf C.[B/]) : Wf A.[B .: θ].
Proof. as_apply L. goal_is (Wf A.[up θ]). apply any. Qed.

Example spelled_with_ren (L : forall C, Wf C -> Wf C.[ren (+1)]) : Wf (rename (+3) A).
Proof. as_apply L. goal_is (Wf A.[ren (+2)]). apply any. Qed.

Example finds_a_renaming (L : forall ζ C, Wf C -> Wf C.[ren ζ]) : Wf A -> Wf A.[ren ξ].[ren (+1)].
Proof. intro H. as_apply L. exact H. Qed.

Example beta (L : forall C a b, Step (App (Lam C a) b) a.[b/]) :
  Step (App (Lam A s) t).[σ].|[θ] s.[t/].[σ].|[θ].
Proof. as_apply L. Qed.

Example type_beta (L : forall a, Step (TLam a) a.|[B.[θ] .: ids]) :
  Step (TLam s).|[θ].[σ] s.|[B .: ids].|[θ].[σ].
Proof. as_apply L. Qed.

Example two_binders (L : forall a b c, Step (Split (App a b) c) c.[b .: a .: ids]) :
  Step (Split (App s t) u).[σ] u.[t .: s .: ids].[σ].
Proof. as_apply L. Qed.

Example iterated_lift : s.[ren (+2)].[upn 2 σ] = s.[σ].[ren (+2)].
Proof. as_reflexivity. Qed.

Example normal_form : (forall a, P a) -> P (App s (Var 0)).[up σ].[t/].|[θ].
Proof. intro H. as_simpl. goal_is (P (App s.|[θ].[t.|[θ] .: σ >>| θ] t.|[θ])). apply H. Qed.
End Cases.

(** The laws were known only inside the section. *)
Goal forall A : type, A.[ids] = A. intro A. Fail as_reflexivity. Abort.
