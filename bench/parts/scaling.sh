# shellcheck shell=bash disable=SC2154
scaling() {
  echo 'Growing goals'
  awk -f "$bench/scaling-goals.awk" >Scaling.v
  AS_APPLY_ENGINE=$bench/tap rocq_compile -q Scaling.v >scaling.txt
  awk -f "$bench/scaling.awk" replies.txt scaling.txt
}
