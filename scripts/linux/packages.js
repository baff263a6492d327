// Makes the .deb and the portable archive with Debian's own tools, since electron-builder's would have to be downloaded.
import { execFileSync } from 'node:child_process'
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const { version, author, description } = JSON.parse(readFileSync('package.json', 'utf8'))
const ARCHITECTURE = { x64: 'amd64', arm64: 'arm64' }[process.arch]
const INSTALLED = 'opt/Yardmaster'

/** What Electron links against or loads. Newer systems provide the names without `t64` too. */
const DEPENDS = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2t64 | libasound2', 'libudev1', 'libnotify4']

const run = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })

const control = (kilobytes) => `Package: yardmaster
Version: ${version}
Architecture: ${ARCHITECTURE}
Maintainer: ${author}
Installed-Size: ${kilobytes}
Depends: ${DEPENDS.join(', ')}
Recommends: dbus-bin | dbus, xdg-utils
Section: misc
Priority: optional
Description: dispatch console for transport robots
 ${description}.
`

export function makeArchive(unpacked, output) {
  const name = `yardmaster-${version}-linux-${process.arch}`
  const path = join(output, `${name}.tar.gz`)
  const asAnyUser = ['--owner=0', '--group=0', '--mode=u=rwX,go=rX']
  run('tar', '-czf', path, ...asAnyUser, `--transform=s,^\\.,${name},S`, '-C', unpacked, '.')
  return path
}

export function makeDeb(unpacked, output) {
  const root = join(output, 'deb')
  const place = (path) => {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    return join(root, path)
  }
  rmSync(root, { recursive: true, force: true })
  cpSync(unpacked, place(INSTALLED), { recursive: true, verbatimSymlinks: true })
  symlinkSync(`/${INSTALLED}/yardmaster`, place('usr/bin/yardmaster'))
  cpSync('scripts/linux/yardmaster.desktop', place('usr/share/applications/yardmaster.desktop'))
  cpSync('src/renderer/shell/logo.svg', place('usr/share/icons/hicolor/scalable/apps/yardmaster.svg'))
  cpSync('resources/icon.png', place('usr/share/pixmaps/yardmaster.png'))
  cpSync('LICENSE', place('usr/share/doc/yardmaster/copyright'))
  writeFileSync(place('DEBIAN/control'), control(Number.parseInt(run('du', '-sk', root))))
  run('chmod', '-R', 'u=rwX,go=rX', root)
  // Where users may not make namespaces, as on Ubuntu 24.04, Chromium's sandbox needs this helper to run as root.
  chmodSync(join(root, INSTALLED, 'chrome-sandbox'), 0o4755)

  const path = join(output, `yardmaster_${version}_${ARCHITECTURE}.deb`)
  run('dpkg-deb', '--root-owner-group', '-Zgzip', '-z6', '--build', root, path)
  rmSync(root, { recursive: true })
  return path
}
