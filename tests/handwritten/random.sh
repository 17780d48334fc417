#!/bin/sh
# Random syntaxes in every style are derived. On a random equation, as_reflexivity succeeds just if both
# sides evaluate alike on all samples, and as_simpl leaves only the user's own functions.
# For a longer run, set SEED, SYNTAXES and EQUATIONS.
set -eu

command -v javac >/dev/null || { echo 'not installed: javac' && exit 77; }
javac -d classes "$(dirname "$0")"/Random*.java
cat >Random.v <<'END'
From Coq Require Import Arith List.
From AsApply Require Import AsApply.
Import ListNotations.
Set Printing Width 1000.
Parameter Shown : forall A, A -> Prop.

Ltac agree samples left right :=
  let equation := eval cbv beta in (forall k j n e u v A B, k <= j -> left k j n e u v A B = right k j n e u v A B) in
  let simplified := eval cbv beta in (forall k j n e u v A B, k <= j -> Shown _ (left k j n e u v A B)) in
  (tryif assert (samples left = samples right) by (vm_compute; reflexivity)
   then (tryif assert equation by as_reflexivity then idtac "true" else idtac "MISSED" equation)
   else (tryif assert equation by as_reflexivity then idtac "ACCEPTED" equation else idtac "false"));
  assert_succeeds (assert simplified; [intros; as_simpl; match goal with |- ?found => idtac "normal" found end |]);
  exact I.
END
java -cp classes RandomEquations "${SEED:-1}" "${SYNTAXES:-8}" "${EQUATIONS:-10}" >>Random.v
# shellcheck disable=SC2086
$ROCQ_COMPILE -q -w -all Random.v >out

if grep -E 'MISSED|ACCEPTED|as_(subst|ren)_' out; then exit 1; fi
[ "$(grep -c '^true' out)" -ge 20 ] && [ "$(grep -c '^false' out)" -ge 20 ]
