// Records what a release stores and answers: npm exec -- node test/release/record.js BUILT_CHECKOUT
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { Product } from './product.js'
import * as ask from './questions.js'
import { workShift } from './work-shift.js'

const checkout = resolve(process.argv[2])
const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'))
const recording = join(import.meta.dirname, 'recordings', version)
const scratch = mkdtempSync(join(tmpdir(), 'yardmaster-'))
const [worked, opened] = [join(scratch, 'worked'), join(scratch, 'opened')]

const onTheDay = new Product(checkout, {
  NODE_OPTIONS: `--import ${new URL('shifted-clock.js', import.meta.url)}`,
  CLOCK_SHIFT_MS: String(Date.parse(`${ask.DAY}T06:00:00Z`) - Date.now()),
})
const key = await workShift(onTheDay, worked)
cpSync(worked, opened, { recursive: true })

const product = new Product(checkout)
const answers = {
  key,
  flags: ask.flags(product),
  plans: ask.plans(product),
  conversions: ask.conversions(product),
  simulations: ask.simulations(product),
  exported: await ask.exported(product, opened),
  ...(await product.serving(['--data', opened], async (client) => ({
    stored: await ask.stored(client, key),
    taskApi: await ask.taskApi(client, key),
  }))),
  messageCodes: await ask.messageCodes(checkout, (path) => import(pathToFileURL(path))),
}

mkdirSync(recording, { recursive: true })
writeFileSync(join(recording, 'yardmaster.db.gz'), gzipSync(readFileSync(join(worked, 'yardmaster.db'))))
const entries = Object.entries(answers).map(([name, answer]) => `"${name}": ${JSON.stringify(answer)}`)
writeFileSync(join(recording, 'answers.json'), `{\n${entries.join(',\n')}\n}\n`)
rmSync(scratch, { recursive: true })
