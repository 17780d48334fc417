# shellcheck shell=sh disable=SC2034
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
export TMPDIR="$PWD/tmp"

# The language of the dune that is installed, and its stanza for a theory.
case $(dune --version) in
2.* | 3.[0-7].*) language='2.9 coq 0.3' theory=coq.theory ;;
3.[89].* | 3.1?.* | 3.20.*) language='3.8 coq 0.8' theory=coq.theory ;;
*) language='3.21 rocq 0.11' theory=rocq.theory ;;
esac
dune_project() { printf '(lang dune %s)\n(using %s)\n' "${language%% *}" "${language#* }"; }
