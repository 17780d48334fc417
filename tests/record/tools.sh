#!/bin/sh
# The plugin finds the answers under dune and in an editor.
. "$ROOT/tests/record/helpers.inc"

echo 'An editor, which steps back.'
mkdir edited && cd edited && copy_frozen && cd ..
server=$(command -v coqidetop.opt || command -v coqidetop)
lemma='Lemma mapped (l : list tm) t : map (subst_tm (t..)) (map (ren_tm ↑) l) = l.'
printf '%s\n' 'From Coq Require Import List.' 'From Frozen Require Import Syntax.' :mark "$lemma" Proof. as_reflexivity. Qed. :check \
  :back "$lemma" Proof. as_reflexivity. Qed. :check |
  without_engine "$ROOT/tests/plugin/editor" "$server" -q -R edited Frozen -topfile edited/Calls.v

command -v dune >/dev/null || { echo 'not installed: dune' && exit 77; }
echo 'Dune, which compiles a copy.'
mkdir -p project/theories
cp "$ROOT"/tests/record/frozen/*.v project/theories
. "$ROOT/tests/adopt/helpers.inc"
dune_project >project/dune-project
# shellcheck disable=SC2154
case $language in
  2.*) theories= ;;
  *) [ "$ROCQ_COMPILE" = coqc ] && theories='(theories AsApply)' || theories='(theories AsApply Stdlib)' ;;
esac
# shellcheck disable=SC2154
echo "($theory (name Frozen) $theories)" >project/theories/dune
as-apply record project >said 2>&1 || fail "$(cat said)"
[ -f project/theories/Calls.as-answers ]
without_engine dune build --root project >said 2>&1 || fail "$(cat said)"
[ -f project/_build/default/theories/Calls.vo ]
as-apply record --check project >said 2>&1 || fail "$(cat said)"
without_engine dune build --root project --build-dir "$PWD/elsewhere" >said 2>&1 || fail "$(cat said)"
[ -f elsewhere/default/theories/Calls.vo ]
