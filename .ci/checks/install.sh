#!/bin/sh
# Installs the package outside the checkout, from its tarball and from a git URL, and has each installation solve,
# serve and export under the oldest Node that is supported and under the bundled one.
set -eu

checkout=$PWD
work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server" 2>/dev/null; rm -rf "$work"' EXIT
cp resources/demo-plant.json "$work/plant.json"

install_in() {
  mkdir "$work/$1"
  (cd "$work/$1" && echo '{}' >package.json && npm install --prefer-offline --no-audit --no-fund --loglevel=error "$2")
}

new_node=$(npx -c 'node -p process.execPath')
old_node=$(command -v node)
case $(node --version) in
  v20.*) ;;
  *)
    install_in node-20 "node-$(node -p 'process.platform + "-" + process.arch')@20"
    old_node=$(echo "$work"/node-20/node_modules/node-*/bin/node)
    ;;
esac

use() {
  echo "$1 under Node $("$2" --version)"
  set -- "$2" "$work/$1/node_modules/.bin/yardmaster"
  "$@" --browser --self-test | tail -n 1 | grep passed
  "$@" solve "$work/plant.json" --json | grep -q '"status":"optimal"'
  rm -rf "$work/data"
  "$@" serve --port 0 --data "$work/data" --scenario "$work/plant.json" --auto-approve >"$work/address" &
  server=$!
  for attempt in $(seq 60); do
    sleep 1
    "$@" export --data "$work/data" --day "$(TZ=Europe/Berlin date +%F)" 2>/dev/null | grep -q ',approved,' && break
    [ "$attempt" -lt 60 ] || { echo 'No approval reached the export.'; exit 1; }
  done
  "$1" -e 'fetch(process.argv[1]).then((page) => page.text()).then(console.log)' "$(grep -o 'http.*' "$work/address")" |
    grep -q '<title>Yardmaster'
  kill "$server"
  wait "$server"
  server=
}

install_in tarball "$work/$(npm pack --loglevel=error --pack-destination "$work" | tail -n 1)"
install_in git "git+file://$checkout#$(git rev-parse HEAD)"
cd "$work"
for installation in tarball git; do
  use "$installation" "$old_node"
  use "$installation" "$new_node"
done
