import { localPlanner } from '@main/planning/round/local-planner'
import { LiveFleet } from '@main/fleet/vda5050/live-fleet'
import { Shift } from '@main/shift/shift'
import { addSite } from '@main/shift/state/site-transfer'
import { openScratch } from '@main/store/database'
import { LinkStore } from '@main/store/link-store'
import { Store } from '@main/store/store'
import { linkSettingsSchema } from '@shared/api/link'
import { say } from '@shared/messages'
import { robot, scenario, task } from '../support/plants'
import { brief, choice } from '../support/shift'
import { isInquiry, ScriptedVehicle } from './scripted-vehicle'
import { NIGHT, supervised } from '../support/caller'

/** A robot that is tied to the vehicle of the same name. */
export const tied = (id, x, battery = 80, more = {}) =>
  robot(id, x, battery, { vda5050: { manufacturer: 'acme', serialNumber: id }, ...more })

/**
 * A shift with a live fleet and a scripted vehicle for each robot, under a clock that the test moves. The broker is a
 * queue in memory, and `rig.wire` may drop, repeat or hold back what passes through it.
 */
export async function openRig(
  parts,
  { version, prefix, Vehicle = ScriptedVehicle, sendsOrders = true, approvesAll = false, quiet = false } = {},
) {
  const plant = scenario(parts)
  let time = Date.parse(plant.now)
  let orders = 0
  const surroundings = { now: () => time, newOrderId: () => `o${++orders}` }
  const store = addSite(new Store(openScratch()), plant, NIGHT, surroundings)
  const link = { settings: linkSettingsSchema.parse({ address: 'mqtt://127.0.0.1' }), sendsOrders }
  const queue = []
  /** Absent while Yardmaster is down or cut off. */
  let line
  let events

  const post = (topic, payload) => queue.push(...rig.wire({ topic, payload }))
  const vehicles = plant.robots.flatMap(({ vda5050, x, y, battery }) =>
    vda5050 ? new Vehicle({ version, prefix, ...vda5050, x, y, battery }, post, () => time) : [],
  )

  function deliver({ topic, payload }) {
    const [, to, subject] = /^(.*)\/(\w+)$/s.exec(topic)
    if (['state', 'connection', 'factsheet'].includes(subject)) line?.message(topic, Buffer.from(payload), false)
    else vehicles.find((vehicle) => vehicle.topic === to)?.receive(subject, JSON.parse(payload))
  }

  function openBroker(_, listeners) {
    events = listeners
    const publish = (topic, payload) => {
      if (line !== listeners) return
      const message = { topic, ...JSON.parse(payload) }
      rig[isInquiry(message) ? 'inquiries' : 'published'].push(message)
      post(topic, payload)
    }
    return { publish, close: async () => undefined }
  }

  const rig = {
    ...Object.fromEntries(vehicles.map((vehicle) => [vehicle.serialNumber, vehicle])),
    vehicles,
    store,
    link,
    /** Orders and commands, and apart from them what only asks. */
    published: [],
    inquiries: [],
    wire: (message) => [message],

    start() {
      const onDefect = (error) => {
        throw error
      }
      rig.fleet = new LiveFleet({ link, store: new LinkStore(store), openBroker, onChange() {}, onDefect })
      rig.shift = new Shift({
        store,
        surroundings,
        fleet: rig.fleet,
        planner: localPlanner,
        isRehearsal: true,
        scheduleEffort: { iterations: 20 },
        approvesAll,
      })
      supervised(rig.shift)
      rig.reconnect()
    },
    /** As `kill -9` does: nothing is closed or saved. */
    kill() {
      line = rig.shift = rig.fleet = undefined
    },
    disconnect() {
      line = undefined
      events.down({ code: 'link.closed' })
    },
    reconnect() {
      line = events
      line.up()
    },
    /** Does this before the message that is passing the wire arrives. */
    next: (act) => queue.push(act),
    inject: (topic, payload, isRetained = false) =>
      line.message(topic, Buffer.from(typeof payload === 'string' ? payload : JSON.stringify(payload)), isRetained),

    /** Lets everything happen that takes no time. */
    async settle() {
      do {
        while (queue.length) {
          const next = queue.shift()
          if (typeof next === 'function') next()
          else deliver(next)
        }
        rig.fleet?.tick()
        await rig.shift?.step()
      } while (queue.length)
      rig.shift?.tick()
    },
    async pass(seconds) {
      for (let left = seconds; left > 0; left--) {
        time += 1_000
        for (const vehicle of vehicles) vehicle.advance()
        await rig.settle()
      }
    },
    async until(isSo, mostSeconds = 600) {
      for (let left = mostSeconds; !isSo(); left--) {
        if (!left) throw new Error(`Still not so after ${mostSeconds} s: ${isSo}`)
        await rig.pass(1)
      }
    },
    async proposed() {
      await rig.settle()
      return rig.shift
        .view()
        .proposal.moves.filter(({ state }) => state === 'pending')
        .map(brief)
    },
    /** Fails unless all of them are approved. */
    async approve(...moves) {
      await rig.settle()
      const { withheld } = await rig.shift.decisions.approve(moves.map(choice))
      if (withheld.length) throw new Error(say(withheld[0].why))
      await rig.settle()
    },
    add: (id, from = 'S1', to = 'S2') => rig.shift.tasks.add([{ id, from, to }]),
    task: (id) => store.task(id),
    robot: (id) => rig.shift.view().robots.find((one) => one.id === id),
    order: (id) => rig.shift.ledger.orders.get(id),
    log: (outcome) =>
      [...store.log.all({ from: 0, to: 2 ** 50, timeZone: 'UTC' }, Infinity)].filter((row) => row.outcome === outcome),
    /** Every alarm that was ever raised. */
    raised: () => rig.log('raised').map(({ detail }) => say(detail)),
    active: () => rig.shift.alarms.list().flatMap(({ clearedAt, message }) => (clearedAt ? [] : say(message))),
  }

  rig.start()
  if (!quiet) await rig.pass(1)
  return rig
}

/** R1 has been given T1, from S1 at 10 m to S2 at 60 m, and R2 is free. */
export async function underWay(prepare = () => undefined, options = {}) {
  const rig = await openRig({ robots: [tied('R1', 0), tied('R2', -20)], tasks: [task('T1')] }, options)
  prepare(rig.R1, rig)
  await rig.pass(1)
  await rig.approve('R1 task T1')
  return rig
}

/** The node ids of an order, each with its actions, and `start` for one that was made up. */
export const stopsOf = ({ nodes }) =>
  nodes.map(({ nodeId, actions }) =>
    [nodeId.replace(/.*-start$/, 'start'), ...actions.map((one) => one.actionType)].join(' '),
  )
