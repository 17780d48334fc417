# shellcheck shell=bash disable=SC2154
files() {
  local TIMEFORMAT=%R file hello rounds=21 round
  echo "Whole files, in milliseconds (medians of $rounds rounds)"
  sed 's/clear H. as_apply @beta/exact H/' Single.v >Loaded.v
  sed '/^From AsApply/d' Loaded.v >Plain.v
  rm -f ./*.seconds
  for ((round = 0; round < rounds; round++)); do
    for file in Plain Loaded Single; do { time rocq_compile -q $file.v 2>&3; } 3>&2 2>>$file.seconds; done
  done
  for file in Plain Loaded Single; do median $file.seconds; done | xargs |
    awk '{ printf "exact %d, loading the library %+d, one call %+d more\n", 1000 * $1, 1000 * ($2 - $1), 1000 * ($3 - $2) }'
  # The input stays open until the warm-up is long over.
  TIMEFORMAT='%U %S'
  for hello in '(hello 1)' '(hello 1 (warm-up))'; do
    { time { echo "$hello" && sleep 6; } | as-apply serve >/dev/null; } 2>&1
  done | xargs | awk '{ printf "CPU time of an early start %d, with the whole warm-up %d\n", 1000 * ($1 + $2), 1000 * ($3 + $4) }'
}
