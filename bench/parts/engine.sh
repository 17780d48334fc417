# shellcheck shell=bash disable=SC2154
engine() {
  local study folders=
  echo "The engine alone, on all of a case study's calls"
  for study in mltt poplmark; do
    quietly as-apply replay --dump "$study" "$root/examples/$study"
    echo "$study: $(cat "$study"/* | grep -c '') calls of the engine"
    folders=$folders,$study
  done
  # The linters leave classes there that have no harness.
  rm -rf "$bench/target"
  (cd "$root" && quietly mvn -B -Pbench -Dmaven.test.skip=true package)
  java -cp "$bench/target/as-apply-bench.jar:$bench/target/lib/*" org.openjdk.jmh.Main \
    -foe true -prof gc -p "folder=${folders#,}" -o jmh.txt || die "$(tail -n 30 jmh.txt)"
  grep -E '^(Benchmark|RecordedCalls\.[a-z]+(:gc.alloc.rate.norm)? )' jmh.txt
}
