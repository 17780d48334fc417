(** What Rocq's own unifier and coercions find is found where the laws are needed too. *)
From Coq Require Import List.
From Tests Require Import LambdaUnscoped.

Structure stable := { holds : tm -> tm -> Prop; holds_ren : forall ξ a b, holds a b -> holds a⟨ξ⟩ b⟨ξ⟩ }.

Section Structures.
Variables (red : nat -> tm -> tm -> Prop) (s t : tm) (σ : nat -> tm).
Hypothesis red_ren : forall n ξ a b, red n a b -> red n a⟨ξ⟩ b⟨ξ⟩.
Canonical red_stable n := {| holds := red n; holds_ren := red_ren n |}.

Goal red 3 s[σ] t -> red 3 s[σ >> ren_tm ↑] t⟨↑⟩.
Proof. intro H. as_apply holds_ren. exact H. Qed.

Goal (forall r, holds r s⟨↑⟩[σ] t -> False) -> ~ red 1 s[↑ >> σ] t.
Proof. intros L H. as_apply L in H. exact H. Qed.

Goal forall other : tm -> tm -> Prop, other s[σ >> ren_tm ↑] t⟨↑⟩.
Proof. intro other. Fail as_apply holds_ren. Abort.
End Structures.

Section Coercions.
Variables (typed value : tm -> Prop) (s : tm) (σ : nat -> tm).
Record result (u : tm) : Prop := { result_typed :> typed u; result_value : value u }.
Hypothesis weaken : forall u, typed u -> typed u⟨↑⟩.
Hypothesis strengthen : forall u, typed u⟨↑⟩ -> typed u.

Goal result s[σ] -> typed s[σ >> ren_tm ↑].
Proof. intro H. as_apply weaken with (1 := H). Qed.

Goal result s[σ >> ren_tm ↑] -> typed s[σ].
Proof. intro H. as_apply strengthen with (1 := H). Qed.

Goal result s[σ]⟨↑⟩ -> typed s[σ >> ren_tm ↑].
Proof. intro H. as_exact H. Qed.

Goal result s[σ] -> typed s[σ >> ren_tm ↑].
Proof. intro H. Fail as_apply weaken with (1 := H) (1 := H). Abort.

Goal result s[σ]⟨↑⟩ -> value s[σ >> ren_tm ↑].
Proof. intro H. Fail as_exact H. Abort.
End Coercions.

(** A context is cut where the rest of the conclusion says. *)
Section Contexts.
Variables (ty : Type) (has : list ty -> tm -> Prop) (typed : list tm -> tm -> Prop).
Variables (A B : ty) (D G : list ty) (Γ : list tm) (e a b : tm).
Hypothesis weaken : forall D G e, has G e -> has (D ++ G) e⟨fun x => length D + x⟩.
Hypothesis weaken_terms : forall D G e, typed G e -> typed (D ++ G) e⟨fun x => length D + x⟩.
Hypothesis middle : forall D A G e, has (D ++ G) e -> has (D ++ A :: G) (lam e).

Goal has G e -> has (A :: G) e⟨↑⟩ /\ has (A :: B :: G) e⟨↑⟩⟨↑⟩ /\ has (A :: D ++ G) e⟨fun x => length D + x⟩⟨↑⟩.
Proof. intro H. repeat split; as_apply weaken; exact H. Qed.

Goal typed Γ e -> typed (a :: b :: Γ) e⟨↑⟩⟨↑⟩.
Proof. intro H. as_apply weaken_terms. exact H. Qed.

Goal has (A :: G) e -> has (A :: B :: G) (lam e).
Proof. intro H. once as_apply middle. exact H. Qed.

Goal has (A :: G) e⟨↑⟩⟨↑⟩ -> has G (lam e).
Proof. intro H. Fail as_apply middle. Abort.

Inductive grows : list ty -> tm -> Prop :=
  | weaker D G e : grows G e -> grows (D ++ G) e⟨fun x => length D + x⟩
  | applied A G b a : has (A :: A :: G) b -> grows (A :: G) (app b[a..] a).

Goal forall σ, has (A :: A :: G) b[up_tm_tm σ] -> grows (A :: G) (app b[a[σ] .: σ] a[σ]).
Proof. intros σ H. once as_constructor. exact H. Qed.

Inductive context := empty | snoc (rest : context) (last : ty).
Fixpoint join (G D : context) := match D with empty => G | snoc D A => snoc (join G D) A end.
Fixpoint size (D : context) := match D with empty => 0 | snoc D _ => S (size D) end.

Goal forall (ok : context -> tm -> Prop) C, (forall C D e, ok C e -> ok (join C D) e⟨fun x => size D + x⟩) ->
  ok C e -> ok (snoc (snoc C A) B) e⟨↑ >> ↑⟩.
Proof. intros ok C L H. as_apply L. exact H. Qed.
End Contexts.
