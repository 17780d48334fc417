(** Hypotheses compare counts in every syntax, and ssreflect's comparisons serve as the standard ones do. *)
From Coq Require Import Arith.
From Tests Require LambdaUnscoped.

Module Generated.
  Import LambdaUnscoped.
  Notation upn k σ := (Nat.iter k up_tm_tm σ).

  Goal forall (s : tm) i k σ, i <= k -> s[upn k σ][upn i (↑ >> var_tm)] = s[upn i (↑ >> var_tm)][upn (S k) σ].
  Proof. as_reflexivity. Qed.
  Goal forall x k σ, x < k -> upn k σ x = var_tm x.
  Proof. as_reflexivity. Qed.
  Goal forall x k σ, k <= x -> upn k σ x = (σ (x - k))⟨plus k⟩.
  Proof. as_reflexivity. Qed.
  Goal forall x k σ, x <= k -> upn k σ x = var_tm x.
  Proof. Fail as_reflexivity. Abort.

  (** A solution names the count, and not the sum that it was taken for. *)
  Goal forall (P : nat -> tm -> Prop) (s : tm) i k σ, i < k -> (forall n t, P n t -> P 0 t[upn n σ]) -> P k s -> P 0 s[upn k σ].
  Proof. intros P s i k σ bound rule H. as_apply rule. exact H. Qed.
  (** Bounds that mention each other's counts are not expanded without end. *)
  Goal forall (s : tm) (f : nat -> nat) i k σ, f i <= k -> f k <= i -> s⟨plus k⟩[upn k σ] = s[σ]⟨plus k⟩.
  Proof. as_reflexivity. Qed.

  Section Unasked.
    Variables (i k : nat) (s : tm) (σ : nat -> tm).
    Hypothesis bound : i <= k.
    Lemma free : s⟨plus k⟩[upn k σ] = s[σ]⟨plus k⟩. Proof using. as_reflexivity. Qed.
    Goal upn (S k) σ i = var_tm i. Proof. pose proof bound. as_reflexivity. Qed.
  End Unasked.
End Generated.
