#!/bin/sh
# An engine that cannot be had is an error that says what to do, even under `try`.
. "$ROOT/tests/plugin/helpers.inc"

write Call 'Goal True. Proof. try as_apply I. Abort.'
export AS_APPLY_ENGINE="$PWD/engine"
with_engine() {
  printf '#!/bin/sh\n%s\n' "$1" >engine
  chmod +x engine
  compile Call
}

fails_with 'Java is missing' with_engine "JAVA_HOME= PATH=/nowhere exec '$(command -v as-apply)' serve"
fails_with 'it speaks version 99' with_engine 'read -r _; echo "(hello 99 future)"; read -r _'
fails_with 'does not speak version 1' with_engine 'read -r _; echo "(error 0 too%20old)"; read -r _'
fails_with 'Java 17 or later' with_engine 'echo UnsupportedClassVersionError >&2; exit 1'
export AS_APPLY_ENGINE="$PWD/no such engine"
fails_with 'make install' compile Call

# Loading the library is no error, and prints nothing.
write Idle 'Goal True. Proof. first [exact I | as_simpl]. Qed.'
printf '#!/bin/sh\n%s\n' "JAVA_HOME= PATH=/nowhere exec '$(command -v as-apply)' serve" >engine
for engine in 'no such engine' engine; do
  AS_APPLY_ENGINE=$PWD/$engine
  compile Idle >said 2>&1
  [ ! -s said ] || fail "With $engine: $(cat said)"
done

# The message gives Rocq's reason for rejecting a solution.
export AS_APPLY_ENGINE="$ROOT/tests/plugin/scripted-engine"
write Lie 'Set AsApply Dump "/(solutions done (steps (refine @tt (goals) (shelved))))".' 'Goal False. Proof. as_apply I.'
fails_with 'Rocq rejected every solution' compile Lie
fails_with '"unit"' compile Lie
