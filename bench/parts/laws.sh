# shellcheck shell=bash disable=SC2154
laws() {
  echo 'A call through a registered law, in milliseconds'
  printf '%s\n' 'tm : Type' 'app : tm -> tm -> tm' 'lam : (bind tm in tm) -> tm' | as-apply gen - -f -o Lambda.v
  rocq_compile -q Lambda.v
  rocq_compile -q Frames.v | awk '
    $1 == "Tactic" { millis[$3] = 100 * $6 }
    END { printf "through the law %.1f, by the σ-laws alone %.1f, ratio %.1f\n", millis["through"], millis["plain"], millis["through"] / millis["plain"] }'
}
