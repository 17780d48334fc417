#!/bin/sh
# What gen --drop-in and --no-notations give to the files that require them.
compile() { for module in "$@"; do $ROCQ_COMPILE -q -w -deprecated-from-Coq "$module.v"; done; }
cp "$ROOT/tests/syntax/lambda.sig" .

lists='From Coq Require List. Import List.ListNotations.
Definition spine (f : tm) (args : list tm) := List.fold_left app args f.
Check fun f a b => spine f [a; b].'

as-apply gen --drop-in -f -s ucoq -v ge813 -fext -allfv lambda.sig -o Syntax.v
cat >Use.v <<END
Require Import core unscoped core_axioms unscoped_axioms Syntax.
$lists
Check (Core.tm, Fext.instId_tm, Allfv.allfv_tm, unscoped.shift, @core.funcomp).
Import unscoped.UnscopedNotations.

Goal forall s t : tm, s⟨↑⟩[t..] = s.
Proof. intros. auto_unfold. asimpl'. match goal with |- s = s => reflexivity end. Qed.

Goal forall (P : tm -> Prop) s t σ, P s[t..][σ] -> P s[up_tm_tm σ][t[σ]..].
Proof. intros P s t σ H. asimpl in H. exact H. Qed.

Goal forall (P : tm -> Prop) σ i, P (σ i)⟨↑⟩ -> P (up_tm_tm σ (S i)).
Proof. intros P σ i H. asimpl. cbn. unfold_funcomp. exact H. Qed.

Goal forall (P : (nat -> tm) -> Prop) s t, P (s⟨↑⟩[t..] .: var_tm >> subst_tm var_tm) -> P (s .: var_tm).
Proof. intros P s t. asimpl_fext. match goal with |- ?A -> ?A => exact (fun H => H) end. Qed.

(* The redirection, after which a renaming is written as one. *)
Ltac asimpl' ::= as_simpl.
Goal forall (P : tm -> Prop) s t, P (ren_tm ↑ s) -> P s⟨↑⟩[t .: ↑ >> var_tm].
Proof. intros P s t H. asimpl. exact H. Qed.
END
compile core unscoped core_axioms unscoped_axioms Syntax Use

as-apply gen --drop-in -s coq "$ROOT/tests/syntax/letrec.scoped.sig" -o Variadic.v
compile fintype fintype_axioms Variadic

as-apply gen --no-notations lambda.sig -o Bare.v
cat >Use.v <<END
Require Import Bare.
$lists
Import UnscopedNotations.
Goal forall s t : tm, s⟨↑⟩[t..] = s. Proof. as_reflexivity. Qed.
END
compile Bare Use

# std++ declares this prefix.
as-apply gen lambda.sig -o Plain.v
cat >Use.v <<'END'
Notation "↑ x" := (S x) (at level 20).
Require Import Plain.
Goal forall s t : tm, s⟨↑⟩[t..] = s⟨shift >> shift⟩[t .: t..]. Proof. as_reflexivity. Qed.
END
compile Plain Use

# The user's own meanings of the brackets and of the arrow hold there too.
cat >Use.v <<'END'
Require Import Plain.
Close Scope subst_scope.
Notation "s ⟨ xi ⟩" := (ren_tm xi s) (at level 7, left associativity).
Notation "↑" := S.
Goal forall s : tm, s⟨↑⟩ = s. Proof. intro s. match goal with |- ren_tm S s = s => idtac end. Abort.
END
compile Use
