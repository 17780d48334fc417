# shellcheck shell=bash disable=SC2154
# The engine gets a recorded conversation, and then its last call again and again.
memory() {
  local engine round
  echo 'Resident memory'
  sed 's/as_apply @beta/do 2 assert_succeeds (&); &/' Single.v >Twice.v
  AS_APPLY_ENGINE=$bench/tap rocq_compile -q Twice.v
  sed -n '/^(call 3 /,$p' requests.txt | awk '{ call = call $0 "\n" } END { while (n++ < 20000) printf "%s", call }' >round.txt
  rm -f input output
  mkfifo input output
  as-apply serve <input >output &
  engine=$!
  exec 4>input 5<output
  sed '/^(call 3 /,$d' requests.txt >&4
  for round in 1 2 3 4 5; do
    # The answer to a greeting marks the end of the round.
    { cat round.txt; echo '(hello 1)'; } >&4 &
    [ "$(sed '1!{/^(hello/q;}' <&5 | grep -c '^(result 3 .*(steps')" -eq 20000 ] || die 'Some calls failed.'
    echo "after $((round * 20000)) calls: $(($(ps -o rss= -p "$engine") / 1024)) MB"
  done
  exec 4>&- 5<&-
  wait
}
