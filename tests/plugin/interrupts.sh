#!/bin/sh
# Ctrl-C at seeded random moments cancels the call, and one engine serves all the calls.
. "$ROOT/tests/plugin/helpers.inc"

command -v rocq >/dev/null && toplevel='rocq repl' || toplevel=coqtop
record_engines as-apply

# A line is a sentence. One after "~ " never ends, and is interrupted so many times.
# shellcheck disable=SC2086
"$ROOT/tests/plugin/terminal" $toplevel -q -Q "$SYNTAX" Tests <<'END'
From Tests Require Import PluginUnscoped.
From AsApply Require Import AsApply.
Parameters (P : tm -> Prop) (weaken : forall u, P u -> P u⟨↑⟩).
Goal forall s σ, P s[σ] -> P s[σ >> ren_tm ↑].
intros s σ H.
~ 40 do 1000000 try (as_apply weaken; fail).
as_apply weaken; exact H.
Qed.

Inductive endless : tm -> Prop := one s : endless (lam s) -> endless s | two s : endless (app s s) -> endless s.
Goal forall s σ, endless s[σ >> ren_tm ↑].
intros s σ.
Set AsApply Budget 2000000000.
~ 3 as_info_auto 1000.
Abort.

Goal forall s t : tm, (lam s⟨↑⟩⟨↑⟩)[t..] = lam s⟨↑⟩.
intros; as_simpl; reflexivity.
Qed.
END
engines_started 1 || fail "$(wc -l <pids) engines were started."

echo 'A hint whose tactic makes a call does not cancel the call that runs it.'
write Nested 'From Tests Require Import PluginUnscoped.' \
  'Parameters (P Q : tm -> Prop) (L : forall u, P u⟨↑⟩) (M : forall u, P u -> Q u⟨↑⟩).' \
  '#[local] Hint Extern 1 (P _) => as_apply L : core.' \
  'Goal forall s σ, Q s[σ >> ren_tm ↑][↑ >> var_tm]. Proof. intros. as_auto using M. Qed.'
compile Nested
