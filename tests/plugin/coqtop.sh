#!/bin/sh
# An interactive session: stepping back, a killed engine, and Ctrl-C.
. "$ROOT/tests/plugin/helpers.inc"

command -v rocq >/dev/null && toplevel='rocq repl' || toplevel=coqtop
mkfifo input
# A toplevel that has gone wrong may not notice the end of its input.
trap 'kill -9 "${rocq:-}" 2>/dev/null || true' EXIT

start() {
  : >said
  # A background job starts with SIGINT ignored, until Rocq installs its handler.
  $toplevel -q -Q "$SYNTAX" Tests <input >said 2>&1 &
  rocq=$!
  exec 3>input
  say 'From AsApply Require Import AsApply.'
}

# Sends sentences, and waits until Rocq has run them.
mark=0
say() {
  mark=$((mark + 1))
  printf '%s\n' "$@" "Locate mark_${mark}_." >&3
  await grep -q "basename mark_${mark}_" said
}

echo 'A definition is replaced after stepping back.'
record_engines as-apply
start
say 'From Tests Require Import PluginUnscoped.' 'Parameter P : tm -> Prop.'
goal='Goal forall s t : tm, P (var_tm 0) -> P s[ids] -> P t[ids] -> P (pick s t)⟨↑⟩[t..].'
say 'Definition pick (s t : tm) := s.' "$goal" 'intros s t _ H _. as_exact H. Qed.' 'Reset pick.'
say 'Definition pick (s t : tm) := t.' "$goal" 'intros s t _ _ H. as_exact H. Qed.'

echo 'So is a whole syntax, by one of the same name.'
as-apply gen "$ROOT/tests/syntax/plugin.unscoped.sig" -o First.v
printf '%s\n' 'tm : Type' 'lam : tm -> (bind tm, tm in tm) -> tm' | as-apply gen - -o Second.v
say 'Reset Initial.' 'From AsApply Require Import AsApply.' 'Definition before := 0.' 'Load First.' \
  'Goal forall s t : tm, (lam s⟨↑⟩⟨↑⟩)[t..] = lam s⟨↑⟩. intros. as_reflexivity. Qed.' 'Reset before.'
say 'Load Second.' 'Goal forall s t : tm, (lam t⟨↑⟩ s⟨↑⟩⟨↑⟩⟨↑⟩)[t..] = lam t s⟨↑⟩⟨↑⟩. intros. as_reflexivity. Qed.'
engines_started 1

echo 'The engine is killed between two calls.'
kill -9 "$(cat pids)"
say 'Goal forall s : tm, s[ids] = s. intros. as_simpl. reflexivity. Qed.'
engines_started 2
exec 3>&-
wait "$rocq"
if grep -q "Error\|Anomaly" said; then fail "$(cat said)"; fi

echo 'Ctrl-C that arrives while the engine is being started is an interrupt too, and loses no engine.'
# shellcheck disable=SC2016
printf '%s\n' '#!/bin/sh' 'echo $$ >>pids' 'kill -INT $PPID' 'exec as-apply "$@"' >hasty
chmod +x hasty
: >pids
export AS_APPLY_ENGINE="$PWD/hasty"
# On one core, Rocq has seldom run again when the signal comes.
if taskset -c 0 true 2>/dev/null; then toplevel="taskset -c 0 $toplevel"; fi
start
say 'Goal True.' 'as_instances I.' 'as_instances I.'
[ "$(grep -c 'User interrupt' said)" -eq 1 ] || fail "$(cat said)"
engines_started 1
exec 3>&-
wait "$rocq"
await is_gone "$(cat pids)"
