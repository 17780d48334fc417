(** A library that registers equations, for the test that they survive [Require]. *)
From AsApply Require Import AsApply.

Lemma public : 1 = 1. Proof. reflexivity. Qed.
Lemma private : 2 = 2. Proof. reflexivity. Qed.
AsApply Register Equation public.
Local AsApply Register Equation private.
