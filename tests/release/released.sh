#!/bin/sh
# Syntax that a release generated, and proofs written against it, still compile. Nobody edits them.
command -v rocq >/dev/null && depend='rocq dep' || depend=coqdep
for release in "$ROOT"/tests/release/*/; do
  mkdir project
  cp "$release"*.v project
  cd project || exit
  for file in $($depend -Q . '' -sort ./*.v); do
    $ROCQ_COMPILE -q -noglob "$file"
  done
  for file in ./*.v; do [ -f "${file}o" ]; done
  cd .. && rm -r project
done
