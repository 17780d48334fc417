# shellcheck shell=bash disable=SC2154
# Rocq waits for its engine, so the time of a build includes that of the engines.
recorded() {
  local TIMEFORMAT='%U %S' rounds=${ROUNDS:-3} round study way
  echo "Processor time of make -j1 in seconds (medians of $rounds rounds), and sizes in kilobytes"
  printf '%-18s %6s %6s %9s %6s %8s %8s %8s\n' study live late recorded ratio sources answers gzipped
  for study in cbpv handwritten mltt poplmark poplmark-reloaded poplmark-short; do
    rm -rf live recorded ./*.seconds
    quietly "$root/scripts/build-example" "$root/examples/$study"
    cp -R "$build/examples/$study" live
    cp -R live recorded
    quietly as-apply record recorded
    for ((round = 0; round < rounds; round++)); do
      for way in live late recorded; do
        find live recorded -name '*.vo' -delete
        { time build_one_way $way 2>&3; } 3>&2 2>both
        awk '{ print $1 + $2 }' both >>$way.seconds
      done
    done
    echo "$study $(for way in live late recorded; do median $way.seconds; done | xargs)" \
      "$(cat "$root/examples/$study"/*.v | wc -c) $(cat recorded/*.as-answers | wc -c) $(cat recorded/*.as-answers | gzip | wc -c)"
  done | awk '{ printf "%-18s %6.1f %6.1f %9.1f %6.2f %8.0f %8.0f %8.0f\n", $1, $2, $3, $4, $4 / $2, $5 / 1000, $6 / 1000, $7 / 1000 }'
}

build_one_way() {
  case $1 in
    live) quietly make -C live -f RocqMakefile ;;
    late) AS_APPLY_EARLY_START=0 quietly make -C live -f RocqMakefile ;;
    recorded) AS_APPLY_ENGINE=/nowhere quietly make -C recorded -f RocqMakefile ;;
  esac
}
