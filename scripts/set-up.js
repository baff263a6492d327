// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work after a clone.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const BUILD_STAMP = 'out/.built'
const BUILD_INPUTS = [
  'src',
  'encodings',
  'resources',
  'scripts/build',
  'docs',
  'README.md',
  'package.json',
  'electron.vite.config.ts',
]

function lastChange(path) {
  if (!existsSync(path)) return 0
  const stat = statSync(path)
  if (!stat.isDirectory()) return stat.mtimeMs
  return Math.max(stat.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))))
}

function npm(command) {
  // Through a shell, since npm is a .cmd file on Windows; its output goes to standard error to keep ours clean.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}

// `prepare` runs inside an install, and must not start another.
const mayInstall = process.env.npm_lifecycle_event !== 'prepare'
if (mayInstall && lastChange('node_modules/.package-lock.json') < lastChange('package-lock.json')) {
  console.error('Installing packages…')
  npm(`${existsSync('node_modules') ? 'install --no-save' : 'ci'} --include=dev --include=optional --loglevel=error`)
}
if (lastChange(BUILD_STAMP) < Math.max(...BUILD_INPUTS.map(lastChange))) {
  console.error('Building…')
  npm('run --silent build')
  writeFileSync(BUILD_STAMP, '')
}
