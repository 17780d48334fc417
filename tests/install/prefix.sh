#!/bin/sh
# From `make dist` to the tutorial, as a user goes: installing from the archive under awkward paths,
# with and without the engine, what `as-apply doctor` says of the result, and uninstalling.
. "$ROOT/tests/record/helpers.inc"

command -v git >/dev/null || { echo 'not installed: git' && exit 77; }
engine=$(ocamlfind query as-apply)/engine

cp -R "$ROOT/examples/poplmark-reloaded" study
(cd study && sed -n 's/^# as-apply gen //p' _CoqProject | xargs -L 1 as-apply gen)
as-apply record study >said 2>&1 || fail "$(cat said)"

PATH=${PATH#*:}
unset OCAMLPATH COQPATH ROCQPATH BUILD GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE
prefix="$PWD/it's a prefix"
unpack() { mkdir unpacked && tar -xzf archive.tar.gz -C unpacked --strip-components=1; }
run_make() { make -s -C unpacked MVN=false PREFIX="$prefix" DESTDIR="$destination" "$@"; }

echo 'A checkout of these sources, with the jars that are under test, gives an archive.'
mkdir checkout
tar -cf - -C "$ROOT" --exclude=./.git --exclude=./_build --exclude=./jars --exclude=target . | tar -xf - -C checkout
git -C checkout init -q
git -C checkout add .
git -C checkout -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm test
mkdir checkout/jars
cp -R "$engine/as-apply.jar" "$engine/lib" checkout/jars
make -s -C checkout dist
mv checkout/_build/as-apply-*.tar.gz archive.tar.gz
rm -rf checkout
unpack

echo 'With no Java, the plugin installs alone, and builds a recorded study.'
mkdir no-java
(IFS=: && for folder in $PATH; do ln -s "$folder"/* no-java 2>/dev/null || true; done)
rm -f no-java/java* no-java/mvn no-java/as-apply
env -u JAVA_HOME PATH="$PWD/no-java" sh -eu <<'END'
. "$ROOT/tests/record/helpers.inc"
make -s -C unpacked install-plugin PREFIX="$PWD/alone" >said 2>&1 || fail "$(cat said)"
eval "$(sed -n 's/^Add to your environment: *//p' said)"
[ -z "$(find alone -name '*.jar' -o -name bin)" ]
(cd study && make_makefile && make -s >said 2>&1) || fail "$(cat study/said)"
write Unrecorded 'Goal True. Proof. as_apply I. Qed.'
fails_with 'record the project again' compile Unrecorded
END

echo 'DESTDIR holds every file, and no file names it or the sources.'
destination="$PWD/staging area"
run_make install
[ ! -e "$prefix" ]
mv "$destination$prefix" "$prefix"
if grep -rlF -e "$destination" -e "$PWD/unpacked/_build/stage" -e "${engine%/lib/*}" "$prefix"; then
  fail 'These point back.'
fi

echo 'The doctor finds each missing setting in turn, and the advice of the installer mends them.'
destination=
run_make install | sed -n 's/^Add to your environment: *//p' >advice
rm -rf unpacked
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

echo 'The tutorial and the page of limits compile in an empty folder, by the steps that they give.'
sed -n 's/^    \$ //p' "$ROOT/docs/Tutorial.v" "$ROOT/docs/Limits.v" >steps
command -v coqc >/dev/null || sed -i 's/^coqc /rocq compile /' steps
mkdir empty
(cd empty && sh -eux ../steps) >said 2>&1 || fail "$(cat said)"
[ -f empty/Tutorial.vo ] || fail 'The steps did not compile the tutorial.'
[ -f empty/Limits.vo ] || fail 'The steps did not compile the page of limits.'
grep -q '^Closed under the global context' said || fail 'The tutorial rests on an axiom.'

echo 'The plugin finds its engine without PATH.'
PATH=${PATH#*:}
as_apply="$prefix/bin/as-apply"
"$as_apply" gen "$ROOT/tests/syntax/plugin.unscoped.sig" -o Syntax.v
compile Syntax
write Use 'Require Import Syntax.' 'Goal forall s t : tm, s⟨↑⟩[t..] = s. Proof. intros. as_reflexivity. Qed.'
compile Use

echo 'Uninstalling leaves no file.'
unpack
run_make uninstall
[ -z "$(find "$prefix" -type f)" ]
