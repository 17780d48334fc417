#!/bin/sh
# Rocq prints random terms of each kind of generated syntax, and reads each back as the same term.
# So different terms print differently. Only the classes behind the notations may differ.
# as_show shows each too, and two unscoped terms alike only if they are equal modulo σ.
. "$ROOT/tests/plugin/helpers.inc"

export AS_APPLY_EARLY_START=0

# Usage: check NAME SIGNATURE GRAMMAR IMPORTS OPTION...
check() (
  mkdir "$1" && cd "$1" || exit
  signature=$2 grammar=../$3 imports=$4 && shift 4
  case " $* " in *' --scoped '*) scoped=1 ;; *) scoped=0 ;; esac
  as-apply gen "$@" "$ROOT/tests/syntax/$signature" -o Syntax.v
  for module in core unscoped Syntax; do [ ! -f $module.v ] || compile $module; done
  awk -f "$ROOT/tests/generate/random-terms" -v seed="${SEED:-7}" -v count="${COUNT:-60}" -v scoped=$scoped "$grammar" >terms

  {
    echo "$imports Set Printing Width 100000. Set Printing Depth 100000."
    echo 'Parameters (p : nat) (pass : forall {X Y}, (X -> Y) -> X -> Y).'
    awk -v scoped=$scoped '$2 != "=" {
      scopes = $3; gsub(/^|,/, " k_", scopes)
      type = scoped ? "forall {" scopes "}, %s" $1 scopes : "%s" $1
      printf "Parameters (n_%s : nat) (s_%s : " type ").\n", $1, $1, ""
      printf "Parameter x_%s : %s.\n", $1, scoped ? "forall {m}, fin m" : "nat"
      printf "Parameter ξ_%s : forall m n : nat, %s.\n", $1, scoped ? "fin m -> fin n" : "nat -> nat"
      printf "Parameter σ_%s : forall m : nat, " type ".\n", $1, scoped ? "fin m -> " : "nat -> "
    }' "$grammar"
    awk -F '\t' '{ printf "Definition t%d : %s := %s.\n", NR, $1, $2 }' terms
    awk '{ printf "Goal True. Proof. let t := eval cbv delta [t%d] in t%d in idtac t. Abort.\n", NR, NR }' terms
  } >Terms.v
  compile Terms >printed
  [ "$(wc -l <printed)" -eq "$(wc -l <terms)" ] || fail "Expected a line for each term: $(cat printed)"

  {
    echo "$imports Require Import Terms. Set Warnings \"+parsing\"."
    awk -F '\t' 'NR == FNR { type[NR] = $1; next } {
      printf "Definition u%d : %s := %s.\n", FNR, type[FNR], $0
      printf "Goal t%d = u%d. Proof. unfold t%d, u%d. auto_unfold. ", FNR, FNR, FNR, FNR
      print "lazymatch goal with |- ?t = ?u => constr_eq t u end. Abort."
    }' terms printed
  } >Back.v
  compile Back

  { echo "$imports Require Import Terms." && awk -F '\t' '{ printf "AsApply Show (%s : %s).\n", $2, $1 }' terms; } >Show.v
  compile Show >shown
  [ "$(wc -l <shown)" -eq "$(wc -l <terms)" ] || fail "Expected a line for each term: $(cat shown)"
  if grep as_gap shown; then fail 'A gap was left open.'; fi
  {
    echo "$imports Require Import Terms."
    paste terms shown | awk -F '\t' '{ key = $1 FS $3 } key in seen {
      printf "Goal t%d = t%d. Proof. unfold t%d, t%d. as_reflexivity. Qed.\n", seen[key], NR, seen[key], NR
    } { seen[key] = NR }'
  } >Alike.v
  [ $scoped = 1 ] || compile Alike
)

cat >lambda <<'END'
tm var_tm tm
tm = app {tm} {tm}
tm = lam {tm +tm}
END
cat >values <<'END'
ty var_ty ty
tm - ty,vl
vl Local ty,vl
ty = arr {ty} {ty}
ty = all {ty +ty}
tm = tapp {tm} {ty}
tm = ret {vl}
tm = open {vl} {tm +ty +vl}
vl = lam {ty} {tm +vl}
vl = tlam {tm +ty}
END
cat >processes <<'END'
chan var_chan chan
proc - chan
proc = new {proc +chan}
proc = send {chan} {chan} {proc}
END
cat >letrec <<'END'
tm var_tm tm
tm = record (cons (1, {tm}) nil) nil
tm = fun_ p {tm +tm *tm}
tm = letrec p (fun _ => {tm *tm}) {tm *tm}
END

plain='Require Import Syntax.'
check values-unscoped values.sig values "$plain" --unscoped
check values-scoped values.sig values "$plain" --scoped
check variadic letrec.scoped.sig letrec "$plain" --scoped
check no-notations processes.sig processes "$plain Import ScopedNotations." --scoped --no-notations
check drop-in lambda.sig lambda 'Require Import core unscoped Syntax. Import UnscopedNotations.' --drop-in
