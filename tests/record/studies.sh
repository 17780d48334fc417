#!/bin/sh
# Each case study is recorded, and builds elsewhere with no engine. After an edit of one lemma, only
# the calls of that lemma reach the engine.
. "$ROOT/tests/record/helpers.inc"

for project in "$ROOT"/examples/*/_CoqProject; do
  study=$(basename "$(dirname "$project")")
  echo "$study"
  cp -R "$ROOT/examples/$study" "$study"
  as-apply record "$study" >said 2>&1 || fail "$(cat said)"
  if grep -lE '%2F[A-Za-z0-9_.-]+%2F|\.v\b' "$study"/*.as-answers; then fail 'These hold a path.'; fi

  moved=$PWD/moved/$study
  mkdir -p moved && mv "$study" "$moved"
  (cd "$moved" && sed -n 's/^# as-apply gen //p' _CoqProject | xargs -r -L 1 as-apply gen -f && make_makefile)
  build() { make -s -C "$moved" "$@" >said 2>&1 || fail "$(cat said)"; }
  (record_engines /nowhere && build && engines_started 0) || fail 'The recorded build wanted an engine.'
  if grep -A 2 'as-answers' said; then exit 1; fi

  # The first proof of a file with answers gets a new hypothesis, and its lines move.
  source=$(for answers in "$moved"/*.as-answers; do grep -l 'Proof\.' "${answers%.as-answers}.v" || true; done | tail -n 1)
  perl -0777 -i -pe 's/\bProof\.(.*?\b(?:Qed|Defined)\.)/Proof.
    Redirect "begun" Check I.
    assert (edited : forall n : nat, n = n) by (intro; as_reflexivity).$1
    Redirect "ended" Check I./s' "$source"
  : >calls
  (
    on_each_call "open my \$log, '>>', '$PWD/calls'; print \$log -e 'begun.out' && !-e 'ended.out' ? qq(inside\n) : qq(outside\n);"
    build "$(basename "$source")o"
  )
  [ "$(sort -u calls)" = inside ] || fail "The engine got these calls: $(sort calls | uniq -c)"
done
