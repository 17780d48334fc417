#!/bin/sh
# A call of CoqHammer that is given a helper lemma becomes as_auto, unless the proof then fails.
. "$ROOT/tests/adopt/helpers.inc"

echo 'From Hammer Require Import Tactics.' >Probe.v
$ROCQ_COMPILE -q Probe.v >/dev/null 2>&1 || { echo 'not installed: Hammer.Tactics.Tactics' && exit 77; }

mkdir p
echo '-R . P' >p/_CoqProject
as-apply gen "$ROOT/docs/tutorial.sig" -o p/Syntax.v
cat >p/Use.v <<'END'
From Hammer Require Import Tactics.
Require Import Syntax.
Create HintDb steps.
Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_lam s s' : step s s' -> step (lam s) (lam s').
Lemma step_beta' s t u : u = s[t..] -> step (app (lam s) t) u.
Proof. intros ->. apply step_beta. Qed.

Lemma under_lam t : step (lam (app (lam (var_tm 0)) t)) (lam t).
Proof. hauto lq:on use:step_lam, step_beta' db:steps. Qed.

Lemma by_cases s t u : u = s[t..] \/ False -> step (app (lam s) t) u.
Proof. sfirstorder use:step_beta'. Qed.
END
as-apply adopt -q p --write >adopt.patch 2>log || fail "$(cat log)"
expect '^Proof. as_auto using step_lam, step_beta with steps. Qed.' p/Use.v
expect "^Proof. sfirstorder use:step_beta'. Qed." p/Use.v
