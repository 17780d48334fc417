#!/bin/sh
# The asimpl of gen --drop-in stops where autosubst-ocaml's does, which contracts no unscoped cons.
as-apply gen --drop-in "$ROOT/docs/tutorial.sig" -o Syntax.v
cat >Stops.v <<'END'
Require Import core unscoped Syntax.
Goal forall (P : tm -> Prop) s, P (subst_tm (scons (var_tm 0) var_tm) (ren_tm (upRen_tm_tm shift) s)).
Proof.
  intros. asimpl.
  lazymatch goal with |- P (subst_tm (scons (var_tm 0) (funcomp var_tm shift)) s) => idtac end.
Abort.
Goal forall (P : tm -> Prop) s, P (ren_tm (scons var_zero shift) s).
Proof. intros. asimpl. lazymatch goal with |- P (ren_tm (scons 0 shift) s) => idtac end. Abort.
END
for file in core unscoped Syntax Stops; do $ROCQ_COMPILE -q -R . '' $file.v; done
