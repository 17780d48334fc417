#!/bin/sh
# An editor's session: stepping back, proof workers, and an interrupt.
. "$ROOT/tests/plugin/helpers.inc"

server=$(command -v coqidetop.opt || command -v coqidetop)
editor() { "$ROOT/tests/plugin/editor" "$server" -q -Q "$SYNTAX" Tests "$@"; }

lemma() { printf '%s\n' "Lemma $1 (s t : tm) : (pick s t)⟨↑⟩[t..] = $2." Proof. as_reflexivity. Qed.; }
session() {
  printf '%s\n' 'From Tests Require Import PluginUnscoped.' 'From AsApply Require Import AsApply.' :mark
  echo 'Definition pick (s t : tm) := s.'
  lemma one s && lemma two s
  printf '%s\n' :check :back 'Definition pick (s t : tm) := t.'
  lemma one t && lemma two t
  echo :check
}

echo 'In one process.'
record_engines as-apply
session | editor -async-proofs off
engines_started 1

echo 'With proof workers, which have engines of their own.'
record_engines as-apply
session | editor -async-proofs on -async-proofs-delegation-threshold 0
[ -s pids ]
while read -r pid; do await is_gone "$pid"; done <pids

echo 'Interrupting a call that hangs.'
# The editor knows that the call has begun when it sees an engine.
record_engines "$ROOT/tests/plugin/scripted-engine"
editor -async-proofs off <<'END'
From AsApply Require Import AsApply.
Goal True.
:mark
Set AsApply Dump "/!wait".
as_instances I.
:interrupt
:back
Set AsApply Dump "/(message (doc))".
as_instances I.
:check
END
engines_started 1
