#!/bin/sh
# The staged library is the one used, in silence, when others are installed: in Rocq's own folder,
# as by `make install`, and on its path, as under a PREFIX.
. "$ROOT/tests/plugin/helpers.inc"

stage=$(cd "$(ocamlfind query as-apply)/../.." && pwd)
real=$($ROCQ_COMPILE -where)
runtime=$($ROCQ_COMPILE -config | sed -n 's/^COQCORELIB=//p')
library="$PWD/Rocq's own"
mkdir -p "$library/user-contrib/AsApply" prefix/AsApply prefix/Neighbour packages
for entry in "$real"/* "$real"/user-contrib/*; do
  [ ! -e "$entry" ] || [ -e "$library${entry#"$real"}" ] || ln -s "$entry" "$library${entry#"$real"}"
done
for file in "$stage"/lib/user-contrib/AsApply/*.vo; do
  echo 'of an older release' | tee "$library/user-contrib/AsApply/${file##*/}" >"prefix/AsApply/${file##*/}"
done
mkdir packages/as-apply
cp "$stage/lib/as-apply/META" packages/as-apply
echo 'Definition kept := 0.' >prefix/Neighbour/Kept.v
$ROCQ_COMPILE -q -Q prefix/Neighbour Neighbour prefix/Neighbour/Kept.v

export COQLIB="$library" ROCQLIB="$library" COQCORELIB="$runtime" ROCQRUNTIMELIB="$runtime" OCAMLPATH="$OCAMLPATH:$PWD/packages"
if [ "$ROCQ_COMPILE" = coqc ]; then export COQPATH="$PWD/prefix"; else export ROCQPATH="$PWD/prefix"; fi
write Use 'From Neighbour Require Kept.' 'Goal Kept.kept = 0. Proof. as_reflexivity. Qed.'
if compile Use >said 2>&1; then fail 'The other copies are not in the way, so this tests nothing.'; fi

for time in first second; do
  # shellcheck disable=SC1091
  . "$stage/../env"
  compile Use >said 2>&1 || fail "The $time time: $(cat said)"
  [ ! -s said ] || fail "The $time time: $(cat said)"
done

echo 'From that shell, the installer still takes the real folder.'
DESTDIR=$PWD/nowhere BUILD=${stage%/*} "$ROOT/scripts/install" --undo >said
grep -qF "$library/user-contrib" said || fail "$(cat said)"
