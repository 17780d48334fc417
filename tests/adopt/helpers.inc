# shellcheck shell=sh
fail() { echo "$*" >&2 && exit 1; }
expect() { grep -q -- "$1" "$2" || { cat "$2" && fail "Expected: $1"; }; }
status() {
  expected=$1 got=0
  shift
  "$@" || got=$?
  [ "$got" = "$expected" ] || fail "Exit code $got"
}
snapshot() { find "$1" -type f -exec cksum {} + -o -print | sort; }

mkdir tmp
export AS_APPLY_JAVA_OPTS="-Djava.io.tmpdir=$PWD/tmp"
