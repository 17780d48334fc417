(** * Tutorial: from a signature to a substitution lemma

    We define a small dependently typed λ-calculus, and prove that reduction and typing are
    preserved by substitution. You need to know Rocq, and what a de Bruijn index is.

    This file is installed with as-apply. To run it, type these commands in an empty folder. On
    Rocq 9 you can write [rocq compile] for [coqc].
<<
    $ cp -R "$(ocamlfind query as-apply)"/tutorial/. .
    $ as-apply gen tutorial.sig -o Syntax.v
    $ coqc Syntax.v
    $ coqc Tutorial.v
>>
    Then open Tutorial.v in your editor, and step through it to see the goals.

    ** 1. The syntax

    A _signature_ lists the constructors of a language. Ours is tutorial.sig:
<<
    tm : Type

    univ : tm
    pi   : tm -> (bind tm in tm) -> tm
    lam  : (bind tm in tm) -> tm
    app  : tm -> tm -> tm
>>
    An argument [(bind tm in tm)] is a term with one more variable in scope. From the signature,
    [as-apply gen] has written Syntax.v. That file defines the type [tm] with a further constructor
    [var_tm] for variables, defines substitution, proves its laws and loads the tactics. *)
Require Import Syntax.

(** A _substitution_ [σ : nat -> tm] gives a term for each index. A _renaming_ [ξ : nat -> nat]
    gives an index for each index. They come with these notations:

    - [s[σ]] and [s⟨ξ⟩] apply them to the free variables of [s].
    - [↑] is the renaming that adds 1, so [s⟨↑⟩] is [s] moved under a new binder.
    - [t .: σ] sends 0 to [t], and [S x] to [σ x].
    - [t..] is short for [t .: var_tm], so [s[t..]] puts [t] for the variable 0 of [s].
    - [σ >> f] is [σ] followed by [f].
    - [up_tm_tm σ] is the _lift_ of [σ], which acts under a binder.
      The lift of a renaming is [up_ren ξ].

    The equations that hold between such expressions are called the _σ-laws_. Here are two, which
    [as_reflexivity] proves. *)
Example shift_then_substitute (s t : tm) : s⟨↑⟩[t..] = s.
Proof. as_reflexivity. Qed.

Example substitutions_commute (s t : tm) σ : s[t..][σ] = s[up_tm_tm σ][t[σ]..].
Proof. as_reflexivity. Qed.

(** ** 2. Reduction

    We state the rules as we would on paper. *)
Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_left s s' t : step s s' -> step (app s t) (app s' t)
| step_right s t t' : step t t' -> step (app s t) (app s t')
| step_lam s s' : step s s' -> step (lam s) (lam s').

(** The goal below ends in [s[t..][σ]], and the rule ends in [?s[?t..]]. They agree only by the
    second law above, so [eapply] fails. [as_apply] is [eapply] _modulo σ_: it looks for values
    that make the two sides equal by the σ-laws. [as_instances] prints those values, which are
    [s[up_tm_tm σ]] and [t[σ]], and changes nothing. *)
Example beta_subst s t σ : step (app (lam s) t)[σ] s[t..][σ].
Proof.
  Fail eapply step_beta.
  as_instances step_beta.
  as_apply step_beta.
Qed.

(** [constructor], [assumption], [exact] and [rewrite] have such a form too. *)
Lemma step_subst s t : step s t -> forall σ, step s[σ] t[σ].
Proof. induction 1; intro σ; as_constructor; auto. Qed.

(** A renaming is a special substitution, so the same lemma serves for it. *)
Lemma step_ren s t ξ : step s t -> step s⟨ξ⟩ t⟨ξ⟩.
Proof. intro H. as_apply step_subst. exact H. Qed.

(** ** 3. Typing

    A context is a list of types, with the type of variable 0 first. A type is shifted once for
    each binder that it is moved under. *)
Inductive lookup : list tm -> nat -> tm -> Prop :=
| here Γ A : lookup (cons A Γ) 0 A⟨↑⟩
| there Γ x A B : lookup Γ x A -> lookup (cons B Γ) (S x) A⟨↑⟩.

Inductive has : list tm -> tm -> tm -> Prop :=
| t_var Γ x A : lookup Γ x A -> has Γ (var_tm x) A
| t_univ Γ : has Γ univ univ
| t_pi Γ A B : has Γ A univ -> has (cons A Γ) B univ -> has Γ (pi A B) univ
| t_lam Γ A B t : has Γ A univ -> has (cons A Γ) t B -> has Γ (lam t) (pi A B)
| t_app Γ A B f a : has Γ f (pi A B) -> has Γ a A -> has Γ (app f a) B[a..]
| t_step Γ t A B : has Γ t A -> step A B -> has Γ t B.

(** Section 6 gets the lemmas about typing from one command. We first prove them by hand, in a
    module, to see the tactics at work. *)
Module ByHand.

(** ** 4. Typing is preserved by renaming

    A lifted substitution shifts its terms, so we need the lemma for renamings first. A renaming
    goes from [Γ] to [Δ] if it sends each variable to one of the renamed type. *)
Definition renames Δ ξ Γ := forall x A, lookup Γ x A -> lookup Δ (ξ x) A⟨ξ⟩.

(** The lift of such a renaming goes between the extended contexts. The goals end in
    [A⟨↑⟩⟨up_ren ξ⟩], which [as_apply] recognises as [A⟨ξ⟩⟨↑⟩]. *)
Lemma renames_up Δ ξ Γ A : renames Δ ξ Γ -> renames (cons A⟨ξ⟩ Δ) (up_ren ξ) (cons A Γ).
Proof.
  intros H x B Hx. inversion Hx; subst.
  - as_apply here.
  - as_apply there. apply H. assumption.
Qed.

(** We prove the lemma case by case, to see what happens. *)
Lemma has_ren Γ t A : has Γ t A -> forall Δ ξ, renames Δ ξ Γ -> has Δ t⟨ξ⟩ A⟨ξ⟩.
Proof.
  induction 1 as [Γ x A Hx | Γ | Γ A B _ IHA _ IHB | Γ A B t _ IHA _ IHt
                 | Γ A B f a _ IHf _ IHa | Γ t A B _ IHt Hstep]; intros Δ ξ Hξ.
  - as_apply t_var. apply Hξ, Hx.
  - as_apply t_univ.
  - as_apply t_pi; [apply IHA, Hξ | apply IHB, renames_up, Hξ].
  - as_apply t_lam; [apply IHA, Hξ | apply IHt, renames_up, Hξ].
  - (* This is the case that [eapply] cannot do. It has two solutions: [B] may be lifted, or may
       have [a] substituted already. [as_apply] takes the one that fits [IHf]. *)
    Fail eapply t_app.
    as_instances t_app.
    as_apply t_app; [as_apply IHf | as_apply IHa]; exact Hξ.
  - as_apply t_step; [apply IHt, Hξ | apply step_ren, Hstep].
Qed.

(** Weakening is the case of the renaming [↑]. *)
Lemma has_shift Γ t A B : has Γ t A -> has (cons B Γ) t⟨↑⟩ A⟨↑⟩.
Proof. intro H. apply (has_ren _ _ _ H). intros x C Hx. apply there, Hx. Qed.

(** ** 5. Typing is preserved by substitution

    A substitution goes from [Γ] to [Δ] if it sends each variable to a term of the right type. *)
Definition substitutes Δ σ Γ := forall x A, lookup Γ x A -> has Δ (σ x) A[σ].

(** This time we leave the steps to [as_auto], which is [eauto] modulo σ. It uses the hypotheses,
    the constructors of the goal and the lemmas after [using]. *)
Lemma substitutes_up Δ σ Γ A :
  substitutes Δ σ Γ -> substitutes (cons A[σ] Δ) (up_tm_tm σ) (cons A Γ).
Proof. intros H x B Hx. inversion Hx; subst; as_auto using has_shift. Qed.

Theorem has_subst Γ t A : has Γ t A -> forall Δ σ, substitutes Δ σ Γ -> has Δ t[σ] A[σ].
Proof. induction 1; as_auto using substitutes_up, step_subst. Qed.

(** The usual statement, about one variable, follows. *)
Corollary has_subst_one Γ A a t B : has (cons A Γ) t B -> has Γ a A -> has Γ t[a..] B[a..].
Proof.
  intros Ht Ha. apply (has_subst _ _ _ Ht).
  intros x C Hx. inversion Hx; subst; as_auto.
Qed.

(** Rocq has checked every step, and the tactics have added no axiom. *)
Print Assumptions has_subst_one.
End ByHand.

(** ** 6. Deriving the lemmas

    [AsApply Derive] reads the rules, and states and proves all of sections 4 and 5. With [Print]
    before it, it shows the source instead. *)
AsApply Derive has.
Check has_subst.

(** The searches now know these lemmas. [as_solve] is the one that also splits indices and inverts
    lookups. *)
Corollary has_beta Γ A a t B : has (cons A Γ) t B -> has Γ a A -> has Γ t[a..] B[a..].
Proof. as_solve. Qed.

(** ** Where to go from here

    Limits.v, in the same folder, shows what the tactics do not do. In the manual, tactics.md
    describes each tactic, deriving.md says what else can be derived, and failures.md says what to
    do when a call fails. *)
