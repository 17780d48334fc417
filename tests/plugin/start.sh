#!/bin/sh
# The engine's first calls link no generated method of a record, which would slow its start.
. "$ROOT/tests/plugin/helpers.inc"

cp "$ROOT"/scripts/warm-up/* .
as-apply gen --scoped warm-up.sig -o Syntax.v
compile Syntax
AS_APPLY_DUMP='' AS_APPLY_JAVA_OPTS=-Xlog:class+load:file=classes.log compile WarmUp
grep -q asapply.rocq.prove.Prover classes.log
if grep java.lang.runtime.ObjectMethods classes.log; then exit 1; fi
