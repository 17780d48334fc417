#!/bin/sh
# The tactic tests give the same results whatever their definitions are called. Each definition gets
# a name that a library uses and the test does not, or a fresh one if it had such a name already.
# They require LambdaScoped, LambdaUnscoped, SystemfScoped, SystemfUnscoped, ValuesScoped,
# ValuesUnscoped, ProcessesScoped, ProcessesUnscoped, LetrecScoped, PluginUnscoped, Derived and Handmade.
library='id shift null scons funcomp var_zero up_ren up lift ids ren subst1 up_one_tm scons_p mmap
  iterate zero_p Subst_one_tm ren1 comp upren shift_p rename idren splice scomp cod_map'

# Replaces each word in the first column of a table by that in the second.
replace() { perl -pe 'BEGIN { open my $table, "<", shift; %to = map { split } <$table> } s/[\w\x27]+/$to{$&} \/\/ $&/ge' "$@"; }

words() { sed -e 's/,default]$/]/' -e '/^File ".*", line [0-9]/d' | tr -s ' \n' '\n' | grep .; }

renamed=0
for test in "$ROOT"/tests/tactics/*.v; do
  # A derived lemma is named after its definition.
  grep -q 'AsApply Derive' "$test" && continue
  file=${test##*/} expected=${test%.v}.out
  [ -f "$expected" ] || expected=/dev/null
  # shellcheck disable=SC2086
  free=$(for name in $library; do grep -qw "$name" "$test" "$expected" || echo "$name"; done)
  sed -nE "s/^ *(Definition|Fixpoint|Let) ([A-Za-z][A-Za-z0-9_]*)[ :].*/\2/p" "$test" | sort -u |
    awk -v free="$(echo "$free" | tr '\n' ' ')" -v taken=" $(echo "$library" | tr '\n' ' ') " '
      BEGIN { count = split(free, name, " ") }
      { print $0, (index(taken, " " $0 " ") || used == count) ? "fresh" NR : name[++used] }' >names
  [ -s names ] || continue
  replace names "$test" >"$file"
  $ROCQ_COMPILE -q -test-mode -noglob -w -unknown-warning,-deprecated-from-Coq -Q "$SYNTAX" Tests "$file" >output 2>&1 ||
    { cat names output && exit 1; }
  if [ -s "$expected" ] && ! ls "${test%.v}".*.out >/dev/null 2>&1; then
    awk '{ print $2, $1 }' names >back
    replace back output | words >actual
    words <"$expected" | diff -u - actual
  fi
  renamed=$((renamed + $(wc -l <names)))
done
[ "$renamed" -ge 50 ]
