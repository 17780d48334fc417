#!/bin/sh
# as-apply adopt finds workarounds however they are written, and --clean removes boilerplate.
. "$ROOT/tests/adopt/helpers.inc"

as-apply adopt -q --clean "$ROOT/tests/adopt/idioms" >adopt.patch 2>log || fail "$(cat log)"
diff "$ROOT/tests/adopt/idioms.patch" adopt.patch
expect 'asimpl in twice: the proof goes back' log

echo 'A syntax written by hand is declared.'
mkdir hand
printf '%s\n' '-R . Hand' Terms.v Use.v >hand/_CoqProject
cat >hand/Terms.v <<'END'
Inductive ex := Var (x : nat) | Lam (b : ex).
Fixpoint size e := match e with Var _ => 1 | Lam b => S (size b) end.
Fixpoint lift n k e :=
  match e with
  | Var x => if Nat.leb k x then Var (n + x) else Var x
  | Lam b => Lam (lift n (S k) b)
  end.
Fixpoint subst u k e :=
  match e with
  | Var x => match Nat.compare x k with Lt => Var x | Eq => lift k 0 u | Gt => Var (pred x) end
  | Lam b => Lam (subst u (S k) b)
  end.
END
cat >hand/Use.v <<'END'
Require Import Terms.
Section Use.
Hypothesis cancel : forall u e, subst u 0 (lift 1 0 e) = e.
Lemma use (P : ex -> Prop) u e : P e -> P (subst u 0 (lift 1 0 e)).
Proof using cancel. intro H. rewrite cancel. exact H. Qed.
End Use.
END
as-apply adopt -q --write hand >adopt.patch 2>log || fail "$(cat log)"
expect '^AsApply Derive Syntax lift subst.$' hand/Terms.v
expect 'intro H. as_exact H. Qed.' hand/Use.v
