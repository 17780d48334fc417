#!/bin/bash
# Random signatures with random well-scoped typing rules are derived. With one shift left out of
# one rule, the error names that rule and no other. SEEDS chooses other cases.
[ -n "${BASH_VERSION:-}" ] || exec bash "$0"
set -eu

# The generator is our own, so that a seed means the same everywhere. The result is in $n.
below() { state=$(((state * 1103515245 + 12345) % 2147483648)) && n=$((state / 65536 % $1)); }

# A term under so many binders, in $term. The rule's variables a, b and c are under 0, 1 and 2.
make_term() {
  local depth=$1 size=$2 text binders name
  below $((size > 0 ? 5 : 3))
  case $n$depth in
    00) term='a' ;; 01) term='a⟨↑⟩' ;; 02) term='a⟨↑ >> ↑⟩' ;;
    10) term='b[a..]' ;; 11) term='b' ;; 12) term='b⟨↑⟩' ;;
    20) term='c[b[a..] .: a..]' ;; 21) term='(var_tm 0)' ;; 22) term='c' ;;
    *)
      below ${#arities[@]} && name=$n && text="k$name"
      for binders in ${arities[name]}; do
        if ((depth + binders > 2)); then text+=' unit_'; else make_term $((depth + binders)) $((size - 1)) && text+=" $term"; fi
      done
      term="($text)" ;;
  esac
}

for seed in ${SEEDS:-1}; do
  state=$seed arities=() rules=()
  types=('tm' '(bind tm in tm)' '(bind tm, tm in tm)') subjects=(a b c) contexts=('G' '(cons a G)' '(cons b (cons a G))')
  printf 'tm : Type\nunit_ : tm\n' >random.sig
  for k in 0 1 2 3; do
    below 3 && first=$((k == 0 ? 0 : n)) && below 2
    arities+=("$first $(((first + 1 + n) % 3))")
    echo "k$k : ${types[first]} -> ${types[(first + 1 + n) % 3]} -> tm" >>random.sig
  done
  for k in 0 1 2 3; do
    premises='' subject="k$k"
    for binders in ${arities[k]}; do
      make_term "$binders" 1
      premises+="has ${contexts[binders]} ${subjects[binders]} $term -> " subject+=" ${subjects[binders]}"
    done
    make_term 0 1
    rules+=("| rule$k (a b c : tm) : ${premises}has G ($subject) $term")
  done
  # One more rule has a in two scopes, whatever the others are.
  binders=${arities[0]#0 } shifts=('' '⟨↑⟩' '⟨↑ >> ↑⟩')
  below 4 && place=$n
  write() {
    echo 'Require Import Syntax.
Inductive lookup : list tm -> nat -> tm -> Prop :=
| here G A : lookup (cons A G) 0 A⟨↑⟩
| there G x A B : lookup G x A -> lookup (cons B G) (S x) A⟨↑⟩.
Inductive has (G : list tm) : tm -> tm -> Prop :=
| has_var x A : lookup G x A -> has G (var_tm x) A'
    printf '%s\n' "${rules[@]:0:place}" \
      "| marked (a b c : tm) : has ${contexts[binders]} ${subjects[binders]} a$1 -> has G (k0 a ${subjects[binders]}) a" \
      "${rules[@]:place}"
    echo '. AsApply Derive has. Check has_ren. Check has_subst. Check has_shift. Check has_subst1.'
  }
  as-apply gen -f random.sig -o Syntax.v
  write "${shifts[binders]}" | tee Sound.v
  write "${shifts[binders - 1]}" >Broken.v
  $ROCQ_COMPILE -q Syntax.v
  $ROCQ_COMPILE -q Sound.v
  if $ROCQ_COMPILE -q Broken.v >out 2>&1; then exit 1; fi
  cat out
  grep -q 'has_ren fails for the rule marked\.' out
  if grep -q 'rule[0-9]' out; then exit 1; fi
done
