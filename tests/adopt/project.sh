#!/bin/sh
# as-apply adopt on a small project.
. "$ROOT/tests/adopt/helpers.inc"

cp -R "$ROOT/tests/adopt/project" 'my project'

echo 'The patch is the expected one.'
as-apply adopt --write 'my project' >adopt.patch 2>log || { cat log && exit 1; }
diff "$ROOT/tests/adopt/project.patch" adopt.patch

echo 'A change that breaks a proof is left out, also where the proof is in another file.'
expect 'Use.v:41: asimpl in must_stay: ' log
expect 'Reduction.v:25: asimpl in fragile: Use.v would not build' log
expect 'asimpl in unfinished: the proof is not finished' log
expect '^Total  *11 of 14  *9 of 9 ' log
expect '^  Reduction.v:9: contract$' log
expect '^  Reduction.v:12: by_search$' log

echo 'The result builds.'
as-apply replay -q 'my project' >listing
expect '^Use.v:.* as_apply weaken  *solved' listing
[ -z "$(ls tmp)" ] || fail 'A temporary folder was left.'
