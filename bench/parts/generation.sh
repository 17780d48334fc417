# shellcheck shell=bash disable=SC2154
generation() {
  local TIMEFORMAT='%U %S' mode round rounds=3
  echo "A signature of 5 sorts and 60 constructors, in seconds of processor time (medians of $rounds rounds)"
  # Each sort binds itself, and mentions the one before it.
  awk 'BEGIN {
    for (s = 0; s < 5; s++) print "sort" s " : Type"
    for (s = 0; s < 5; s++) for (c = 0; c < 12; c++)
      printf "c%d_%d : sort%d -> %s -> sort%d\n",
        s, c, s ? s - 1 : 0, c % 3 ? "sort" s : "(bind sort" s " in sort" s ")", s
  }' >large.sig
  seconds() { { time "$@" 2>&3; } 3>&2 2>&1 | awk '{ print $1 + $2 }'; }
  for mode in unscoped scoped; do
    rm -f ./*.seconds
    for ((round = 0; round < rounds; round++)); do
      seconds as-apply gen -f --$mode large.sig -o Large.v >>gen.seconds
      seconds rocq_compile -q Large.v >>compile.seconds
    done
    echo "$mode: generating $(median gen.seconds), compiling $(median compile.seconds)"
  done
}
