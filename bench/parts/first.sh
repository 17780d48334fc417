# shellcheck shell=bash disable=SC2154
# Cold.v works for half a second and then makes 70 calls.
first() {
  local TIMEFORMAT=%R rounds=15 round early part work
  echo "A file's first calls, in milliseconds (medians of $rounds rounds)"
  for round in 1 2 3 4 5; do
    AS_APPLY_EARLY_START=0 rocq_compile -q Cold.v | awk '$3 == "work" { print int(500 / $6) }'
  done >paces
  work=$(median paces)
  sed "s/do 1000 (do 1000 idtac)/do $work (do 1000 idtac)/" Cold.v >Paced.v
  rm -f ./*.seconds
  for ((round = 0; round < rounds; round++)); do
    { time as-apply serve <<<'(hello 1)' >/dev/null; } 2>>hello.seconds
    for early in 1 0; do
      AS_APPLY_EARLY_START=$early rocq_compile -q Paced.v |
        awk -v early=$early '$1 == "Tactic" { print $6 >>($3 early ".seconds") }'
    done
  done
  for early in 1 0; do
    echo "$early $(for part in hello {work,first,next,direct}$early; do median "$part.seconds"; done | xargs)"
  done | awk -f "$bench/first.awk"
}
