#!/bin/sh
# On random statements, as_simpl succeeds, leaves every evar open, and changes nothing when it runs
# again. Rocq rejects none of its terms. The syntaxes are LambdaUnscoped and Derived.
. "$ROOT/tests/plugin/helpers.inc"

count=${COUNT:-60}
for style in generated derived; do
  "$ROOT/tests/parity/statements" "${SEED:-20}" "$count" "$style" >Statements.v
  compile Statements >said 2>&1 || fail "$style: $(tail -n 12 said)"
  ! grep -A 12 -e 'rejected:' -e '^Warning' said || fail "$style: a step was lost."
  [ "$(grep -c '^changed' said)" -ge $((count / 3)) ] || fail "$style: too few statements were simplified."
done
