#!/bin/sh
# as-apply replay on projects, and on their dumps.
. "$ROOT/tests/adopt/helpers.inc"

rows() { sed -n 's/ *[0-9.]* ms$//p' "$1" | tr -s ' '; }

echo 'One row for each use of a tactic, from the project and from its dumps.'
as-apply replay "$ROOT/tests/replay/project" --dump calls >built
rows built | diff "$ROOT/tests/replay/project.rows" -
as-apply replay calls >repeated
rows repeated | diff "$ROOT/tests/replay/project.rows" -

echo 'A record needs no other.'
sort -r calls/*.dump | as-apply replay - >shuffled
expect 'No answer changed' shuffled

echo 'The analysis.'
as-apply analyze calls >analysis
expect 'step (app (lam ?s) ?t) ?s\[?t .: ids\]  ≟  step (app (lam s) t)\[σ\]' analysis
expect '1. ?s := s\[⇑σ\], ?t := t\[σ\]' analysis
expect 'Verdict: 4 solutions' analysis
expect 'Goal: step ?r s⟨↑⟩\[t .: ids\]' analysis
expect 'Weakest method: full search' analysis
expect 'Reason: as_apply: argument 3 of step' analysis

echo 'A call through an Ltac or a hint is listed in the proof, under its heading.'
mkdir -p dune/theories
printf '%s\n' '(lang dune 99.0)' >dune/dune-project
cp "$ROOT/tests/replay/project/lambda.sig" dune/theories
cat >dune/theories/dune <<'END'
(rule (target Syntax.v) (action (run as-apply gen %{dep:lambda.sig} -o %{target})))
(coq.theory (name Demo) (theories AsApply))
END
cat >dune/theories/ALongNameForAFile.v <<'END'
From Demo Require Import Syntax.
From Coq Require Import BinInt String.
Ltac mine := as_assumption.
Goal forall (P : Z -> string -> tm -> Prop) s, P (-12)%Z "a""λ"%string s[ids] -> P (-12)%Z "a""λ"%string s⟨↑⟩[s..].
Proof. intros P s H. (* λ "*)" *)
  asimpl.
  mine.
Qed.
END
as-apply replay -q dune --dump more >built 2>err
expect 'read and built without it' err
expect '^theories/ALongNameForAFile.v:6:3  as_simpl' built
expect '^theories/ALongNameForAFile.v:7:3  as_assumption' built
expect '^theories/ALongNameForAFile.v: 2 calls, 0 failed, .*; built in' built
awk 'NR == 1 { at = index($0, "CALL") } NR == 2 { exit index($0, "as_simpl") != at }' built
as-apply analyze more >analysis
expect 'Uses: H : P (-12) "a""λ" s\[var_tm\]' analysis

echo 'A closed pipe ends a command quietly.'
mkfifo gate
{ cat gate && as-apply analyze calls 2>err || echo $? >code; } | { exec <&- && : >gate; }
expect 141 code
[ ! -s err ] || fail "$(cat err)"

echo 'Failures stop only the files that depend on them, and the tree stays as it is.'
mkdir -p 'my project/the sources/Deep' outside
cd 'my project' || exit
printf '%s\r\n' '-Q "the sources" Mine # and no list of files' '-Q ../outside Shared' '-arg -impredicative-set' >_CoqProject
echo 'Definition one := 1.' >../outside/Used.v
$ROCQ_COMPILE -Q ../outside Shared ../outside/Used.v
cd 'the sources' || exit
echo 'From Shared Require Export Used. Check ((forall X : Set, X) : Set).' >Deep/Z.v
cat >A.v <<END
From AsApply Require Import AsApply.
From Mine Require Import Deep.Z.
Set AsApply Dump "$PWD/own".
Redirect "written" Check one.
Goal True. as_apply I. Qed.
END
printf '%s\n' 'From AsApply Require Import AsApply.' 'Goal False. as_apply I. Qed.' >Broken.v
echo 'From Mine Require Broken.' >Later.v
echo 'Require "' >Garbled.v
echo 'From Mine Require Egg.' >Hen.v
echo 'From Mine Require Hen.' >Egg.v
cd ../.. || exit
snapshot 'my project' >before
status 1 as-apply replay -j 2 --json 'my project' >out 2>err
snapshot 'my project' | diff before -
expect '"file":"the sources/A.v","line":5,.*"ok":true' out
expect '"file":"the sources/Broken.v","line":2,.*"ok":false' out
for pair in A:built Broken:failed Later:skipped Garbled:failed Hen:failed; do
  expect "\"the sources/${pair%:*}.v\",\"status\":\"${pair#*:}\"" out
done
expect 'require each other' err
expect '^\[7/7\]' err

echo 'Sources outside the folder are copied too.'
mkdir near
printf '%s\n' '-Q ../outside Shared ../outside/Used.v User.v Missing.v' >near/_CoqProject
echo 'From Shared Require Used.' >near/User.v
rm outside/Used.vo
status 1 as-apply replay near >out 2>err
expect 'Built 2 of 3 files' out
expect 'lists Missing.v' err
[ ! -e outside/Used.vo ] || fail 'The build wrote to the tree.'

echo 'Without Rocq a project gets advice, and nothing is left behind.'
mkdir bin
ln -s "$(command -v java)" bin/java
status 1 env PATH="$PWD/bin" "$(command -v as-apply)" replay near 2>err
expect 'needs Rocq on the PATH' err
[ -z "$(ls tmp)" ] || fail 'A temporary folder was left.'
