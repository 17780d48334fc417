# shellcheck shell=bash disable=SC2154
# A syntax with so many constructors, of which a third bind, and its lift and substitution.
handwritten_syntax() {
  local i type='' lift='' subst='' cutoff
  for ((i = 1; i < $1; i++)); do
    cutoff=k
    [ $((i % 3)) -ne 0 ] || cutoff='(S k)'
    type+=" | C$i (a b : term)"
    lift+=" | C$i a b => C$i (lift n k a) (lift n $cutoff b)"
    subst+=" | C$i a b => C$i (subst u k a) (subst u $cutoff b)"
  done
  cat <<END
From Coq Require Import Arith.
From AsApply Require Import AsApply.
Inductive term := Var (i : nat) $type.
Fixpoint lift n k t := match t with Var i => if k <=? i then Var (n + i) else Var i $lift end.
Fixpoint subst u k t :=
  match t with Var i => match i ?= k with Lt => Var i | Eq => lift k 0 u | Gt => Var (pred i) end $subst end.
Time AsApply Derive Syntax lift subst.
END
}

handwritten() {
  local size
  echo "AsApply Derive Syntax as a file's first call, in seconds (medians of 3 rounds)"
  for size in 15 150; do
    handwritten_syntax $size >"Derive$size.v"
  done
  growth Derive constructors
}
