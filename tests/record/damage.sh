#!/bin/sh
# Files of answers that are damaged in seeded random ways.
. "$ROOT/tests/record/helpers.inc"

copy_frozen
cp Calls.as-answers sound
warnings() { grep -c 'To mend it' said || true; }
is_calm() { ! grep -i -A 3 'anomaly\|exception\|stack overflow' said || fail "$1"; }

echo 'With the engine, any damage costs one warning.'
damaged() {
  compile_frozen Calls >said 2>&1 || fail "$1: $(cat said)"
  [ "$(warnings)" -eq 1 ] || fail "$1: $(cat said)"
  tr -s ' \n' ' ' <said | grep -qF -e "$1" || fail "Expected '$1' in: $(cat said)"
}
garble() { perl -0777 -pe "BEGIN { srand $1 } $2" sound >Calls.as-answers; }
# shellcheck disable=SC2016
{
  garble 1 'for my $i (1 .. 5) { substr($_, 20 + rand(length() - 30), 1) ^= chr(1 + rand 255) }' && damaged 'has a damaged line'
  garble 2 '$_ = substr $_, 0, 20 + rand(length() - 30)' && damaged 'is cut short'
  garble 3 's/\n/"\n<<<<<<< ours\n"/e' && damaged 'has a damaged line'
  garble 4 '$_ = join "", map { chr rand 256 } 1 .. 5000' && damaged 'is not a file of recorded answers'
  garble 5 's/answers 1/answers 2/' && damaged 'has format 2, and this release reads format 1'
}

echo 'What editors and git do to a text file is no damage.'
# shellcheck disable=SC2016
garble 6 's/\n/ \r\n\r\n/g; $_ = "\xef\xbb\xbf$_"'
without_engine compile_frozen Calls >said 2>&1 || fail "$(cat said)"
[ "$(warnings)" -eq 0 ]

echo 'Nor does a folder, a file that is too large or a line that is too deep end in an anomaly.'
refused() {
  fails_with "$1" without_engine compile_frozen Calls
  is_calm "$1"
  rm -r Calls.as-answers
}
rm Calls.as-answers
mkdir Calls.as-answers && refused 'cannot be read'
perl -e 'open my $file, ">", "Calls.as-answers"; truncate $file, 257 << 20' && refused 'larger than the limit'
# shellcheck disable=SC2016
cp sound Calls.as-answers && forge 's/^(\(answer \w+ )/$1 . "(" x 100000/e' Calls.as-answers && refused 'has a malformed line'

echo 'Forged answers, whose digests are right, prove nothing false and cause no anomaly.'
cat >Lies.v <<'END'
From Frozen Require Import Syntax.
Parameters (P : tm -> Prop) (weaken : forall u, P u -> P u⟨↑⟩).
Lemma true1 s σ : P s[σ] -> P s[σ >> ren_tm ↑]. Proof. intro H. as_apply weaken. exact H. Qed.
Lemma true2 (s t : tm) : (lam s⟨↑⟩⟨↑⟩)[t..] = lam s⟨↑⟩. Proof. as_reflexivity. Qed.
Lemma true3 (s t : tm) : P s⟨↑⟩[t..] -> P s. Proof. intro H. as_simpl in H. exact H. Qed.
Goal forall s σ, P s[σ] -> P s[σ >> ren_tm S] -> P s. Proof. intros s σ H _. try (as_apply weaken; exact H). Fail Qed. Abort.
Goal forall s t : tm, (lam s⟨↑⟩⟨↑⟩)[t..] = lam t⟨↑⟩. Proof. intros. try as_reflexivity. Fail Qed. Abort.
Goal forall s t : tm, P s⟨↑⟩[t..] -> P t. Proof. intros s t H. as_simpl in H. try exact H. Fail Qed. Abort.
END
printf '%s\n' '-R . Frozen' Syntax.v Lies.v >_CoqProject
rm Calls.v
as-apply record . >said 2>&1 || fail "$(cat said)"
mv Lies.as-answers sound

# Each call gets the solution of another, or one in which some numbers, words or parentheses are wrong.
# shellcheck disable=SC2016
lie='BEGIN { open my $file, "<", "sound"; @solved = map { /^\w+ \(answer \w+ (.*steps.*)/ } <$file> }
  if (/^(\(answer \w+ )(.*)/) {
    my ($key, $rest) = ($1, rand() < 0.5 ? $solved[rand @solved] : $2);
    $rest =~ s/\) \w{12}\)/))/g;
    my @words = $rest =~ /[()]|[^ ()]+/g;
    my @numbers = grep { $words[$_] =~ /^\d{1,3}$/ } 0 .. $#words;
    $words[$numbers[rand @numbers]] = int rand 60 for 1 .. (@numbers && rand 3);
    $words[rand @words] = $words[rand @words] if rand() < 0.3;
    $_ = $key . "@words";
  }'
command -v rocq >/dev/null && toplevel='rocq repl' || toplevel=coqtop
for seed in $(seq 1 "${SEEDS:-12}"); do
  cp sound Lies.as-answers
  SEED=$seed forge "$lie" Lies.as-answers
  # A toplevel goes on after an error. Each sentence has a line, since an error discards the rest of its own.
  perl -pe 's/\. (?=\S)/.\n/g; s/Qed\.$/Qed.\nAbort All./' Lies.v |
    without_engine sh -c "$toplevel -q -R . Frozen -topfile Lies.v" >said 2>&1
  is_calm "With seed $seed."
  if grep -q 'has not failed' said; then fail "With seed $seed, a false goal was proved: $(cat said)"; fi
  cat said >>all
done
grep -q 'Rocq rejects the recorded answer' all || fail 'No forged answer got as far as Rocq.'
