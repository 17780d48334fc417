# Each line has the setting of the early start, and then in seconds: the answer to a greeting, the
# work before the first call, the first call, calls 21 to 70, and 50 checks of the direct proof.

BEGIN {
  printf "%-12s %6s %6s %6s %6s %9s %7s %6s\n", "early start", "work", "hello", "first", "ratio", "21 to 70", "direct", "ratio"
}

{
  printf "%-12s %6d %6d %6d %6.2f", $1 ? "on" : "off", 1000 * $3, 1000 * $2, 1000 * $4, $4 / $2
  printf " %9.2f %7.2f %6.1f\n", 1000 * $5 / 50, 1000 * $6 / 50, $5 / $6
}
