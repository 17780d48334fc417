#!/bin/sh
# Answers that release 0.1.0 recorded on Coq 8.16 still serve, on every version. Nobody records them again.
. "$ROOT/tests/record/helpers.inc"

copy_frozen
without_engine compile_frozen Calls >said 2>&1 || fail "$(cat said)"
if grep -A 2 'as-answers' said; then exit 1; fi

rm Calls.as-answers
fails_with 'record the project again' without_engine compile_frozen Calls
