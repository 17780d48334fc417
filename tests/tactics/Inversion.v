(** [as_inversion] on scoped and unscoped syntax, and in the style of Autosubst 1. *)
From AsApply Require Import AsApply.
From Tests Require LambdaUnscoped LambdaScoped SystemfUnscoped Derived.

Ltac goal_is T := match goal with |- ?G => constr_eq G T end.

Module Unscoped.
Import LambdaUnscoped.

Inductive step : tm -> tm -> Prop :=
| step_beta s t : step (app (lam s) t) s[t..]
| step_left s s' t : step s s' -> step (app s t) (app s' t)
| step_right s t t' : step t t' -> step (app s t) (app s t')
| step_lam s s' : step s s' -> step (lam s) (lam s').

Goal forall (s a b : tm) ξ, s⟨ξ⟩ = app (lam a) b -> exists c d : tm, s = app (lam c) d /\ a[b..] = c[d..]⟨ξ⟩.
Proof. intros s a b ξ H. as_inversion H. as_auto. Qed.

(** One goal for each rule, in their order. *)
Goal forall (R : tm -> tm -> Prop) (s u : tm) ξ, step s⟨ξ⟩ u -> R s u.
Proof.
  intros * H. as_inversion H.
  - match goal with |- R (app (lam s1) s2) ?u => assert (u = s1[s2..]⟨ξ⟩) by as_reflexivity; shelve end.
  - match goal with _ : step (ren_tm ξ s1) s' |- R (app s1 s2) (app s' (ren_tm ξ s2)) => shelve end.
  - match goal with _ : step (ren_tm ξ s2) t' |- R (app s1 s2) (app (ren_tm ξ s1) t') => shelve end.
  - match goal with _ : step (ren_tm (upRen_tm_tm ξ) s) s' |- R (lam s) (lam s') => shelve end.
Abort.

(** A renaming is known by what it computes. *)
Goal forall (s a : tm) ξ ζ, s⟨ξ⟩[ζ >> var_tm] = lam (lam a) -> exists b, s = lam (lam b).
Proof. intros * H. as_inversion H. eauto. Qed.

Goal forall (s a b t : tm), s⟨↑⟩[t..] = app a b -> s = app a b.
Proof. intros * H. as_inversion H. reflexivity. Qed.

(** Indices *)
Goal forall s : tm, s⟨↑⟩ = var_tm 0 -> False.
Proof. as_inversion 1. Qed.

Goal forall s : tm, s⟨↑⟩ = var_tm 3 -> s = var_tm 2.
Proof. as_inversion 1. reflexivity. Qed.

Goal forall (s : tm) ξ, s⟨ξ⟩ = lam (var_tm 0) -> s = lam (var_tm 0).
Proof. as_inversion 1. reflexivity. Qed.

(** The renamed term need not be a variable. *)
Goal forall (Γ : nat -> tm) x a, (Γ x)⟨↑⟩ = lam a -> exists b, Γ x = lam b.
Proof. as_inversion 1. eauto. Qed.

(** A substitution may put a constructor for a variable, so nothing follows. *)
Goal forall (s a : tm) (σ : nat -> tm), s[σ] = lam a -> s = s.
Proof. intros * H. as_inversion H. goal_is (s = s). reflexivity. Qed.

(** ... but it is a variable or has that constructor. *)
Goal forall (s a b : tm) σ, s[σ] = app a b -> (exists x, s = var_tm x /\ σ x = app a b) \/ exists c d, s = app c d /\ a = c[σ].
Proof. intros * H. as_inversion_subst H; [left | right]; as_auto. Qed.

(** Injective renamings are cancelled. *)
Goal forall s t : tm, (lam s)⟨↑⟩ = (lam t)⟨↑⟩ -> s = t.
Proof. as_inversion 1. reflexivity. Qed.

Goal forall (s t : tm) ξ, (forall x y, ξ x = ξ y -> x = y) -> s⟨up_ren ξ⟩ = t⟨up_ren ξ⟩ -> s = t.
Proof. as_inversion 2. reflexivity. Qed.

(** Any other equation stays, once. *)
Goal forall (s t : tm) ξ, s⟨ξ⟩ = t⟨ξ⟩ -> s = t.
Proof. intros * H. as_inversion H. goal_is (s = t). clear H. try match goal with _ : _ = _ |- _ => fail 2 end. Abort.

(** An equation that is cyclic is left as it is. *)
Goal forall (s : tm) ξ, s⟨ξ⟩ = lam s⟨↑⟩ -> s = s.
Proof. intros * H. as_inversion H. goal_is (s = s). reflexivity. Qed.

(** So are equations that are cyclic together. *)
Goal forall (s t : tm) ξ ζ, app s⟨ξ⟩ t⟨ξ⟩ = app (lam t⟨ζ⟩) (lam s⟨ζ⟩) -> s = t.
Proof. intros * H. as_inversion H. goal_is (s = t). Abort.

Goal forall (s t : tm) ξ ζ, app s⟨ξ⟩ t⟨ξ⟩ = app (lam t⟨ζ⟩) s⟨ζ⟩ -> s = t.
Proof. intros * H. as_inversion H. goal_is (s = t). Abort.

(** Equations that only follow one another are solved. *)
Goal forall (s t a : tm) ξ ζ, app s⟨ξ⟩ t⟨ξ⟩ = app (lam t⟨ζ⟩) (lam a) -> exists b, s = lam (lam b).
Proof. as_inversion 1. eauto. Qed.

(** A local definition is looked through, and keeps its body. *)
Goal forall (s a : tm) ξ, let x := s in x⟨ξ⟩ = lam a -> exists b, x = lam b /\ s = lam b.
Proof. intros s a ξ x H. as_inversion H. eexists. split; reflexivity. Qed.

Goal forall (s a : tm) ξ, let x := s⟨ξ⟩ in x = lam a -> exists b, s = lam b.
Proof. intros s a ξ x H. as_inversion H. eauto. Qed.

Goal forall (s : tm) ξ, let r := upRen_tm_tm ξ in s⟨r⟩ = var_tm 0 -> s = var_tm 0.
Proof. intros s ξ r H. as_inversion H. reflexivity. Qed.

(** Other hypotheses stay as they are, and patterns name the premises. *)
Goal forall (s t u a : tm) ξ, t⟨ξ⟩ = lam a -> step (lam s)⟨ξ⟩ u -> t = t.
Proof. intros * E H. as_inversion H as [| | | ? body Hbody]. clear Hbody. goal_is (t = t). easy. Qed.

Section Variables_of_a_section.
Variables (s a : tm) (ξ : nat -> nat).
Goal s⟨ξ⟩ = lam a -> exists b, s = lam b.
Proof. intros H. as_inversion H. eauto. Qed.
End Variables_of_a_section.

Goal forall s : tm, True.
Proof. intros s. assert (f : nat -> nat) by auto. assert_fails (as_inversion f). easy. Qed.
End Unscoped.

(** Away from renamings, it leaves what [inversion] and [subst] leave. *)
Ltac revert_until last := repeat lazymatch goal with H : _ |- _ => assert_fails (constr_eq H last); revert H end.
Inductive rule : nat -> list bool -> Prop :=
| rule_nil n m : S n = S m -> negb true = false -> rule n nil
| rule_cons n l b : length l = S n -> rule n l -> rule (S n) (cons b l).

Goal exists first second : Prop,
  let twice := forall n l, rule n l -> n = length l in first -> second -> twice /\ twice.
Proof.
  do 2 eexists. intros twice first second. split; intros n l H; clear twice.
  - inversion H; subst; [clear second | clear first].
    + revert_until first. exact first.
    + revert_until second. exact second.
  - as_inversion H; [clear second | clear first].
    + revert_until first. let T := type of first in goal_is T. exact first.
    + revert_until second. let T := type of second in goal_is T. exact second.
Qed.

Module Scoped.
Import LambdaScoped.

(** The scope is an index here, so [inversion] leaves equations between dependent pairs. *)
Inductive step : forall n, tm n -> tm n -> Prop :=
| step_beta n s (t : tm n) : step n (app (lam s) t) s[t..]
| step_left n s s' t : step n s s' -> step n (app s t) (app s' t)
| step_lam n s s' : step (S n) s s' -> step n (lam s) (lam s').

Lemma step_unrename m (s : tm m) : forall n (ξ : fin m -> fin n) u,
  step n s⟨ξ⟩ u -> exists t : tm m, step m s t /\ u = t⟨ξ⟩.
Proof.
  induction s as [| m s IH t _ | m s IH]; intros n ξ u H; as_inversion H.
  1: as_auto.
  all: match goal with H : step _ (ren_tm _ _) _ |- _ => as_apply IH in H as (? & ? & ->) end; as_auto.
Qed.
Print Assumptions step_unrename.

Goal forall n (s : tm n), s⟨↑⟩ = var_tm var_zero -> False.
Proof. as_inversion 1. Qed.

Goal forall n (s t : tm n), s⟨↑⟩ = t⟨↑⟩ -> s = t.
Proof. as_inversion 1. reflexivity. Qed.
End Scoped.

Inductive level := Low | Middle | High.
Inductive form : level -> Type := Atom l : nat -> form l | Top : form High | Both l : form l -> form l -> form l.

Lemma both_injective l (p q r : form l) : Both l p q = Both l p r -> q = r.
Proof. as_inversion 1. reflexivity. Qed.
Print Assumptions both_injective.

Module Vectors.
Import SystemfUnscoped.

Goal forall (s t : tm) (A B : ty) ξ ζ, s⟨ξ;ζ⟩ = tapp t (arr A B) -> exists u C D, s = tapp u (arr C D).
Proof. as_inversion 1. eauto. Qed.

Goal forall (s t : tm) (A : ty) ξ ζ, s⟨ξ;ζ⟩ = abs (Some (all A)) t -> exists u C, s = abs (Some (all C)) u.
Proof. as_inversion 1. eauto. Qed.

Goal forall s t : tm, s⟨↑;up_ren ↑⟩ = t⟨↑;up_ren ↑⟩ -> s = t.
Proof. as_inversion 1. reflexivity. Qed.
End Vectors.

Module Autosubst1.
Import Derived.
Section Laws.
Context {types : SubstLemmas type}.

Goal forall (A B C : type) ξ, A.[ren ξ] = All (All (Arr B C)) -> exists D E, A = All (All (Arr D E)).
Proof. as_inversion 1. eauto. Qed.

Goal forall (A : type) ξ x, A.[ren ξ] = All (TVar x) -> exists y, A = All (TVar y) /\ x = upren ξ y.
Proof. as_inversion 1. eauto. Qed.

Goal forall (A B : type) n ξ, A.[upn n (ren ξ)] = All B -> exists C, A = All C.
Proof. as_inversion 1. eauto. Qed.

Goal forall (A B : type), rename (+1) A = Arr (TVar 0) B -> False.
Proof. as_inversion 1. Qed.

Goal forall A B : type, A.[up (ren (+2))] = B.[up (ren (+2))] -> A = B.
Proof. as_inversion 1. reflexivity. Qed.
End Laws.
End Autosubst1.
