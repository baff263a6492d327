import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const [plantsFolder, countsPage] = process.argv.slice(2)

const yardmaster = (args, input) =>
  JSON.parse(
    execFileSync(process.execPath, ['bin/yardmaster.js', ...args], { input, stdio: 'pipe', maxBuffer: 2 ** 28 }),
  )

const COUNTS = [...readFileSync(countsPage, 'utf8').matchAll(/^\|([\w.*-]+)((?:\|\d+)+)\|/gm)]

/** The numbers in the page's row for this file, whose name there may end in a star. */
function countsOf(file) {
  const row = COUNTS.find(([, name]) => name === file || (name.endsWith('*') && file.startsWith(name.slice(0, -1))))
  assert(row, 'the page has no counts for it')
  return row[2].slice(1).split('|').map(Number)
}

/** How many things the warning that begins like this names. */
const named = (warnings, start) => (warnings.find((text) => text.startsWith(start))?.match(/"[^"]*"/g) ?? []).length

/** What a file holds by the result of `convert`. A station that was added, merged or left out must be in a warning. */
const COUNTERS = {
  lif({ site: { routes, stations }, warnings }) {
    const added = named(warnings, 'Charging nodes without') + named(warnings, 'Parking nodes without')
    const levels = new Set(routes.nodes.map(({ level }) => level)).size
    return { levels, counts: [routes.nodes.length, routes.edges.length, stations.length - added] }
  },
  opentcs({ site: { routes, stations }, robots, warnings }) {
    const parks = stations.filter(({ kind }) => kind === 'parking').length
    const locations = stations.length - parks + named(warnings, 'Left out, since they are linked to no point')
    const merged = named(warnings, 'Chargers and parking places on one spot')
    return { counts: [routes.nodes.length, routes.edges.length, locations, parks + merged, robots.length] }
  },
}

/** A robot at the start of each of the first edges, and a task from each station to the next. */
function scenarioOn(site) {
  const nodes = new Map(site.routes.nodes.map((node) => [node.id, node]))
  const robots = site.routes.edges.slice(0, 12).map(({ from, robotTypes }, index) => {
    const { x, y, level } = nodes.get(from)
    return { id: `R${index}`, x, y, level, node: from, type: robotTypes?.[0], battery: index % 3 === 2 ? 20 : 80 }
  })
  const now = '2026-03-02T08:00:00Z'
  const stops = site.stations.filter(({ kind }) => kind === 'transfer')
  const tasks = stops.map(({ id }, index) => ({
    id,
    from: id,
    to: stops[(index + 1) % stops.length].id,
    createdAt: now,
  }))
  return { version: 1, now, site, robots, tasks }
}

function check(format, file) {
  const path = join(plantsFolder, format, file)
  const converted = yardmaster(['convert', path])
  const { site, warnings } = converted
  const { levels, counts } = COUNTERS[format](converted)
  const known = countsOf(file)
  if (levels) assert(levels <= known.shift(), 'it has more levels than layouts')
  assert.deepEqual(counts, known)

  const scenario = scenarioOn(site)
  const { status, moves } = yardmaster(['solve', '-', '--json'], JSON.stringify(scenario))
  assert.deepEqual([status, moves.length], ['optimal', scenario.robots.length])
  const served = moves.filter(({ action }) => action === 'task').length
  const isWhole = !warnings.some((text) => text.startsWith('Stations that are unreachable'))
  if (isWhole && scenario.tasks.length) assert(served > 0, 'no task is given out')

  const exported = yardmaster(['convert', path, '--to', 'lif'])
  assert.deepEqual(yardmaster(['convert', '-'], JSON.stringify(exported)).site, site)
  return `${counts.join(', ')}; ${served} of ${scenario.tasks.length} tasks given out`
}

const files = Object.keys(COUNTERS).flatMap((format) =>
  readdirSync(join(plantsFolder, format)).map((file) => [format, file]),
)
assert.equal(files.length, COUNTS.length, 'each row of counts has its file')
for (const [format, file] of files) {
  try {
    console.log(`ok   ${file}: ${check(format, file)}`)
  } catch (error) {
    console.log(`FAIL ${file}: ${error.message}`)
    process.exitCode = 1
  }
}
