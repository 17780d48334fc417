#!/bin/sh
# The life of the real engine's process.
. "$ROOT/tests/plugin/helpers.inc"

# as_simpl has no native tactic to fall back on, so this needs a working engine.
proof='Goal forall (σ : nat -> tm) (é : tm), (é⟨↑⟩[é .: σ]) = é[σ]. Proof. intros. as_simpl. reflexivity. Qed.'
calls() { write "$1" 'From Tests Require Import PluginUnscoped.' "$proof" "$proof" "${2:-}"; }
all_gone() { while read -r pid; do await is_gone "$pid"; done <pids; }

echo 'A file that names a tactic starts the engine early, which goes with Rocq although it had no call.'
record_engines as-apply
write Idle 'Goal True. Proof. do 1000000000 idtac. as_simpl. Abort.'
$ROCQ_COMPILE -q Idle.v &
rocq=$!
await engines_started 1
kill "$rocq"
all_gone
write Idle 'Goal True. Proof. first [exact I | as_simpl]. Qed.'
for i in 1 2 3 4 5; do compile Idle; done
all_gone

echo 'With the early start off, only a call starts it.'
record_engines as-apply
calls Late
(export AS_APPLY_EARLY_START=0 && compile Idle && engines_started 0 && compile Late)
engines_started 1

echo 'A client of a library that was proved with the tactics starts none.'
record_engines as-apply
printf '%s\n' '(* Late is proved (* entirely *) by as_simpl. *)' 'Require Import Late.' 'From AsApply Require Import AsApply.' \
  'Ltac unused := idtac; as_simpl.' 'Goal True. Proof. do 100000 idtac. auto. Qed.' >Client.v
compile Client
engines_started 0

echo 'An early engine that is killed before it answers is replaced.'
# shellcheck disable=SC2016
printf '%s\n' '#!/bin/sh' 'if mkdir first 2>/dev/null; then kill -9 $$; fi' 'exec as-apply "$@"' >unlucky
chmod +x unlucky
record_engines "$PWD/unlucky"
compile Late
engines_started 2

echo 'One engine for each of eight processes side by side, and none outlives its Rocq.'
record_engines as-apply
rocqs=
for i in 1 2 3 4 5 6 7 8; do
  calls "Side$i"
  compile "Side$i" &
  rocqs="$rocqs $!"
done
for rocq in $rocqs; do wait "$rocq"; done
engines_started 8
all_gone

echo 'Nor when Rocq is killed.'
record_engines as-apply
calls Killed 'Redirect "ready" Check I. Goal True. Proof. do 1000000000 idtac. Abort.'
$ROCQ_COMPILE -q -Q "$SYNTAX" Tests Killed.v &
rocq=$!
await test -f ready.out
kill -9 "$rocq"
engines_started 1
all_gone

echo 'Nor if it does not get to the end of its input, as during a long call.'
record_engines as-apply
mkfifo requests
sh -c './recording serve <requests >replies & wait' &
client=$!
exec 3>requests
echo '(hello 1)' >&3
await test -s replies
sleep 2
if is_gone "$(cat pids)"; then fail 'The engine left while its client was alive.'; fi
kill -9 "$client"
all_gone

echo "Non-ASCII names in the C locale, and a JVM that talks, leave Rocq's channels clean."
calls Quiet
export LANG=C LC_ALL=C JAVA_TOOL_OPTIONS='-XX:+PrintFlagsFinal -XX:+UseParallelGC -verbose:class'
compile Quiet >said 2>&1
[ ! -s said ] || fail "Stray output: $(head said)"

echo 'The command takes such names too.'
unset JAVA_TOOL_OPTIONS
cp "$ROOT/tests/syntax/plugin.unscoped.sig" λ.sig
as-apply gen λ.sig -o Σ.v
[ -s Σ.v ]
