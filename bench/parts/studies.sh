# shellcheck shell=bash disable=SC2154
# Which setting goes first alternates, so that a drift of the machine's speed cancels out.
studies() {
  local TIMEFORMAT=%R rounds=5 round study early
  echo "make -j2 of the case studies, in seconds (medians of $rounds rounds)"
  printf '%-18s %8s %8s %6s\n' study early late ratio
  for study in cbpv mltt poplmark poplmark-reloaded; do
    quietly "$root/scripts/build-example" "$root/examples/$study"
    rm -f ./*.seconds
    for ((round = 0; round < rounds; round++)); do
      for early in $((round % 2)) $((1 - round % 2)); do
        find "$build/examples/$study" -name '*.vo' -delete
        { time AS_APPLY_EARLY_START=$early quietly make -j2 -C "$build/examples/$study" -f RocqMakefile 2>&3; } 3>&2 2>>$early.seconds
      done
    done
    echo "$study $(median 1.seconds) $(median 0.seconds)"
  done | awk '
    function row(name, a, b) { printf "%-18s %8.2f %8.2f %6.2f\n", name, a, b, a / b }
    { row($1, $2, $3); early += $2; late += $3 }
    END { row("all", early, late) }'
}
