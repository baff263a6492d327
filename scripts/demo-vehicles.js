// `npm run demo:vehicles -- LAYOUT [COUNT]`: a broker, and virtual vehicles that stand on that layout's nodes.
import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startBroker, startVirtualVehicle } from './virtual-fleet.js'

function refuse(text) {
  console.error(text)
  process.exit(1)
}

const [layout, count = '1'] = process.argv.slice(2)
if (!layout || !/^[1-9]\d?$/.test(count)) refuse('Usage: npm run demo:vehicles -- LAYOUT [COUNT from 1 to 99]')

// npm runs a script in the clone's own folder, wherever it was called from.
const file = resolve(process.env.INIT_CWD ?? '.', layout)
const command = [fileURLToPath(new URL('../bin/yardmaster.js', import.meta.url)), 'convert', file]
const converted = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: Infinity })
if (converted.status !== 0) refuse(converted.stderr.trim())

const { site } = JSON.parse(converted.stdout)
const withWayOut = new Set(site?.routes?.edges.flatMap(({ from, to, oneWay }) => (oneWay ? [from] : [from, to])))
const places = site?.routes?.nodes.filter(({ id }) => withWayOut.has(id)) ?? site?.stations ?? []
if (places.length < count) refuse(`${layout} has room for ${places.length} vehicles.`)

const broker = await startBroker()
for (let index = 0; index < count; index++) {
  const { x, y, mapId, level } = places[Math.floor((index * places.length) / count)]
  const vda5050 = { manufacturer: 'virtual', serialNumber: `V${index + 1}` }
  await startVirtualVehicle(
    { brokerUrl: broker.url },
    { vda5050, x, y, battery: 95, mapId: mapId ?? level },
    { timeLapse: 3 },
  )
}
console.log(`The broker's address is ${broker.url}. Virtual vehicles: ${count}. Ctrl+C ends them.`)
