#!/bin/sh
# Each case study is replayed, and its dumps give the same answers with no Rocq on the PATH.
for study in cbpv mltt poplmark poplmark-reloaded; do
  "$ROOT/scripts/replay-example" "$ROOT/examples/$study"
done
