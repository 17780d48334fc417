#!/bin/sh
# Each case study builds without a warning, and Rocq finds no axiom behind any of its theorems.
set -eu

fail() { echo "$study: $1" && cat "$study.log" && exit 1; }

for study in cbpv handwritten mltt poplmark poplmark-reloaded poplmark-short; do
  # Under another name, so that this build stays apart from the study's own test.
  copy=assumptions-$study
  cp -R "$ROOT/examples/$study" "$copy"
  library=$(sed -n 's/^-R \. //p' "$copy/_CoqProject")
  queries=$(for file in "$copy"/*.v; do
    module=$library.$(basename "$file" .v)
    sed -n "s/^ *Theorem \([^ ]*\).*/Require $module. Print Assumptions $module.\1./p" "$file"
  done)
  [ -n "$queries" ] || { echo "$study: it has no theorem" && exit 1; }
  echo "$queries" >"$copy/Assumptions.v"
  echo Assumptions.v >>"$copy/_CoqProject"

  "$ROOT/scripts/build-example" "$copy" >"$study.log" 2>&1 || fail 'the build failed'
  ! grep -q '^Warning' "$study.log" || fail 'the build has warnings'
  closed=$(grep -c '^Closed under the global context' "$study.log") || true
  [ "$closed" -eq "$(echo "$queries" | grep -c .)" ] || fail 'a theorem rests on an assumption'
done
