(** Warm calls, each beside a direct proof of its goal from the syntax's laws.
    bench/calls.awk reads what this file prints. *)
From AsApply Require Import AsApply.
Require Import Rules Direct.

(** [type of] runs the same check as the plugin does. *)
Tactic Notation "measure" string(name) tactic3(call) "against" tactic3(script) :=
  let goal := match goal with |- ?G => G end in
  let direct := constr:(ltac:(script) : goal) in
  idtac "goal" name 500;
  do 500 assert_succeeds call;
  time "call" (do 500 assert_succeeds call);
  time "direct" (do 500 (let _ := type of direct in idtac)).

Tactic Notation "stages" tactic3(call) := do 50 assert_succeeds call.

Section Goals.
Context (m n j k : nat) (σ : fin m -> ty j) (τ : fin n -> tm j k) (ξ : fin m -> fin j).

Goal forall A s t,
  step (subst_tm σ τ (app (lam A s) t)) (subst_tm σ τ (subst_tm var_ty (t .: var_tm) s)).
Proof.
  intros A s t.
  measure "beta" (as_apply @beta) against (direct_beta σ τ A s t).
  Set Debug "as_apply". stages (as_apply @beta). Set Debug "-as_apply".
  as_apply @beta.
Qed.

Goal forall s A,
  step (subst_tm σ τ (tapp (tlam s) A)) (subst_tm σ τ (subst_tm (A .: var_ty) var_tm s)).
Proof.
  intros s A.
  measure "type-beta" (as_apply @type_beta) against
    (refine (eq_ind _ (step _)
               (type_beta (subst_tm (up_ty_ty σ) (up_ty_tm τ) s) (subst_ty σ A)) _ _);
     refine (eq_trans (compSubstSubst_tm _ _ _ _ (subst_ty σ A .: σ) τ _ _ s)
               (eq_sym (compSubstSubst_tm _ _ _ _ _ _ _ _ s)));
     [ intros [x|]; [cancel_ty | reflexivity] | intros x; cancel_tm
     | intros [x|]; reflexivity | exact trivially ]).
  Set Debug "as_apply". stages (as_apply @type_beta). Set Debug "-as_apply".
  as_apply @type_beta.
Qed.

Goal forall (s : tm j k) A B,
  has s (subst_ty σ (all B)) -> has (tapp s A) (subst_ty (A .: σ) B).
Proof.
  intros s A B H.
  measure "type-application" (as_apply @type_application) against
    (refine (eq_ind _ (has _) (type_application s A (subst_ty (up_ty_ty σ) B) H) _
               (compSubstSubst_ty _ _ _ _ B));
     intros [x|]; [cancel_ty | reflexivity]).
  Set Debug "as_apply". stages (as_apply @type_application). Set Debug "-as_apply".
  as_apply @type_application. exact H.
Qed.

Goal forall A, good (ren_ty ξ A) -> good (ren_ty (ξ >> shift) A).
Proof.
  intros A H.
  measure "weakening" (as_apply rename) against
    (exact (eq_ind _ good (rename _ _ shift _ H) _ (compRenRen_ty ξ shift _ trivially A))).
  Set Debug "as_apply". stages (as_apply rename). Set Debug "-as_apply".
  as_apply rename. exact H.
Qed.
End Goals.
