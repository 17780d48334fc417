#!/bin/sh
# The check of a page refuses a message or a command's output that is quoted wrongly.
. "$ROOT/tests/plugin/helpers.inc"

check() {
  rm -rf page && mkdir page
  printf '%s\n' "$@" >page/page.md
  (cd page && "$ROOT/scripts/test-page" page.md)
}

fence='```'
quoting() { check "${fence}coq" 'Goal True. idtac "one two three". Abort.' "$fence" "${fence}output" "$@" "$fence"; }
quoting 'one …' 'three'
fails_with 'was not printed' quoting 'one three'
fails_with 'was not printed' quoting 'three' '' 'one'

check "${fence}console" '$ echo one' 'one' "$fence"
fails_with 'was not printed' check "${fence}console" '$ echo one' '$ echo two' 'one' "$fence"
fails_with 'oops' check "${fence}console" '$ echo oops && false' "$fence"
