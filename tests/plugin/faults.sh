#!/bin/sh
# A fault of the engine is never taken for a mismatch, and what is no fault is not taken for one.
. "$ROOT/tests/plugin/helpers.inc"

goal() {
  write Call 'From Tests Require Import PluginUnscoped.' 'Parameters (ok : tm -> Prop) (L : forall u, ok u⟨↑⟩) (E : forall u : tm, u⟨↑⟩ = u).' \
    'Class Ok s := is_ok : ok s.' '#[local] Hint Extern 1 (Ok _) => red; as_apply L : typeclass_instances.' \
    '#[local] Hint Extern 1 (ok _) => as_apply L : core.' "${2:-}" \
    'Goal forall (s : tm) (σ : nat -> tm), ok s[σ >> ren_tm ↑].' "Proof. intros s σ. $1. Qed."
}

engine() {
  printf '#!/bin/sh\n%s\n' "$1" >engine
  chmod +x engine
  export AS_APPLY_ENGINE="$PWD/engine"
}

echo 'An engine that dies, under each kind of tactical.'
engine 'read -r _; echo "(hello 1 dying)"; read -r _; exit 1'
for tactic in 'try as_apply L' 'first [as_apply L | idtac]' 'repeat as_constructor' as_auto eauto 'try as_simpl' \
  'try apply is_ok' 'try exact ltac:(as_apply L)' 'as_rewrite ?E'; do
  echo "  $tactic"
  goal "$tactic"
  fails_with 'The engine stopped during the call' compile Call
done

echo 'One that runs out of time.'
engine 'read -r _; echo "(hello 1 silent)"; cat >/dev/null'
goal 'try as_apply L' 'Set AsApply Timeout 1.'
fails_with 'did not answer in time' compile Call

echo 'The time for which Rocq is suspended does not count.'
# shellcheck disable=SC2016
engine 'as-apply "$@" | { read -r hello; echo "$hello"; read -r first; kill -STOP $PPID; sleep 4; kill -CONT $PPID; sleep 0.2; echo "$first"; cat; }'
goal 'as_apply L' 'Set AsApply Timeout 3.'
compile Call
unset AS_APPLY_ENGINE

echo 'A JVM that cannot start says why, and a small heap is enough.'
goal 'as_apply L'
fails_with 'heap' env JAVA_TOOL_OPTIONS=-Xmx1k sh -c "$ROCQ_COMPILE -q -Q '$SYNTAX' Tests Call.v"
(export JAVA_TOOL_OPTIONS=-Xmx24m && compile Call)

echo 'More than 1,024 open files.'
# shellcheck disable=SC2016,SC2086,SC3045
(ulimit -n 2048 && perl -e '$^F = 2048; open $files[$_], "<", "/dev/null" or die for 1 .. 1100; exec @ARGV' \
  $ROCQ_COMPILE -q -Q "$SYNTAX" Tests Call.v)
