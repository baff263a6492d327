// What is asked of a release, and of every later version. Each answer is plain JSON.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import readWorkbook from 'read-excel-file/node'
import { extractText } from 'unpdf'

export const DAY = '2026-03-02'

const json = (bytes) => JSON.parse(bytes.toString())
const without = (fields, value) =>
  JSON.parse(JSON.stringify(value, (key, each) => (fields.includes(key) ? undefined : each)))
const lines = (bytes) => bytes.toString().trimEnd().split(/\r?\n/)

/** The names and types of a value's fields, where the value itself may change. A list is known by its first entry. */
export function shapeOf(value) {
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf)
  if (value === null || typeof value !== 'object') return typeof value
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, shapeOf(each)]))
}

/** For each command its flags, and for each flag the values that it offers. */
export function flags(product) {
  const flagsOf = (...command) => {
    const options = product
      .output(...command, '--help')
      .toString()
      .split(/\n {2}(?=-)/)
      .slice(1)
    return Object.fromEntries(
      options.map((text) => {
        const choices = text.match(/\(choices:([^)]*?)(?:default:|\))/)?.[1].match(/(?<=")[\w-]+(?=")/g) ?? []
        return [text.match(/--[\w-]+/)[0], Object.fromEntries(choices.map((choice) => [choice, true]))]
      }),
    )
  }
  const commands = ['serve', 'export', 'restore', 'simulate', 'solve', 'convert']
  return { yardmaster: flagsOf(), ...Object.fromEntries(commands.map((command) => [command, flagsOf(command)])) }
}

export function plans(product) {
  const solve = (...args) => {
    const plan = json(product.output('solve', 'plant.json', '--json', '--time-limit', '60', ...args))
    // A reason may be put better, and times differ.
    return { ...without(['solveMs', 'why', 'explanation'], plan), shape: without(['params'], shapeOf(plan)) }
  }
  return {
    guided: solve(),
    asp: solve('--engine', 'asp', '--preset', 'tasks-first'),
    greedy: solve('--engine', 'greedy'),
    rules: solve('--rules', 'every-word.lp'),
    refused: product.run('solve', 'robots.csv').status,
  }
}

export function conversions(product) {
  const convert = (...args) => json(product.output('convert', ...args))
  return {
    scenario: convert('plant.json'),
    robots: convert('robots.csv', '--as', 'robots'),
    tasks: convert('tasks.csv', '--site', 'plant.json'),
    stations: convert('stations.csv', '--as', 'stations', '--unit', 'mm'),
    lif: without(['exportTimestamp', 'creator'], convert('plant.json', '--to', 'lif')),
  }
}

/** Better dispatching changes the figures, so only their names are held. */
export function simulations(product) {
  const simulate = (...args) =>
    shapeOf(json(product.output('simulate', 'plant.json', '--json', '--hours', '0.1', ...args)))
  return {
    shift: simulate('--tasks-per-hour', '40', '--seed', '3', '--breakdown', 'R2@2+2', '--outage', 'C1@2+2'),
    replay: simulate('--replay', 'tasks.csv'),
    seeds: simulate('--tasks-per-hour', '40', '--seeds', '2'),
    against: simulate('--tasks-per-hour', '40', '--seeds', '2', '--against', 'plant.json'),
  }
}

/** The recorded day in each format. Sentences may be put better, so a row's detail only has to be there. */
export async function exported(product, data) {
  const as = (format, ...more) => product.output('export', '--data', data, '--day', DAY, '--format', format, ...more)
  const log = json(as('json'))
  const upToDetail = (line) => line.split(',').slice(0, 11).join(',')
  const [{ data: sheet }] = await readWorkbook(as('xlsx'))
  const { text } = await extractText(new Uint8Array(as('pdf')), { mergePages: true })
  return {
    json: { ...log, rows: log.rows.map((row) => ({ ...row, detail: Boolean(row.detail) })) },
    shiftRows: json(as('json', '--shift', 'Early')).rows.length,
    csvHeadings: { ...lines(as('csv'))[0].split(',') },
    csv: lines(as('csv')).map(upToDetail),
    germanHeadings: { ...lines(as('csv', '--language', 'de'))[0].split(';') },
    xlsxHeadings: { ...sheet[0] },
    xlsx: sheet.map((row) => JSON.stringify(row.slice(0, 11))),
    pdfNames: ['Werk Süd', 'Night lead', 'R1', 'T1'].filter((name) => text.includes(name)),
  }
}

/** What the console shows of the stored shift. */
export async function stored({ call, request }, key) {
  const { rows } = await call('log.page', { day: DAY, limit: 1_000 })
  const { snapshot } = rows.find((row) => row.decision === 'overridden')
  const { robots } = (await request('GET', '/api/v1/robots', undefined, key)).body
  const { base64 } = await call('site.export', { site: 1 })
  return {
    sites: await call('site.list'),
    site: without(['now'], json(Buffer.from(base64, 'base64'))),
    versions: await call('config.versions'),
    log: rows,
    snapshot: await call('log.snapshot', { snapshot }),
    samples: (await call('watch.samples', { day: DAY })).samples,
    orders: (await call('watch.timeline', { day: DAY, robots: robots.map(({ id }) => id) })).orders,
    keys: (await call('taskApi.get')).keys,
    robots,
    tasks: (await request('GET', '/api/v1/tasks', undefined, key)).body,
  }
}

/** A conversation with the task API on the stored shift. The text of a refusal may change; its status may not. */
export async function taskApi({ request }, key) {
  const task = {
    id: 'A/1',
    from: 'S1',
    to: 'S2',
    priority: 2,
    dueAt: '2036-03-02T14:00:00+01:00',
    robotTypes: ['lift'],
  }
  const requests = {
    add: ['POST', 'tasks', task],
    again: ['POST', 'tasks', task],
    otherContent: ['POST', 'tasks', { ...task, to: 'S3' }],
    list: ['POST', 'tasks', [{ id: 'A2', from: 'S2', to: 'S1', priority: null }]],
    unknownStation: ['POST', 'tasks', { ...task, id: 'A3', to: 'S99' }],
    unknownField: ['POST', 'tasks', { ...task, id: 'A3', colour: 'red' }],
    one: ['GET', 'tasks/A%2F1'],
    none: ['GET', 'tasks/A3'],
    page: ['GET', 'tasks?state=open&limit=1'],
    tooLong: ['GET', 'tasks?limit=1001'],
    cancel: ['DELETE', 'tasks/A2'],
    cancelAgain: ['DELETE', 'tasks/A2'],
    cancelDelivered: ['DELETE', 'tasks/T2'],
    health: ['GET', 'health'],
  }
  const answers = { wrongKey: (await request('GET', '/api/v1/tasks', undefined, 'wrong')).status }
  for (const [name, [method, path, sent]] of Object.entries(requests)) {
    const { status, body } = await request(method, `/api/v1/${path}`, sent, key)
    answers[name] = {
      status,
      body: without(['error', 'createdAt', 'endedAt', 'version', 'now'], body),
      shape: shapeOf(body),
    }
  }
  const { paths } = (await request('GET', '/api/v1/openapi.json', undefined, key)).body
  answers.routes = Object.fromEntries(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((method) => [`${method} ${path}`, true]),
    ),
  )
  return answers
}

/** Each message code with its parameters. The log stores them, so a later text may ask for no others. */
export async function messageCodes(checkout, load) {
  const folder = join(checkout, 'src/shared/messages')
  const codes = {}
  for (const file of readdirSync(folder).filter((name) => name !== 'index.ts')) {
    for (const catalogue of Object.values(await load(join(folder, file)))) {
      for (const [code, { en }] of Object.entries(catalogue))
        codes[code] = [...new Set(en?.match(/(?<=\{)\w+(?=\})/g))].join(' ')
    }
  }
  return codes
}
