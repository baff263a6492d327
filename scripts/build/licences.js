import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PDF_FONTS } from './fonts.js'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

/** The packages that ship: those that run in the core, those bundled into the screens, and the fonts. */
function shippedFolders(bundle) {
  const { packages } = readJson('package-lock.json')
  const running = Object.keys(packages).filter((path) => path && !packages[path].dev && !packages[path].optional)
  const bundled = Object.values(bundle)
    .flatMap(({ moduleIds = [] }) => moduleIds)
    .flatMap((id) => id.replaceAll('\\', '/').match(/node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [])
  const others = ['electron', ...Object.keys(PDF_FONTS)].map((name) => `node_modules/${name}`)
  return [...new Set([...running, ...bundled, ...others])].filter((folder) => existsSync(folder)).sort()
}

function section(folder) {
  const { name, version, license = 'see the text' } = readJson(join(folder, 'package.json'))
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => `~~~~~~~~\n${readFileSync(join(folder, entry.name), 'utf8').trim()}\n~~~~~~~~`)
  return [`## ${name} ${version}`, `Licence: ${license.type ?? license}`, ...texts].join('\n\n')
}

/** The manual's page of licences, as Markdown. */
export function licencesPage(bundle) {
  const intro =
    'Yardmaster is built from the packages below. In the desktop application, the licences of Chromium and its parts ' +
    'are in `LICENSES.chromium.html`, in the folder of the program.'
  return ['# Licences', intro, section('.'), ...shippedFolders(bundle).map(section)].join('\n\n')
}
