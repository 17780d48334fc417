#!/bin/sh
# What as-apply adopt writes, and when it refuses. `asimpl` is a stand-in here, which is quicker.
. "$ROOT/tests/adopt/helpers.inc"

make_project() {
  rm -rf p && mkdir p
  dune_project >p/dune-project
  printf '%s\n' "($theory"' ; a "comment' ' (name P))' >p/dune
  echo 'Ltac asimpl := idtac. Ltac autosubst := assumption.' >p/Base.v
  printf '\357\273\277Set Implicit Arguments.\r\nRequire Import Base.\r\n(* λ *) Goal True.\r\nasimpl. exact I. Qed.' >p/Windows.v
  printf '%s\n' 'Require Import Base.' 'Section S.' 'Variables (f : nat -> nat) (H : f 0 = f 0).' \
    'Lemma takes_H : f 0 = f 0. Proof. autosubst. Qed.' 'End S.' >p/Statements.v
}

echo '--write changes what --only names, keeps line ends, and tells dune of the library.'
make_project
as-apply adopt -q p --write --only Windows.v >adopt.patch 2>log
printf '\357\273\277Set Implicit Arguments.\r\nRequire Import Base.\r\nFrom AsApply Require Import AsApply.\r\n(* λ *) Goal True.\r\nas_simpl. exact I. Qed.' | cmp - p/Windows.v
grep -q 'coq 0.3' p/dune-project || expect '(name P) (theories AsApply))' p/dune
expect autosubst p/Statements.v

echo 'A proof goes on using the same section variables, and without --write nothing is written.'
snapshot p >before
as-apply adopt -q p >adopt.patch 2>log
snapshot p | diff before -
expect '^+Lemma takes_H.* as_assumption' adopt.patch

echo 'Links, read-only and generated files stay, a draft costs only itself, and a subfolder builds.'
make_project
mkdir p/sub
mv p/dune p/*.v p/sub
echo '(rule (target Made.v) (mode promote) (action (copy Made.in Made.v)))' >>p/sub/dune
printf 'Require Import Base.\nGoal True. asimpl. exact I. Qed.\n' | tee Far.v p/sub/Made.in p/sub/Made.v p/sub/Locked.v >p/sub/Twin.v
ln -s ../../Far.v p/sub/Far.v
ln p/sub/Twin.v twin
chmod a-w p/sub/Locked.v
echo 'Check nothing.' >p/sub/Draft.v
as-apply adopt -q p/sub --write --only Far.v Made.v Locked.v Twin.v >adopt.patch 2>log
expect as_simpl twin
for file in Far.v p/sub/Made.v p/sub/Locked.v; do expect asimpl "$file"; done
expect 'Far.v is reached through a link' log
expect 'Draft.v does not build' log
rm p/sub/Draft.v
(cd p && dune build --root .)

# The compiler's stand-in acts once, when the project is first built.
mkdir bin
for tool in rocq coqc; do
  real=$(command -v "$tool") || continue
  printf '#!/bin/sh\ncase "$*" in *-time*) [ ! -f "%s" ] || { . "%s"; } ;; esac\nexec "%s" "$@"\n' \
    "$PWD/act" "$PWD/act" "$real" >"bin/$tool"
  chmod +x "bin/$tool"
done

echo '--write refuses if a source has changed meanwhile.'
make_project
echo "echo '(* new *)' >>'$PWD/p/Base.v'; rm '$PWD/act'" >act
status 1 env PATH="$PWD/bin:$PATH" as-apply adopt -q p --write --only Windows.v >out 2>log
expect 'Base.v has changed meanwhile' log
expect asimpl p/Windows.v

echo 'A signal leaves the project untouched.'
make_project
snapshot p >before
mkfifo started
echo "echo >'$PWD/started'; exec sleep 60" >act
PATH="$PWD/bin:$PATH" as-apply adopt -q -j 1 p --write >out 2>log &
read -r _ <started
kill -TERM $!
status 143 wait $!
snapshot p | diff before -
[ ! -s out ] || fail 'A patch was printed.'

echo 'Mistakes are named.'
status 1 as-apply adopt --only Missing.v p 2>log
expect 'Missing.v: the project has no such source' log
status 1 as-apply adopt bin 2>log
expect 'has no _CoqProject' log
echo 'Check nothing.' >p/Base.v
status 1 as-apply adopt p 2>log
expect 'does not build as it is.* Base.v fails' log
expect 'nothing was not found' log
[ -z "$(ls tmp)" ] || fail 'A temporary folder was left.'
