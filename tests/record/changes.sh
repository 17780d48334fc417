#!/bin/sh
# A recorded answer serves for as long as all that the engine was told stays true, and no longer.
. "$ROOT/tests/record/helpers.inc"

copy_frozen
rm Calls.*
printf '%s\n' '-R . Frozen' Syntax.v Use.v >_CoqProject
cat >Use.v <<'END'
From Frozen Require Import Syntax.
Parameters (P Q : tm -> Prop) (size : tm -> nat) (weaken : forall u, P u -> P u⟨↑⟩).
Axiom size_shift : forall u, size u⟨↑⟩ = size u.
Axiom all_Q : forall u, Q u⟨↑⟩.
Definition pick (s t : tm) := t.
Ltac expect_failure tactic := tryif solve [tactic] then gfail "unexpected success" else idtac.

Goal forall s σ, P s[σ >> ren_tm ↑] -> True -> P s[σ]⟨↑⟩.
Proof. intros s σ H _. clear H. expect_failure ltac:(as_assumption). Abort.

Goal forall s t : tm, (pick s t)⟨↑⟩[t..] = s.
Proof. intros. expect_failure ltac:(as_reflexivity). Abort.

Goal forall s σ, Q s[σ >> ren_tm ↑].
Proof. intros. (* hint *) expect_failure ltac:(as_auto). Abort.

(* registration *)
Goal forall s σ, size s[σ >> ren_tm ↑] = size s[σ].
Proof. intros. expect_failure ltac:(as_reflexivity). Abort.

Goal forall s σ, P s[σ] -> P s[σ >> ren_tm ↑].
Proof. intros s σ H. as_apply weaken. exact H. Qed.

(* library *)
Set AsApply Extensionality.
Goal forall (F : (nat -> tm) -> Prop) (σ : nat -> tm), F σ -> F (σ >> subst_tm var_tm).
Proof. intros F σ H. expect_failure ltac:(as_exact H). Abort.
Unset AsApply Extensionality.

(* The holes of a lemma are evars, whose numbers depend on all that came before. *)
Goal forall s σ, P s[σ] -> P s[σ >> ren_tm ↑].
Proof. intros s σ H. as_auto using (weaken (subst_tm _ _)). Qed.

(* Rocq rejects the solution, which does not fit the pattern. *)
Goal forall s σ, P s[σ] -> True.
Proof. intros s σ H. Fail as_apply weaken in H as [A B C]. exact I. Qed.
END
as-apply record . >said 2>&1 || fail "$(cat said)"
cp Use.v Use.original
cp Use.as-answers answers.original
without_engine compile_frozen Use

edit() { sed "$1" Use.original >Use.v; }
reveals_success() {
  echo "$1"
  edit "$2"
  fails_with 'unexpected success' compile_frozen Use
  fails_with "There is no recorded answer to the call of $3" without_engine compile_frozen Use
}
reveals_success 'A new hypothesis.' 's/ clear H\.//' 'as_assumption in Use.v, line 9'
reveals_success 'Another definition.' 's/:= t\./:= s./' 'as_reflexivity in Use.v, line 12'
reveals_success 'A new hint.' 's/(\* hint \*)/#[local] Hint Resolve all_Q : core./' 'as_auto in Use.v, line 15'
reveals_success 'A new registration.' 's/(\* registration \*)/AsApply Register Equation size_shift./' as_reflexivity
reveals_success 'A new library.' 's/(\* library \*)/From Coq Require FunctionalExtensionality./' as_exact

echo 'Moved lines, a new lemma and a new name leave the answers as they are.'
edit 's/^Definition pick/Lemma new : exists n, n = 0. Proof. eauto. Qed.\n\n&/'
cp Use.v Renamed.v
cp Use.as-answers Renamed.as-answers
without_engine compile_frozen Renamed
rm Renamed.*
as-apply record --check . >said 2>&1 || fail "$(cat said)"

echo 'A new recording is the same.'
rm Use.as-answers
fails_with 'Use.as-answers is missing' as-apply record --check .
[ ! -e Use.as-answers ]
as-apply record . >said 2>&1 || fail "$(cat said)"
cmp Use.as-answers answers.original

echo 'An answer that Rocq rejects goes to the engine, and is then replaced.'
forge 's/\(refine \d+/(refine 0/ unless /\(replace /' Use.as-answers
fails_with 'Rocq rejects the recorded answer to the call of as_apply' without_engine compile_frozen Use
compile_frozen Use
as-apply record . >said 2>&1 || fail "$(cat said)"
cmp Use.as-answers answers.original

echo 'Answers that are no longer used are out of date, and so is a file without a source.'
edit 's/expect_failure ltac:(as_auto)\.//'
cp Use.as-answers Gone.as-answers
fails_with 'Use.as-answers is stale Gone.as-answers is not needed' as-apply record --check .
as-apply record . >said 2>&1 || fail "$(cat said)"
[ ! -e Gone.as-answers ]
if diff answers.original Use.as-answers | grep '^>'; then fail 'These lines are new.'; fi

echo 'A source that does not build keeps its answers.'
cp Use.as-answers answers.original
edit 's/^Parameters/Nonsense/'
fails_with 'the recording is incomplete' as-apply record .
cmp Use.as-answers answers.original

echo 'A call that the engine does not answer is reported.'
printf '%s\n' 'From Frozen Require Import Syntax.' 'Goal True. Proof. as_apply I. Qed.' >Use.v
printf '%s\n' '#!/bin/sh' 'read -r _; echo "(hello 1 dying)"; read -r _' >dying
chmod +x dying
fails_with 'the engine did not answer the call of as_apply in Use.v, line 2' env AS_APPLY_ENGINE="$PWD/dying" as-apply record .

echo 'So is one that differs from one build to the next.'
printf '%s\n' '#!/bin/sh' "echo 'Goal 0 = 0. Proof. as_reflexivity. Qed.' >>'$PWD/Use.v'" 'exec as-apply "$@"' >meddling
chmod +x meddling
fails_with 'no recorded answer to the call of as_reflexivity' env AS_APPLY_ENGINE="$PWD/meddling" as-apply record .
