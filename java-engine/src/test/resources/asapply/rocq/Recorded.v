(** This file's dump is recorded.dump.gz, whose last record is the environment of the tests beside it.
    To record it again, generate Syntax.v from tests/syntax/lambda.sig and compile with AS_APPLY_DUMP. *)
From Coq Require Import List.
Require Import Syntax.

Fixpoint each (f : tm -> tm) (l : list tm) := match l with nil => nil | a :: m => f a :: each f m end.
Definition twice (u : tm) := app u u.
Parameters (mark strip : tm -> tm) (thin : Set) (act : thin -> nat -> nat) (skip : thin) (Ok : tm -> Prop).
Axiom mark_subst : forall σ u, subst_tm σ (mark u) = mark (subst_tm σ u).
Axiom strip_ren : forall ξ u, strip (ren_tm ξ u) = ren_tm ξ (strip u).
Axiom act_skip : forall u, ren_tm shift u = ren_tm (act skip) u.
Axiom no_equation : forall u, Ok u.
Axiom no_function : forall u, Ok u -> Syntax.app u u = u.
AsApply Register Equation mark_subst strip_ren act_skip no_equation no_function.

Goal forall (s t : tm) (σ τ : nat -> tm) (ξ : nat -> nat) (j k : nat) (l : list tm),
  Ok (app (subst_tm (Nat.iter k up_tm_tm σ) (ren_tm (Nat.add k) (lam s))) (ren_tm (act skip) (twice (mark t)))) ->
  Forall Ok (each (subst_tm τ) (l ++ map (ren_tm ξ) l)) -> Ok (ren_tm (Nat.add (j + k)) (strip s)) ->
  Ok (subst_tm (scons t σ) (ren_tm shift (var_tm (Nat.pow 10 9)))) -> True.
Proof.
  intros s t σ τ ξ j k l A B C D.
  assert (subst_tm (Nat.iter k up_tm_tm σ) (ren_tm (Nat.add (k + j)) s)
          = ren_tm (Nat.add k) (subst_tm σ (ren_tm (Nat.add j) s))) as _ by as_reflexivity.
  assert (each (subst_tm τ) (l ++ map (ren_tm ξ) l) = map (subst_tm τ) l ++ map (subst_tm (ξ >> τ)) l) as _ by as_reflexivity.
  assert (subst_tm (scons t σ) (ren_tm (act skip) (twice (mark s))) = twice (mark (subst_tm σ s))) as _ by as_reflexivity.
  assert (forall u, subst_tm (scons t σ) (lam u) = lam (subst_tm (up_tm_tm (scons t σ)) u)) as _ by (intro; as_simpl; reflexivity).
  assert (Ok (subst_tm (scons t σ) s)) as _.
  { assert (forall u, Ok (subst_tm (scons t var_tm) u)) as L by (intro; apply no_equation). as_apply L. }
  (* These only have the types recorded. *)
  Print AsApply Syntax thin. Print AsApply Syntax Laws.trans. Print AsApply Syntax Laws.sym.
  as_simpl in *.
  exact I.
Qed.
