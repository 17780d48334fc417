#!/bin/sh
# A project builds with the manual's stanzas for this dune and this Rocq.
. "$ROOT/tests/plugin/helpers.inc"

command -v dune >/dev/null || { echo 'not installed: dune' && exit 77; }
release=$(dune --version | awk -F. '{ print $1 * 100 + $2 }')
if [ "$ROCQ_COMPILE" != coqc ] && [ "$release" -ge 321 ]; then
  row='Rocq 9, with dune 3.21'
elif [ "$ROCQ_COMPILE" != coqc ] || [ "$release" -ge 324 ]; then
  echo 'the manual has no stanza for this dune with this Rocq' && exit 77
elif [ "$release" -ge 308 ]; then
  row='Coq 8, with dune 3.8'
else
  row='Coq 8, with an older dune'
fi

page=$ROOT/docs/install.md
cell() { grep -F "| $row" "$page" | cut -d '`' -f "$1"; }
cell 2 | sed 's/) (/)\n(/' >dune-project
# shellcheck disable=SC2016
{ sed -n '/^```dune/,/^```$/{/^```/!p;}' "$page" && cell 4; } >dune
cp "$ROOT/tests/syntax/lambda.sig" .
printf '%s\n' 'From MyProject Require Import Syntax.' \
  'Goal forall s t : tm, s⟨↑⟩[t..] = s. Proof. intros. as_reflexivity. Qed.' >Use.v
DUNE_CACHE=disabled dune build --root . -j 1
[ -f _build/default/Use.vo ]
