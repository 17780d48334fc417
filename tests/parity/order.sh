#!/bin/sh
# The goals of the tactic tests get the same proofs in a shuffled order as each does alone.
. "$ROOT/tests/plugin/helpers.inc"

(cd "$ROOT" && printf '%s\n' tests/tactics/*.v | scripts/test-syntax 1)

reorder=$ROOT/tests/parity/reorder
printf '#!/bin/sh\ntee "%s/sent" | as-apply "$@"\n' "$PWD" >listening
chmod +x listening
export AS_APPLY_ENGINE="$PWD/listening"

for file in "$ROOT"/tests/tactics/*.v; do
  for mode in shuffled alone; do
    "$reorder" "$mode" "$file" >Goals.v
    compile Goals >printed 2>said || fail "${file##*/}, $mode: $(tail said)"
    "$reorder" results <printed >"$mode"
  done
  diff alone shuffled || fail "${file##*/}: a result depends on earlier calls."
  goals=$(grep -c '^@goal' alone) || true
  [ "$(grep -c '^(reset)' sent)" -ge $((goals - 1)) ] || fail "${file##*/}: the goals did not run alone."
  cat alone >>all
done
[ "$(grep -c '^@goal' all)" -ge 150 ] || fail 'Too few goals were found.'
