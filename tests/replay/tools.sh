#!/bin/sh
# The project's own tool decides what is built, and how.
. "$ROOT/tests/adopt/helpers.inc"

echo 'dune: hidden folders, nested stanzas, flags, rules, and short names in two theories.'
mkdir -p d/attic d/pure d/typed
dune_project >d/dune-project
cat >d/dune <<END
(dirs :standard \\ attic)
(subdir pure ($theory (name Pure) (flags (:standard \\ -q) -impredicative-set)))
END
cat >d/typed/dune <<END
(rule (with-stdout-to Terms.v (echo "Definition typed := 1.")))
($theory (name Typed) (synopsis
  "\\| A string to the end of the line.
))
END
echo "($theory (name Old))" >d/attic/dune
echo 'Check nothing.' >d/attic/Draft.v
echo 'Definition bottom : Set := forall X : Set, X.' >d/pure/Terms.v
echo 'Require Import Terms. Check bottom.' >d/pure/Facts.v
echo 'Require Import Terms. Check typed.' >d/typed/Facts.v
snapshot d >before
as-apply replay -q d >out 2>err || fail "$(cat err)"
expect 'Built 4 of 4 files' out
[ ! -s err ] || fail "$(cat err)"
snapshot d | diff before -

echo 'make: variables, the order of load paths, a local Makefile, workers, and a stale object.'
mkdir -p m/lib later
printf '%s\n' '-R . Demo' '-Q lib Lib' 'COQEXTRAFLAGS = "-impredicative-set"' lib Main.v Broken.v Garbled.v >m/_CoqProject
echo 'COQFLAGS += -type-in-type' >m/Makefile.coq.local-late
echo 'Definition zero := 0.' >m/lib/Base.v
cat >m/Main.v <<'END'
Require Import Base.
Definition bottom : Set := forall X : Set, X.
Definition U := Type. Check (U : U).
Goal True /\ True. Proof. split. par: exact I. Qed.
END
echo 'Check nothing.' >m/Broken.v
echo 'Require "' >m/Garbled.v
: >m/Broken.vo
printf '#!/bin/sh\nexit 1\n' >later/rocq
chmod +x later/rocq
status 1 env PATH="$PATH:$PWD/later" as-apply replay -q m >out 2>err
expect 'Built 2 of 4 files' out
expect 'nothing was not found' err

echo 'A library beside the project is read where it is, also if a folder of it is named first.'
mkdir -p user library/sub
echo 'Definition one := 1.' >library/One.v
$ROCQ_COMPILE -Q library L library/One.v
printf '%s\n' '-I ../library/sub' '-Q ../library L' Two.v >user/_CoqProject
echo 'From L Require One.' >user/Two.v
as-apply replay -q user >out 2>err || fail "$(cat err)"
[ ! -s err ] || fail "$(cat err)"

echo 'A project that names itself by an absolute path is not built in place.'
mkdir a
printf '%s\n' "-Q $PWD/a A" "$PWD/a/One.v" >a/_CoqProject
echo 'Check 0.' >a/One.v
as-apply replay -q a >out 2>err
expect 'Built 1 of 1' out
[ ! -e a/One.vo ] || fail 'The build wrote to the tree.'
[ -z "$(ls tmp)" ] || fail 'A temporary folder was left.'
