(** [AsApply Derive] on judgements. *)
From Coq Require Import List.
From Tests Require Import LambdaUnscoped.
Local Notation app := LambdaUnscoped.app.

(** * Without a context *)
Inductive par : tm -> tm -> Prop :=
| par_var x : par (var_tm x) (var_tm x)
| par_app f g a b : par f g -> par a b -> par (app f a) (app g b)
| par_lam b c : par b c -> par (lam b) (lam c)
| par_beta b c a d : par b c -> par a d -> par (app (lam b) a) c[d..].
Definition join a b := exists c, par a c /\ par b c.
AsApply Derive join.

Check par_refl : forall s, par s s.
Check join_subst : forall a b, join a b -> forall σ : nat -> tm, join a[σ] b[σ].
Goal forall b c a d, par b c -> par a d -> par b[a..] c[d..].
Proof. intros. now apply par_morph1. Qed.
Goal forall (s u : tm) ξ, par s⟨ξ⟩ u -> exists t : tm, par s t /\ u = t⟨ξ⟩.
Proof. as_solve. Qed.

(** * Mutual, with well-formed contexts *)
Definition pi A B := app A (lam B).
Inductive lookup : list tm -> nat -> tm -> Prop :=
| here Γ A : lookup (A :: Γ) 0 A⟨↑⟩
| there Γ x A B : lookup Γ x A -> lookup (B :: Γ) (S x) A⟨↑⟩.

Inductive wf : list tm -> Prop :=
| wf_nil : wf nil
| wf_cons Γ A : wf Γ -> type Γ A -> wf (A :: Γ)
with type : list tm -> tm -> Prop :=
| type_pi Γ A B : type Γ A -> type (A :: Γ) B -> type Γ (pi A B)
| type_term Γ a A : has Γ a A -> type Γ a
with has : list tm -> tm -> tm -> Prop :=
| has_var Γ x A : wf Γ -> lookup Γ x A -> has Γ (var_tm x) A
| has_lam Γ A B b : type Γ A -> has (A :: Γ) b B -> has Γ (lam b) (pi A B)
| has_app Γ A B f a : has Γ f (pi A B) -> has Γ a A -> has Γ (app f a) B[a..]
| has_conv Γ a A B : has Γ a A -> join A B -> has Γ a B.

Definition has_shift := tt.
AsApply Derive has.
Check has_shift : unit.
Check has_shift' : forall Γ A a B, has Γ a B -> wf (A :: Γ) -> has (A :: Γ) a⟨↑⟩ B⟨↑⟩.
Goal forall Γ A a B, wf Γ -> type (A :: Γ) B -> has Γ a A -> type Γ B[a..].
Proof. as_solve. Qed.

(** Nothing is declared twice. *)
AsApply Derive has.
Fail Check has_ren'.

(** * In a section of a module, with a context that is a function *)
Module Simple.
  Section Types.
    Variables (ty : Type) (arrow : ty -> ty -> ty).
    Inductive typed (Γ : nat -> ty) : tm -> ty -> Prop :=
    | typed_var x : typed Γ (var_tm x) (Γ x)
    | typed_lam b A B : typed (A .: Γ) b B -> typed Γ (lam b) (arrow A B)
    | typed_app f a A B : typed Γ f (arrow A B) -> typed Γ a A -> typed Γ (app f a) B.
    AsApply Derive typed.
  End Types.
End Simple.
Goal forall Γ s A B, Simple.typed nat plus Γ s A -> Simple.typed nat plus (B .: Γ) s⟨↑⟩ A.
Proof. as_solve. Qed.

(** * All or nothing *)
Inductive fine : tm -> Prop := fine_lam b : fine (lam b).
Inductive eta : tm -> tm -> Prop := unshifted f : eta (lam (app f (var_tm 0))) f.
Fail AsApply Derive fine eta.
Fail Check fine_ren.
Fail AsApply Derive plus.
