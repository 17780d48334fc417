#!/bin/sh
# The engine starts on machines that are set up in unusual ways, and writes nothing but its answers.
. "$ROOT/tests/plugin/helpers.inc"

greets() {
  echo '(hello 1)' | "$@" as-apply serve >said 2>complaints || fail "$*: $(cat said complaints)"
  [ "$(cut -c 1-8 said)" = '(hello 1' ] || fail "$*: $(cat said complaints)"
}
solves() {
  "$@" as-apply solve "$ROOT/tests/syntax/lambda.sig" '?s[σ] = t[σ]' >said 2>&1 || fail "$*: $(cat said)"
  grep -qF '?s[σ]' said || fail "$*: $(cat said)"
}

echo "The user's own options."
echo '-XX:+UseParallelGC -Xshare:off -Xmx24m' >options
greets env JAVA_TOOL_OPTIONS='-Xshare:off -XX:+UseG1GC'
greets env JDK_JAVA_OPTIONS=@options
greets env _JAVA_OPTIONS='-verbose:gc -Xmx24m -Xshare:auto'
greets env AS_APPLY_JAVA_OPTS='-Xlog:gc -XX:+PrintCompilation -XX:SharedArchiveFile=missing.jsa'

echo 'Locales that are not installed.'
solves env -u LC_ALL -u LC_CTYPE LANG=xx_XX.UTF-8
solves env -u LC_ALL LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8
solves env LC_ALL=C

echo 'An address space of 2 GB, where the system can set one.'
# shellcheck disable=SC3045
limited() (ulimit -v 2000000 && exec "$@")
limited true 2>/dev/null || exit 0
solves limited
greets limited env JAVA_TOOL_OPTIONS='-XX:+UseParallelGC -Xms64m'
limited as-apply serve <"$(ocamlfind query as-apply)/engine/warm-up.txt" >said
grep -q '^(hello' said || fail "$(cat said)"
[ "$(wc -l <said)" -gt 10 ] || fail "$(cat said)"
