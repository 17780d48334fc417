# shellcheck shell=sh
# Shared by the shell tests, which run in an empty folder.

fail() { echo "$*" && exit 1; }

# Writes NAME.v: the library, then the given lines.
write() {
  name=$1 && shift
  printf '%s\n' 'From AsApply Require Import AsApply.' "$@" >"$name.v"
}

compile() { $ROCQ_COMPILE -q -Q "$SYNTAX" Tests "$1.v"; }

# Runs a command that must fail, and must print the given text.
fails_with() {
  expected=$1 && shift
  if "$@" >said 2>&1; then fail "This should have failed: $*"; fi
  tr -s ' \n' ' ' <said | grep -qF -e "$expected" || fail "Expected '$expected' in: $(cat said)"
}

# Waits up to two minutes for a command to succeed.
await() {
  tries=0
  until "$@"; do
    [ $((tries += 1)) -le 1200 ] || fail "Still not true: $*"
    sleep 0.1
  done
}

# A zombie is gone too: not every init reaps its orphans.
is_gone() { ! kill -0 "$1" 2>/dev/null || grep -qs '^State:.Z' "/proc/$1/status"; }

# Makes the plugin use this engine, and add the number of each process to `pids`.
record_engines() {
  printf '#!/bin/sh\necho $$ >>"%s/pids"\nexec "%s" "$@"\n' "$PWD" "$1" >recording
  chmod +x recording
  : >pids
  export AS_APPLY_ENGINE="$PWD/recording"
}

engines_started() { [ "$(wc -l <pids)" -eq "$1" ]; }
