#!/bin/sh
# What makes the engine's start short.
. "$ROOT/tests/plugin/helpers.inc"

echo "Its first calls link no generated method of a record."
cp "$ROOT"/scripts/warm-up/* .
as-apply gen --scoped warm-up.sig -o Syntax.v
as-apply gen plain.sig -o Plain.v
compile Syntax
compile Plain
AS_APPLY_DUMP='' AS_APPLY_JAVA_OPTS=-Xlog:class+load:file=classes.log compile WarmUp
grep -q asapply.rocq.prove.Prover classes.log
if grep java.lang.runtime.ObjectMethods classes.log; then exit 1; fi

echo 'The conversation with which it warms up is one that it can follow to the end.'
conversation=$(ocamlfind query as-apply)/engine/warm-up.txt
as-apply serve <"$conversation" >replies
if grep '^(error' replies; then exit 1; fi
[ "$(grep -c '^(result' replies)" -eq "$(grep -c '^(call' "$conversation")" ]
[ "$(grep -c '^(result.*(steps' replies)" -ge 10 ]
