#!/bin/sh
# The build and the doctor take the Rocq that comes first on PATH, whichever name it has.
. "$ROOT/tests/plugin/helpers.inc"

mkdir old new
printf '#!/bin/sh\necho 8.12.0 4.14.2\n' >old/coqc
printf '#!/bin/sh\necho 8.13.0 4.14.2\n' >new/rocq
chmod +x old/coqc new/rocq

# Usage: takes VERSION FOLDERS
takes() {
  fails_with "found version '$1'" env PATH="$2:$PATH" BUILD="$PWD/build" "$ROOT/scripts/build-plugin"
  fails_with "$1.0 is not supported" env PATH="$2:$PATH" as-apply doctor
}
takes 8.12 "$PWD/old:$PWD/new"
takes 8.13 "$PWD/new:$PWD/old"
