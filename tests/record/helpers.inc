# shellcheck shell=sh
# Shared by the tests of recorded answers.
. "$ROOT/tests/plugin/helpers.inc"

# Runs a command where no engine is to be found.
without_engine() (
  export AS_APPLY_ENGINE=/nowhere
  "$@"
)

# Makes the plugin use the real engine, and run this Perl on each message that starts a call.
on_each_call() {
  printf '%s\n' '$| = 1;' "while (<STDIN>) { if (/^\\(call /) { $1 } print }" >tap.pl
  printf '#!/bin/sh\nperl "%s/tap.pl" | as-apply "$@"\n' "$PWD" >tap
  chmod +x tap
  export AS_APPLY_ENGINE="$PWD/tap"
}

# Runs this Perl on each line of a file of answers, without its digest, and gives the line a new one.
forge() {
  perl -MDigest::MD5=md5_hex -i -ple 'BEGIN { srand($ENV{SEED} // 1) } s/^\w{12} // or next; '"$1"'; $_ = substr(md5_hex($_), 0, 12) . " $_"' "$2"
}

# Copies the frozen project, and compiles its syntax.
copy_frozen() {
  cp "$ROOT"/tests/record/frozen/* .
  compile_frozen Syntax
}

compile_frozen() { $ROCQ_COMPILE -q -w -unknown-warning,-deprecated-from-Coq -R . Frozen "$1.v"; }

make_makefile() {
  case $ROCQ_COMPILE in
    coqc) coq_makefile -f _CoqProject -o Makefile ;;
    *) rocq makefile -f _CoqProject -o Makefile ;;
  esac
}
