// The shift that a release works for the recording. It speaks the screens' calls of release 0.1.0.
import { setTimeout as sleep } from 'node:timers/promises'
import mqtt from 'mqtt'
import { startBroker } from '../../scripts/virtual-fleet.js'
import { ScriptedVehicle } from '../link/scripted-vehicle.ts'

async function until(call, find) {
  for (let tries = 0; tries < 600; tries++) {
    const found = find(await call('console.watch'))
    if (found) return found
    await sleep(100)
  }
  throw new Error(`Never happened: ${find}`)
}

const orderOf = (call, robot) => until(call, ({ robots }) => robots.find(({ id }) => id === robot).order)

async function decide(call, how, robot, target, more) {
  const isIt = (move) => move.state === 'pending' && move.robot === robot && move.target === target
  const { action } = await until(call, ({ proposal }) => proposal?.moves.find(isIt))
  await call(`proposal.${how}`, { moves: [{ robot, action, target }], ...more })
}

/** Only a vehicle can fail a task: R1 cannot drop T1, and a supervisor has the load taken off. */
async function failTask(product, data) {
  const broker = await startBroker()
  const client = await mqtt.connectAsync(broker.url)
  const send = (topic, text) => client.publish(topic, text)
  const vehicle = new ScriptedVehicle({ manufacturer: 'maker', serialNumber: '0042' }, send, Date.now)
  vehicle.failsAction = 'drop'
  client.on('message', (topic, text) => vehicle.receive(topic.split('/').at(-1), JSON.parse(text)))
  await client.subscribeAsync([`${vehicle.topic}/order`, `${vehicle.topic}/instantActions`])
  const timer = setInterval(() => vehicle.advance(), 25)

  const live = ['--mqtt', broker.url, '--send-orders']
  await product.serving(
    ['--data', data, '--scenario', 'plant.json', '--operator', 'Night lead', ...live],
    async ({ call }) => {
      await decide(call, 'approve', 'R1', 'T1')
      await until(call, ({ robots }) => robots[0].order?.fault)
      vehicle.loaded = false
      await call('task.cancel', { id: 'T1', load: 'unloaded' })
      await until(call, ({ robots }) => !robots[0].order && !robots[0].telemetry.loaded)
    },
  )
  clearInterval(timer)
  await client.endAsync()
  await broker.close()
}

async function workByHand({ call, request }) {
  const mark = async (as, robot) => call(`job.${as}`, { robot, order: (await orderOf(call, robot)).id })
  const override = async (robot, target) => {
    await call('override.pin', { robot, action: 'task', target, reason: 'Line 2 is waiting' })
    await decide(call, 'approve', robot, target)
  }

  await call('console.signOn', { operator: 'Early lead' })
  await call('console.prefer', { theme: 'dark' })
  const { key } = await call('taskApi.addKey', { name: 'Warehouse' })
  await decide(call, 'approve', 'R3', 'C1')
  await override('搬送-4', 'T2')
  await mark('markPicked', '搬送-4')
  await mark('markDone', '搬送-4')

  const added = ['T4', 'T5', 'T6', '=T7'].map((id) => ({ id, from: 'S2', to: id === 'T5' ? 'S4' : 'S1' }))
  await request('POST', '/api/v1/tasks', added, key)
  await request('DELETE', '/api/v1/tasks/T6', undefined, key)
  await call('task.edit', { id: '=T7', priority: 5, dueAt: '2026-03-02T09:00:00Z' })
  await override('R1', 'T4')
  await override('R2', 'T5')
  await mark('markPicked', 'R2')
  await decide(call, 'reject', '搬送-4', '=T7', { reason: 'Its horn is broken' })
  await call('robot.setService', { robot: '搬送-4', inService: false })
  await call('station.setClosed', { id: 'S4', closed: true })

  const { version, config } = await call('config.get')
  const site = { ...config.site, rules: '% R3 stays out of the south.\n:- sent_to("R3", "S1").' }
  await call('config.save', {
    config: { ...config, site, settings: { ...config.settings, idleBattery: 60 } },
    basedOn: version,
  })
  const [first, second] = await until(call, ({ alarms }) => alarms.length > 1 && alarms)
  await call('alarm.acknowledge', { keys: [first.key] })
  await call('alarm.shelve', { key: second.key, minutes: 30, reason: 'Maintenance knows' })
  await call('site.duplicate', { site: 1, name: 'Trial', simulated: true })
  await call('site.open', { site: 1 })
  await call('dispatch.hold', { held: true })
  return key
}

/** Leaves a worked shift in the data folder, and returns its task API key. */
export async function workShift(product, data) {
  await failTask(product, data)
  return product.serving(['--data', data], workByHand)
}
