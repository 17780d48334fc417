#!/bin/sh
# make install and uninstall, under awkward paths, and what `as-apply doctor` says of the result.
. "$ROOT/tests/plugin/helpers.inc"

staged=$(command -v as-apply)
PATH=${PATH#*:}
unset OCAMLPATH COQPATH ROCQPATH
prefix="$PWD/it's a prefix"
install() { PREFIX=$prefix DESTDIR=$destination "$ROOT/scripts/install" "$@"; }

echo 'DESTDIR holds every file, and no file names it or the checkout.'
destination="$PWD/staging area"
install
[ ! -e "$prefix" ]
mv "$destination$prefix" "$prefix"
if grep -rlF -e "$destination" -e "${staged%/bin/*}" "$prefix"; then fail 'These point back.'; fi

echo 'The doctor finds each missing setting in turn, and the advice of the installer mends them.'
destination=
install | sed -n 's/^Add to your environment: *//p' >advice
doctor() { "$prefix/bin/as-apply" doctor; }
# A copy that is installed system-wide would stand in for this one.
if ! ocamlfind query as-apply >/dev/null 2>&1; then
  fails_with 'PROBLEM Plugin' doctor
  export OCAMLPATH="$prefix/lib"
  fails_with 'PROBLEM Library' doctor
fi
# shellcheck disable=SC1091
. ./advice
[ "$(command -v as-apply)" = "$prefix/bin/as-apply" ]
doctor
(export AS_APPLY_ENGINE=/nowhere && fails_with 'PROBLEM Engine' doctor)
mkdir only-java
ln -s "$(command -v java)" only-java/java
fails_with 'neither rocq nor coqc' env PATH="$PWD/only-java" "$prefix/bin/as-apply" doctor

echo 'The plugin finds its engine without PATH.'
PATH=${PATH#*:}
as_apply="$prefix/bin/as-apply"
"$as_apply" gen "$ROOT/tests/syntax/plugin.unscoped.sig" -o Syntax.v
compile Syntax
write Use 'Require Import Syntax.' 'Goal forall s t : tm, s⟨↑⟩[t..] = s. Proof. intros. as_reflexivity. Qed.'
compile Use

echo 'Uninstalling leaves no file.'
install --undo
[ -z "$(find "$prefix" -type f)" ]
