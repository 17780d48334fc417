# shellcheck shell=bash disable=SC2154
failing() {
  local tactic
  echo 'Searches that fail, in seconds'
  printf 'tm : Type\nuniv : tm\npi : tm -> (bind tm in tm) -> tm\napp : tm -> tm -> tm\nlam : (bind tm in tm) -> tm\n' >dependent.sig
  as-apply gen dependent.sig -o Dependent.v
  rocq_compile -q Dependent.v
  for tactic in as_auto as_solve; do
    sed "s/as_auto/$tactic/" Failing.v >Timed.v
    rocq_compile -q Timed.v | sed -n 's/^Tactic call ran for \([0-9.]*\) secs.*/\1/p' >failing.seconds
    echo "$tactic: median $(median failing.seconds), longest $(sort -g failing.seconds | tail -1), of $(wc -l <failing.seconds)"
  done
}
