#!/bin/sh
# What `make demo` shows: the goal, the failure of eapply, the instance taken, and no axiom.
. "$ROOT/tests/plugin/helpers.inc"

# Under another name, so that this build stays apart from the demo's own test.
cp -R "$ROOT/examples/demo" shown-demo
"$ROOT/scripts/build-example" shown-demo >said 2>&1 || fail "$(cat said)"
for line in 'Δ ⊢ (tapp f T[σ]) : U[T..][σ]' 'eapply has_tapp fails' 'A := T[σ]' 'B := U[⇑σ]' \
  'Closed under the global context'; do
  tr -s ' \n' ' ' <said | grep -qF -e "$line" || fail "Expected '$line' in: $(cat said)"
done
