#!/bin/sh
# Has electron-builder assemble the application for each system around empty stand-ins for Electron's binaries, outside
# the checkout. Each must hold its native module and WebAssembly as real files, and pass the self-test on the stand-in.
set -eu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
node=$(npx -c 'node -p process.execPath')

mkdir -p "$work/electron/resources"
touch "$work/electron/electron" "$work/electron/electron.exe"
mac=$work/electron/Electron.app/Contents
for contents in "$mac" "$mac/Frameworks/Electron Helper.app/Contents"; do
  mkdir -p "$contents/MacOS" "$contents/Resources"
  echo '<?xml version="1.0"?><plist version="1.0"><dict><key>CFBundleName</key><string>Electron</string></dict></plist>' >"$contents/Info.plist"
  touch "$contents/MacOS/$(basename "$(dirname "$contents")" .app)"
done

check() {
  npx electron-builder --dir "$1" "$2" -c.electronDist="$work/electron" -c.directories.output="$work/dist" \
    -c.win.signAndEditExecutable=false -c.mac.identity=null >"$work/log" 2>&1 || { cat "$work/log"; exit 1; }
  app=$work/dist/$3
  for file in "better-sqlite3/prebuilds/$4.node" clingo-wasm/dist/clingo.wasm highs/build/highs.wasm; do
    test -s "$app/node_modules/$file" || { echo "$1: $file is missing"; exit 1; }
  done
  test ! -e "$app/node_modules/node" || { echo "$1: a second Node was packed"; exit 1; }
  echo "$1: $(du -sh "$app" | cut -f1)"
  "$node" test/hosts/electron/launch.js "$app" --self-test
  rm -rf "$work/dist"
}

check --linux --x64 linux-unpacked/resources/app linux-x64
check --win --x64 win-unpacked/resources/app win32-x64
check --mac --arm64 mac-arm64/Yardmaster.app/Contents/Resources/app darwin-arm64
