# shellcheck shell=bash disable=SC2154
inversion() {
  local TIMEFORMAT='%U %S' size i goal file
  echo 'Inverting a renamed term, in seconds of processor time for a file'
  for size in 10 100; do
    {
      printf 'tm : Type\nlam : (bind tm in tm) -> tm\nnode : tm -> tm -> tm -> tm\n'
      for ((i = 1; i <= size - 2; i++)); do echo "c$i : tm -> tm"; done
    } >wide.sig
    as-apply gen wide.sig -o "Wide$size.v"
    rocq_compile -q "Wide$size.v"
    goal="Require Import Wide$size.
Goal forall (s a b c : tm) ξ, s⟨ξ⟩ = node (c1 a) (c2 b) (c3 c) -> exists p q r, s = node (c1 p) (c2 q) (c3 r).
Proof. intros s a b c ξ H."
    echo "$goal as_inversion H. eauto. Qed." >Inverted.v
    echo "$goal destruct s; try discriminate H. injection H as A B C.
destruct s1; try discriminate A. destruct s2; try discriminate B. destruct s3; try discriminate C. eauto. Qed." >ByHand.v
    for file in Inverted ByHand; do { time rocq_compile -q $file.v; } 2>&1; done | xargs |
      awk -v size=$size '{ printf "%d constructors: %.2f, by hand %.2f, ratio %.1f\n", size, $1 + $2, $3 + $4, ($1 + $2) / ($3 + $4) }'
  done
}
