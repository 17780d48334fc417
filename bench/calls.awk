# Reads what Calls.v prints, and gives the mean microseconds of each goal's call and its stages.

BEGIN {
  count = split("serialise parse read match write prove type-check", stages)
  printf "%-18s %7s %7s %6s", "goal", "call", "direct", "ratio"
  for (i = 1; i <= count; i++) printf " %10s", stages[i]
  print ""
}

$1 == "goal" { goal = goals[++total] = substr($2, 2, length($2) - 2); repeats = $3 }
$1 == "Tactic" { whole[goal, $3] = 1e6 * $6 / repeats }

sub(/.*\(micros/, "") {
  gsub(/[()]/, "")
  for (i = 1; i < NF; i += 2) { sum[goal, $i] += $(i + 1); samples[goal, $i]++ }
}

END {
  for (g = 1; g <= total; g++) {
    goal = goals[g]
    call = whole[goal, "call"]; direct = whole[goal, "direct"]
    printf "%-18s %7d %7d %6.1f", goal, call, direct, call / direct
    for (i = 1; i <= count; i++) printf " %10d", sum[goal, stages[i]] / samples[goal, stages[i]]
    print ""
  }
}
