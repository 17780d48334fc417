# shellcheck shell=sh disable=SC2034
# Sourced by the other scripts: where things are, and which Rocq this is.

root=$(cd "$(dirname "$0")/.." && pwd)
case ${BUILD:=_build} in
  /*) build=$BUILD ;;
  *) build=$root/$BUILD ;;
esac
stage=$build/stage
package=$stage/lib/as-apply
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")

die() {
  printf '%s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# Quotes a word for the shell.
quote() { printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")"; }

# The program of the installation that comes first on PATH, whichever of the two names it has.
rocq_program=$(
  set -f && IFS=:
  for folder in $PATH; do
    for file in "${folder:-.}/rocq" "${folder:-.}/coqc"; do
      if [ -f "$file" ] && [ -x "$file" ]; then printf '%s' "$file" && exit; fi
    done
  done
)

# Rocq 9 has one command, where Coq has one for each tool.
if [ "${rocq_program##*/}" = rocq ]; then
  compiler='rocq compile' rocq_path=ROCQPATH ltac_library=rocq-runtime.plugins.ltac
  rocq_makefile() { rocq makefile "$@"; }
else
  compiler=coqc rocq_path=COQPATH ltac_library=coq-core.plugins.ltac
  rocq_makefile() { coq_makefile "$@"; }
fi
rocq_compile() { $compiler "$@"; }

# One test serves every version, so it says `From Coq` where Rocq 9 would rather read `From Stdlib`.
test_warnings=-unknown-warning,-deprecated-from-Coq,-missing-proof-command

# These scripts start from the real library, and not from the view of it that scripts/hide-installed gives.
case ${ROCQLIB:-} in "$build"/views/*)
  COQLIB=$(cat "$ROCQLIB/.original") ROCQLIB=$COQLIB
  export COQLIB ROCQLIB
  ;;
esac

rocq_version() { rocq_compile -print-version | sed 's/^\([0-9]*\.[0-9]*\).*/\1/'; }

# Copies a file only if it differs, so that make rebuilds no more than it must.
update() { cmp -s "$1" "$2" || cp "$1" "$2"; }

# Puts a file in place in one step, since a running Rocq or JVM may have the old one open.
publish() { cp -p "$1" "$2.new" && mv -f "$2.new" "$2"; }

# Runs a command, and shows its output only if it fails.
quietly() {
  quiet_output=$("$@" 2>&1) || {
    printf '%s\n' "$quiet_output" >&2
    return 1
  }
}

# Writes a command that starts the engine in the given folder.
write_command() {
  printf '#!/bin/sh\nexec %s "$@"\n' "$(quote "$1/as-apply")" >"$2"
  chmod 755 "$2"
}

forget_classes() { rm -f "$1/classes.aot" "$1/classes.jsa"; }

# Saves the classes that the engine in this folder loads for its recorded conversation, which
# shortens its start: in an ahead-of-time cache from Java 25, and else in a class archive.
# The JVM ignores either if it does not fit.
archive_classes() {
  forget_classes "$1"
  [ -f "$1/warm-up.txt" ] || return 0
  archive_as "$1" aot AOTCacheOutput || archive_as "$1" jsa ArchiveClassesAtExit || true
}

archive_as() (
  cd "$1" && rm -f classes.new &&
    AS_APPLY_JAVA_OPTS=-XX:$3=classes.new "$1/as-apply" serve <warm-up.txt >/dev/null 2>&1 &&
    [ -f classes.new ] && mv -f classes.new "classes.$2"
)
