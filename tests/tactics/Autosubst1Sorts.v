(** Sorts of Autosubst 1 with no variables of their own, with several kinds of them, or with laws missing. *)
From Tests Require Import Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Inductive region := Region (x : var).
#[local] Instance regions : Ids region := Region.
#[local] Instance Rename_region : Rename region := fix go ξ r := match r with Region x => Region (ξ x) end.
#[local] Instance Subst_region : Subst region := fix go σ r := match r with Region x => σ x end.

(** It holds terms, the types in those, and regions, which have nothing to do with either. *)
Inductive formula := Has (s : term) (A : type) (r : region) | Each (p : formula).
#[local] Instance Ids_formula : Ids formula := fun x => Has (Var x) (TVar x) (Region x).
#[local] Instance types_in : HSubst type formula := fix go θ p :=
  match p with Has s A r => Has s.|[θ] A.[θ] r | Each p => Each (go θ p) end.
#[local] Instance terms_in : HSubst term formula := fix go σ p :=
  match p with Has s A r => Has s.[σ] A r | Each p => Each (go (up σ) p) end.
#[local] Instance regions_in : HSubst region formula := fix go ρ p :=
  match p with Has s A r => Has s A r.[ρ] | Each p => Each (go ρ p) end.

Section Cases.
Context {types : SubstLemmas type} {terms : SubstLemmas term} {places : SubstLemmas region}.
Variables (P : formula -> Prop) (p : formula) (s t : term) (A : type) (r : region).
Variables (σ : var -> term) (θ : var -> type) (ρ : var -> region).

Example laws_missing : s.[t/].[σ] = s.[t.[σ] .: σ].
Proof. as_reflexivity. Qed.
Example any_name_for_ids : r.[up ρ].[Region 0/] = r.[Region 0 .: ρ].
Proof. as_simpl. reflexivity. Qed.

Context {hetero : HSubstLemmas type term} {commute : SubstHSubstComp type term}.
Context {of_types : HSubstLemmas type formula} {of_terms : HSubstLemmas term formula}.
Context {of_regions : HSubstLemmas region formula} {nested : HSubstHSubstComp term type formula}.
Context {apart : HSubstHSubstInd region term formula} {also : HSubstHSubstInd type region formula}.

Example no_variables_of_its_own : p.|[t .: ids].|[σ] = p.|[up σ].|[t.[σ] .: ids].
Proof. as_reflexivity. Qed.
Example three_kinds : p.|[σ].|[ρ].|[θ] = p.|[θ].|[σ >>| θ].|[ρ].
Proof. as_reflexivity. Qed.
Example inverted (L : forall q, P q -> P q.|[ren (+1) : var -> type]) :
  P (Each p).|[θ].|[ρ] -> P (Each p.|[ρ].|[θ >> ren (+1)]).
Proof. intro H. as_apply L. exact H. Qed.
Example simplified : p.|[σ].|[ρ].|[θ].|[ids : var -> term] = p.|[θ].|[σ >>| θ].|[ρ].
Proof. as_simpl. reflexivity. Qed.

(** Its [asimpl] rewrites with the base [autosubst], so those lemmas count as registered. *)
Variables guard mark : type -> type.
Hypothesis guard_subst : forall B η, (guard B).[η] = guard B.[η].
Hypothesis mark_subst : forall B η, mark B.[η] = (mark B).[η].
Hypothesis any : forall q, P q.
Hint Rewrite guard_subst : autosubst.
Hint Rewrite <- mark_subst : autosubst.
Example hinted : P (Has s (guard (mark A)).[θ] r).
Proof. as_simpl. goal_is (P (Has s (guard (mark A.[θ])) r)). apply any. Qed.

Example keeps_up : P (Has s (All (All A)).[θ] r.[up ρ].[ids]).
Proof. as_simpl. goal_is (P (Has s (All (All A.[upn 2 θ])) r.[up ρ])). apply any. Qed.
Example keeps_upren ξ : P (Has s (All A).[ren ξ] r).
Proof. as_simpl. goal_is (P (Has s (All A.[ren (upren ξ)]) r)). apply any. Qed.
Example contexts_of_another_type (env : var -> bool) b ξ : b .: (ξ >>> env) = upren ξ >>> (b .: env).
Proof. as_reflexivity. Qed.
End Cases.
