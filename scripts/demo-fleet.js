// `npm run demo:fleet [-- FLAGS]`: the demo plant with a broker and virtual vehicles. FLAGS go to `yardmaster serve`.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { startBroker, startVirtualVehicle } from './virtual-fleet.js'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const plant = JSON.parse(readFileSync(pathOf('../resources/demo-plant.json'), 'utf8'))
const moved = (time) => time && new Date(Date.parse(time) - Date.parse(plant.now) + Date.now()).toISOString()
const scenario = {
  ...plant,
  now: moved(plant.now),
  site: { ...plant.site, name: `${plant.site.name}, virtual vehicles` },
  robots: plant.robots.map((robot) => ({ ...robot, vda5050: { manufacturer: 'virtual', serialNumber: robot.id } })),
  tasks: plant.tasks.map((task) => ({ ...task, createdAt: moved(task.createdAt), dueAt: moved(task.dueAt) })),
}

const folder = mkdtempSync(join(tmpdir(), 'yardmaster-demo-'))
writeFileSync(join(folder, 'plant.json'), JSON.stringify(scenario))
const broker = await startBroker()
const brisk = { timeLapse: 3, fullBatteryChargeTime: 0.5 }
await Promise.all(scenario.robots.map((robot) => startVirtualVehicle({ brokerUrl: broker.url }, robot, brisk)))
console.log(`${scenario.robots.length} virtual vehicles are on ${broker.url}. Ctrl+C ends the demo and keeps nothing.`)

const flags = ['--data', join(folder, 'data'), '--scenario', join(folder, 'plant.json'), '--mqtt', broker.url]
const serve = [pathOf('../bin/yardmaster.js'), 'serve', ...flags, '--send-orders', ...process.argv.slice(2)]
const yardmaster = spawn(process.execPath, serve, { stdio: 'inherit' })
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => yardmaster.kill(signal))
const [code] = await once(yardmaster, 'exit')
rmSync(folder, { recursive: true, force: true })
process.exit(code ?? 1)
