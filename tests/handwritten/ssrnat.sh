#!/bin/sh
# A lift and a substitution that use the comparisons and the arithmetic of ssrnat.
# shellcheck disable=SC2086
set -eu

echo 'From mathcomp Require ssrnat.' >Probe.v
$ROCQ_COMPILE -q Probe.v >/dev/null 2>&1 || { echo 'not installed: mathcomp.ssrnat' && exit 77; }

cat >Ssrnat.v <<'END'
From mathcomp Require Import ssreflect ssrbool eqtype ssrnat.
From AsApply Require Import AsApply.
Set Implicit Arguments.

Inductive ex := V (i : nat) | Ap (f a : ex) | La (b : ex).
Fixpoint lift n k e :=
  match e with V i => V (if k <= i then i + n else i) | Ap f a => Ap (lift n k f) (lift n k a) | La b => La (lift n k.+1 b) end.
Fixpoint subst u k e :=
  match e with
  | V i => if i < k then V i else if i == k then lift k 0 u else V (i - 1)
  | Ap f a => Ap (subst u k f) (subst u k a)
  | La b => La (subst u k.+1 b)
  end.
AsApply Derive Syntax lift subst.

Goal forall e n k p i, i <= k -> lift p i (lift n k e) = lift n (p + k) (lift p i e).
Proof. as_reflexivity. Qed.
Goal forall e u n k p, k <= p -> p < (n + k).+1 -> subst u p (lift n.+1 k e) = lift n k e.
Proof. as_reflexivity. Qed.
Goal forall e u v i k, i <= k -> subst v k (subst u i e) = subst (subst v (k - i) u) i (subst v k.+1 e).
Proof. as_reflexivity. Qed.
Goal forall (P : ex -> Prop) e u v k, P (subst (subst v k u) 0 (subst v k.+1 e)) -> P (subst v k (subst u 0 e)).
Proof. move=> P e u v k H. as_simpl. exact: H. Qed.
END
$ROCQ_COMPILE -q -w -all Ssrnat.v
