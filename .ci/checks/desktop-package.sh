#!/bin/sh
# Builds the .deb and the archive, installs the .deb on this computer, uses it as an ordinary user, and removes it.
set -eu

if dpkg-query -W -f '${Status}' yardmaster 2>/dev/null | grep -q 'ok installed'; then
  echo 'Yardmaster is installed on this computer, and this check would remove it.'
  exit 1
fi
work=$(mktemp -d)
trap 'dpkg --purge yardmaster >/dev/null 2>&1; rm -rf "$work"' EXIT
trap 'exit 1' INT TERM

npm run --silent dist -- -c.directories.output="$work" >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }
PACKAGES=$work NO_SKIPS=1 npx vitest run --config .ci/package/vitest.config.ts
