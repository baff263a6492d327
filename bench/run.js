// `npm run bench -- [SUITE…] [--quick] [--cases FOLDER]` prints the sections of docs/performance.md.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus, totalmem } from 'node:os'
import { basename, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { build } from 'vite'

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false }, cases: { type: 'string' } },
  allowPositionals: true,
})
const known = readdirSync('bench/suites').map((file) => basename(file, '.ts'))
const unknown = positionals.filter((name) => !known.includes(name))
if (unknown.length) {
  console.error(`Unknown suite ${unknown.join(', ')}. There are: ${known.join(', ')}.`)
  process.exit(1)
}
const suites = positionals.length ? positionals : known

// Suites are bundled like the product and each runs in a fresh process, so that none inherits another's heap.
await build({
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: { '@shared': resolve('src/shared'), '@main': resolve('src/main') } },
  build: {
    ssr: true,
    outDir: 'out/bench',
    rolldownOptions: { input: Object.fromEntries(suites.map((name) => [name, `bench/suites/${name}.ts`])) },
  },
})

const memory = Math.round(totalmem() / 2 ** 30)
console.log(`Measured on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${memory} GB, Node ${process.version}.\n`)
for (const name of suites) {
  const { status } = spawnSync(
    process.execPath,
    ['--expose-gc', 'bench/run-suite.js', `../out/bench/${name}.js`, JSON.stringify(values)],
    { stdio: 'inherit' },
  )
  if (status !== 0) process.exitCode = 1
}
