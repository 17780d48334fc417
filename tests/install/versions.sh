#!/bin/sh
# What the build and `as-apply doctor` make of each version number, with this Rocq under false names.
. "$ROOT/tests/plugin/helpers.inc"

tool=${ROCQ_COMPILE%% *}
true_version=$($ROCQ_COMPILE -print-version)
mkdir bin
cat >"bin/$tool" <<END
#!/bin/sh
case " \$* " in *' -print-version '*) echo "\$CLAIMED 4.14.2" && exit ;; esac
exec "$(command -v "$tool")" "\$@"
END
chmod +x "bin/$tool"

claiming() {
  claimed=$1 && shift
  env CLAIMED="$claimed" PATH="$PWD/bin:$PATH" BUILD="$PWD/build-$claimed" "$@"
}
says() { grep -qF -e "$1" said || fail "Expected '$1' in: $(cat said)"; }
is_calm() { ! grep -q 'newer than' said || fail "$1 is known, but: $(cat said)"; }

echo 'A version that is too old is refused before anything is built.'
for old in 8.9.1 8.15.2; do
  fails_with "needs Coq 8.16 or later, or Rocq, and found version '${old%.*}'" claiming $old "$ROOT/scripts/build-plugin"
  [ ! -e "build-$old" ]
  fails_with "$old is not supported" claiming $old as-apply doctor
done

echo 'Each known version gets as far as the compiler, with no warning.'
for known in 8.16.1 8.17.1 8.18.0 8.19.2 8.20.1 9.0.1 9.1.1 9.2.0 9.3+rc1; do
  fails_with "does not compile with version $(echo $known | grep -o '^[0-9]*.[0-9]*') of Rocq" claiming $known MAKE=false "$ROOT/scripts/build-plugin"
  is_calm $known
done
for known in 8.17.1 9.3+rc1; do
  claiming $known as-apply doctor >said
  is_calm $known
done

echo 'A newer version gets a warning, and the sources of the newest known.'
for new in 9.4+rc1 10.0.0; do
  fails_with 'Use Rocq 9.3, or a later release of as-apply' claiming $new MAKE=false "$ROOT/scripts/build-plugin"
  says 'is newer than 9.3'
  diff -r build-9.3+rc1/plugin/src "build-$new/plugin/src"
done
claiming 9.4+rc1 as-apply doctor >said
says '9.4+rc1, which is newer than this release knows'

echo "The attempt succeeds if the API is that of the newest known, and else shows the compiler's error."
case $true_version in
  8.* | 9.[012][!0-9]*)
    fails_with 'Error' claiming 9.4+rc1 "$ROOT/scripts/build-plugin"
    says 'Use Rocq 9.3'
    ;;
  *)
    claiming 9.4+rc1 "$ROOT/scripts/build-plugin" 2>said || fail "$(cat said)"
    [ -f build-9.4+rc1/stage/lib/as-apply/as_apply_plugin.cmxs ]
    ;;
esac
says 'Warning: Rocq 9.4 is newer than 9.3'
