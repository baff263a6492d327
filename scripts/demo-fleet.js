// `npm run demo:fleet [-- FLAGS]`: the demo plant with a broker and virtual vehicles. FLAGS go to `yardmaster serve`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { startBroker, startVirtualVehicle } from './virtual-fleet.js'

const TASK_EVERY_MS = 6_000
const MOST_OPEN_TASKS = 10

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const plant = JSON.parse(readFileSync(pathOf('../resources/demo-plant.json'), 'utf8'))
const moved = (time) => time && new Date(Date.parse(time) - Date.parse(plant.now) + Date.now()).toISOString()
const scenario = {
  ...plant,
  now: moved(plant.now),
  site: { ...plant.site, name: `${plant.site.name}, virtual vehicles` },
  robots: plant.robots.map((robot) => ({ ...robot, vda5050: { manufacturer: 'virtual', serialNumber: robot.id } })),
  tasks: plant.tasks.map((task) => ({
    ...task,
    createdAt: moved(task.createdAt),
    notBefore: moved(task.notBefore),
    dueAt: moved(task.dueAt),
  })),
}

/** Plays the plant's own system: sends tasks along the plant's flows to the task API, while few are waiting. */
function sendTasksTo(address) {
  const headers = { authorization: `Bearer ${address.searchParams.get('token')}` }
  const tasks = new URL('/api/v1/tasks', address)
  const { flows } = plant.operations.demand
  let number = 0
  async function sendOne() {
    const open = await (await fetch(`${tasks}?state=open&limit=1000`, { headers })).json()
    if (open.tasks.filter(({ notBefore }) => !(Date.parse(notBefore) > Date.now())).length >= MOST_OPEN_TASKS) return
    const { from, to } = flows[Math.floor(Math.random() * flows.length)]
    await fetch(tasks, { method: 'POST', headers, body: JSON.stringify({ id: `API-${++number}`, from, to }) })
  }
  setInterval(() => sendOne().catch((error) => console.error(`No task was sent: ${error.message}`)), TASK_EVERY_MS)
}

const folder = mkdtempSync(join(tmpdir(), 'yardmaster-demo-'))
writeFileSync(join(folder, 'plant.json'), JSON.stringify(scenario))
const broker = await startBroker()
const brisk = { timeLapse: 3, fullBatteryChargeTime: 0.5 }
await Promise.all(scenario.robots.map((robot) => startVirtualVehicle({ brokerUrl: broker.url }, robot, brisk)))
console.log(`${scenario.robots.length} virtual vehicles are on ${broker.url}. Ctrl+C ends the demo and keeps nothing.`)

const flags = ['--data', join(folder, 'data'), '--scenario', join(folder, 'plant.json'), '--mqtt', broker.url]
const serve = [pathOf('../bin/yardmaster.js'), 'serve', ...flags, '--send-orders', ...process.argv.slice(2)]
const yardmaster = spawn(process.execPath, serve, { stdio: ['inherit', 'pipe', 'inherit'] })
createInterface({ input: yardmaster.stdout }).on('line', (line) => {
  console.log(line)
  const [address] = line.match(/http:\S+token=\S+/) ?? []
  if (address) sendTasksTo(new URL(address))
})
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => yardmaster.kill(signal))
const [code] = await once(yardmaster, 'exit')
rmSync(folder, { recursive: true, force: true })
process.exit(code ?? 1)
