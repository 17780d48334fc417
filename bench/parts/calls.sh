# shellcheck shell=bash disable=SC2154
calls() {
  echo 'Warm calls, in microseconds'
  rocq_compile -q Calls.v >calls.txt 2>&1 || die "$(tail calls.txt)"
  awk -f "$bench/calls.awk" calls.txt
}
