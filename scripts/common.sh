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

# Rocq 9 has one command, where Coq has one for each tool.
if has rocq; then
  rocq_compile() { rocq compile "$@"; }
  rocq_makefile() { rocq makefile "$@"; }
  rocq_path=ROCQPATH ltac_library=rocq-runtime.plugins.ltac
else
  rocq_compile() { coqc "$@"; }
  rocq_makefile() { coq_makefile "$@"; }
  rocq_path=COQPATH ltac_library=coq-core.plugins.ltac
fi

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
