// `npm run dist` packages the desktop application for this system. Its arguments go on to electron-builder.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { makeArchive, makeDeb } from './linux/packages.js'

const given = process.argv.slice(2)
const output =
  given.map((word) => /^-(?:c|-config)\.directories\.output=(.+)/.exec(word)?.[1]).findLast(Boolean) ?? 'dist'

function chosenElectron() {
  const folder = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (!folder || given.some((word) => word.includes('.electronDist'))) return []
  return [`-c.electronDist=${folder}`, `-c.electronVersion=${readFileSync(join(folder, 'version'), 'utf8').trim()}`]
}

const builder = createRequire(import.meta.url).resolve('electron-builder/cli.js')
const { status } = spawnSync(process.execPath, [builder, '--publish=never', ...chosenElectron(), ...given], {
  stdio: 'inherit',
})
if (status !== 0) process.exit(status ?? 1)

if (process.platform === 'linux' && !given.some((word) => /^--(dir|win|mac)/.test(word))) {
  const unpacked = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
  console.log(makeArchive(unpacked, output))
  if (spawnSync('dpkg-deb', ['--version']).error) console.error('No .deb was made, since dpkg-deb is not installed.')
  else console.log(makeDeb(unpacked, output))
}
