# shellcheck shell=bash disable=SC2154
# A typing judgement with so many rules, one for each constructor, of which a third bind.
deriving_signature() {
  local i
  echo 'tm : Type'
  for ((i = 1; i < $1; i++)); do
    if [ $((i % 3)) -eq 0 ]; then echo "c$i : tm -> (bind tm in tm) -> tm"; else echo "c$i : tm -> tm -> tm"; fi
  done
}

deriving_rules() {
  local i
  cat <<END
Require Import Sorts$1.
Inductive lookup : list tm -> nat -> tm -> Prop :=
| here G A : lookup (cons A G) 0 A⟨↑⟩
| there G x A B : lookup G x A -> lookup (cons B G) (S x) A⟨↑⟩.
Inductive has (G : list tm) : tm -> tm -> Prop :=
| has_var x A : lookup G x A -> has G (var_tm x) A
END
  for ((i = 1; i < $1; i++)); do
    case $((i % 3)) in
      0) echo "| r$i A b B : has (cons A G) b B -> has G (c$i A b) (c3 A B)" ;;
      1) echo "| r$i f a A B : has G f (c3 A B) -> has G a A -> has G (c$i f a) B[a..]" ;;
      2) echo "| r$i a b A B : has G a A -> has G b B -> has G (c$i a b) (c2 A B)" ;;
    esac
  done
  echo '. Time AsApply Derive has.'
}

deriving() {
  local size
  echo "AsApply Derive as a file's first call, in seconds (medians of 3 rounds)"
  for size in 15 150; do
    deriving_signature $size >"sorts$size.sig"
    as-apply gen "sorts$size.sig" -o "Sorts$size.v"
    rocq_compile -q "Sorts$size.v"
    deriving_rules $size >"Judgement$size.v"
  done
  growth Judgement rules
}
