# Reads the engine's replies to the goals of scaling-goals.awk, and then what Rocq printed.

BEGIN { printf "%-16s %10s %10s %12s   %s\n", "goal", "call ms", "engine ms", "proof nodes", "ratios to the row above" }

NR == FNR {
  if ($1 != "(result") next
  nodes[++replies] = gsub(/\((app|fun|forall|let|match|rel) /, "&")
  sub(/.*\(micros/, "")
  gsub(/[^0-9]+/, " ")
  for (i = 1; i <= NF; i++) micros[replies] += $i
  next
}

$1 == "goal" { kind = $2; size = $3; calls = $4 }

$1 == "Tactic" {
  seen += 2 * calls
  call = 1000 * $6 / calls
  engine = 0
  for (i = seen - calls + 1; i <= seen; i++) engine += micros[i] / 1000 / calls
  printf "%-16s %10.2f %10.2f %12d", kind " " size, call, engine, nodes[seen]
  if (kind == last_kind) printf "   %.1f  %.1f  %.1f", call / last_call, engine / last_engine, nodes[seen] / last_nodes
  print ""
  last_kind = kind; last_call = call; last_engine = engine; last_nodes = nodes[seen]
}

END {
  if (seen != replies) {
    print "Expected " seen " replies, but the engine sent " replies "." >"/dev/stderr"
    exit 1
  }
}
