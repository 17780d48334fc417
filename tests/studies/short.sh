#!/bin/sh
# The short solution of POPLMark has at most 170 lines of code, and no line over 100 characters.
set -eu

cd "$ROOT/examples/poplmark-short"
perl -CSD -0777 -ne '
  $long += grep { length > 100 } split /\n/;
  s/\(\*.*?\*\)//gs;
  s/^--.*//mg;
  $lines += grep { /\S/ } split /\n/;
  END { print "$lines lines of code, and $long lines that are too long\n"; exit($lines > 170 || $long > 0 ? 1 : 0) }
' ./*.sig ./*.v
