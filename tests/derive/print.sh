#!/bin/sh
# What Print AsApply Derive shows compiles in its place, also where a case is left. The lemmas
# survive Require, and an editor can take the command back.
set -eu

# shellcheck disable=SC2086
compile() { $ROCQ_COMPILE -q -w -all -Q "$SYNTAX" Tests "$1"; }

cat >Rules.v <<'END'
From Tests Require Export LambdaUnscoped.
Set Implicit Arguments.
Inductive has (G : nat -> nat) : tm -> nat -> Prop :=
| has_var x : has G (var_tm x) (G x)
| has_lam b A B : has (A .: G) b B -> has G (lam b) (A + B).
Inductive same : tm -> tm -> Prop :=
| same_beta b a : same (app (lam b) a) b[a..]
| same_eta f : same (lam (app f (var_tm 0))) f.
END
compile Rules.v
echo 'Require Import Rules. Print AsApply Derive has same.' >Show.v
{ echo 'Require Export Rules.' && compile Show.v; } | tee Pasted.v
grep -q 'Left: the rule same_eta' Pasted.v
[ "$(grep -c Admitted Pasted.v)" -eq 1 ]
compile Pasted.v

cat >Use.v <<'END'
Require Import Pasted.
Goal forall G s A B, has G s A -> has (B .: G) s⟨↑⟩ A.
Proof. as_solve. Qed.
Inductive value : tm -> Prop := value_lam b : value (lam b).
Definition mark := tt.
AsApply Derive value.
Reset mark.
Fail Check value_ren.
AsApply Derive value.
Check value_ren.
END
compile Use.v
