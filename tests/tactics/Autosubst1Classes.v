(** Lemmas that hold for every syntax with Autosubst 1's classes, and evars under its operations. *)
From Tests Require Import Derived.

Section Generic.
Context {T : Type} {I : Ids T} {R : Rename T} {S : Subst T} {laws : SubstLemmas T}.

Lemma lift_injective (a b : T) : a.[ren (+1)] = b.[ren (+1)] -> a = b.
Proof. intro E. apply (f_equal (subst (a .: ids))) in E. as_exact E. Qed.

Lemma lift_commutes (a : T) σ : a.[ren (+1)].[up σ] = a.[σ].[ren (+1)].
Proof. as_reflexivity. Qed.
End Generic.

Section Cases.
Context {types : SubstLemmas type}.
Variables (Wf : type -> Prop) (A B : type) (θ : var -> type).

Example instances_of_a_lemma : A.[θ >> ren (+1)] = B.[ren (+1)] -> A.[θ] = B.
Proof. intro E. as_apply lift_injective in E. exact E. Qed.

Example instances_of_a_rule : Wf A.[θ].[ren (+1)] -> Wf A.[ren (+1) >> up θ].
Proof. intro H. as_rewrite lift_commutes. as_exact H. Qed.

Example simplifying_leaves_the_evar : Wf A.[B .: θ] -> exists η, Wf A.[up η].[B/].
Proof. intro H. eexists. as_simpl. exact H. Qed.

Example applying_leaves_it_too (L : forall C η, Wf C.[up η] -> Wf C.[up η].[B/]) : Wf A.[up θ] -> exists η, Wf A.[B .: η].
Proof. intro H. eexists. as_apply (L A). exact H. Qed.
End Cases.
