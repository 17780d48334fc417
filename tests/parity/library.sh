#!/bin/sh
# On the calls of the installed standard library, each tactic does exactly what its namesake does.
. "$ROOT/tests/plugin/helpers.inc"

library=$(coqc -where 2>/dev/null || rocq c -where)
[ -d "$library/user-contrib/Stdlib" ] && library=$library/user-contrib/Stdlib || library=$library/theories

for file in Lists/List Lists/SetoidList Sorting/Permutation Vectors/VectorSpec Arith/PeanoNat PArith/BinPos PArith/Pnat \
  ZArith/BinInt ZArith/Znat FSets/FMapFacts Logic/ChoiceFacts Logic/Hurkens Logic/ClassicalFacts \
  Relations/Operators_Properties Sets/Finite_sets_facts Wellfounded/Lexicographic_Exponentiation; do
  "$ROOT/tests/parity/beside" both "$library/$file.v" >Beside.v
  compile Beside >>printed 2>said || fail "$file: $(tail said)"
  ! grep -B 3 '\[as-apply' said || fail "$file: the engine had a fault."
done
"$ROOT/tests/parity/beside" compare 3000 <printed
