#!/bin/sh
# Each link in the manual leads to a file and a heading that exist, and the README lists every page.
set -eu

anchors() { sed -n 's/^##* //p' "$1" | tr '[:upper:]' '[:lower:]' | sed 's/[^a-z0-9_ -]//g; s/ /-/g'; }

# shellcheck disable=SC2016
for page in "$ROOT"/*.md "$ROOT"/docs/*.md "$ROOT"/examples/*/README.md; do
  sed '/^```/,/^```/d' "$page" | grep -o '\]([A-Za-z0-9_./#-]*)' | sed 's/^](//; s/)$//' | while read -r link; do
    file=${link%%#*}
    [ -n "$file" ] && file=${page%/*}/$file || file=$page
    if [ ! -e "$file" ]; then
      echo "$page: there is no file for $link"
    elif [ "$link" != "${link#*#}" ] && ! anchors "$file" | grep -qxF -e "${link#*#}"; then
      echo "$page: there is no heading for $link"
    fi
  done
done >broken

for page in "$ROOT"/docs/*.md "$ROOT"/docs/*.v; do
  grep -qF "(docs/${page##*/})" "$ROOT/README.md" || echo "The README does not list $page"
done >>broken

cat broken
[ ! -s broken ]
