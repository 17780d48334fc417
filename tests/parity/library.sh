#!/bin/sh
# On the calls of the installed standard library, each tactic does exactly what its namesake does.
. "$ROOT/tests/plugin/helpers.inc"

library=$(coqc -where 2>/dev/null || rocq c -where)
[ -d "$library/user-contrib/Stdlib" ] && library=$library/user-contrib/Stdlib || library=$library/theories

# Some of these have moved between versions.
for file in List SetoidList Permutation VectorSpec PeanoNat BinPos Pnat BinInt Znat FMapFacts ChoiceFacts Hurkens \
  ClassicalFacts Operators_Properties Finite_sets_facts Lexicographic_Exponentiation; do
  source=$(find "$library/" -name "$file.v")
  "$ROOT/tests/parity/beside" both "$source" >"$file.v"
  compile "$file" >>printed 2>said || fail "$file: $(tail said)"
  rm "$file.vo"
  ! grep -B 3 '\[as-apply' said || fail "$file: the engine had a fault."
done
"$ROOT/tests/parity/beside" compare 3000 <printed
