import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { startConsole, yardmaster } from '../support/cli'
import { charger, scenarioFile, task, transfer } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { openBroker, scriptedVehicle, serveLive, virtualVehicle } from './live'
import { tied } from './rig'

const ACTING = ['--send-orders', '--auto-approve']
const PAIR = [transfer('S1', 10), transfer('S2', 30)]
const typesOf = (sent) => sent.map(({ actions }) => actions?.[0].actionType ?? 'order')
const today = () => new Date().toISOString().slice(0, 10)

describe("vda-5050-lib's virtual vehicle, with the default settings", () => {
  test('charges, is told to stop charging, and delivers along the route network', async () => {
    const broker = await openBroker()
    const nodes = [0, 10, 20, 30].map((x) => ({ id: `N${x}`, x, y: 0 }))
    const edges = nodes.slice(1).map(({ id }, index) => ({ from: nodes[index].id, to: id }))
    const robots = [tied('R1', 13, 20)]
    const vehicle = await virtualVehicle(broker.url, robots[0], { fullBatteryChargeTime: 0.1 })
    const parts = {
      stations: [...PAIR, charger('C1', 0)],
      site: { routes: { nodes, edges } },
      robots,
      tasks: [task('T1')],
    }
    const server = await serveLive(parts, '--mqtt', broker.url, ...ACTING)

    await server.reaches('T1', 'delivered')
    expect(typesOf(broker.sent).slice(0, 3)).toEqual(['order', 'stopCharging', 'order'])
    expect(broker.sent[2].nodes.map(({ nodeId }) => nodeId)).toEqual(['N0', 'N10', 'N20', 'N30'])
    expect(vehicle.currentState.errors).toEqual([])
    expect((await server.call('console.watch')).alarms.filter(({ priority }) => priority !== 'low')).toEqual([])
  })

  test('takes all that a layout says in its own dialect, and answers the request for its factsheet', async () => {
    const broker = await openBroker()
    const nodes = [0, 10, 30].map((x) => ({ id: `N${x}`, x, y: 0, mapId: 'local', driving: [{ theta: 1.5 }] }))
    const driving = [{ maxSpeed: 1.5, maxHeight: 3, orientation: 0, rotationAllowed: true }]
    const edges = nodes.slice(1).map(({ id }, index) => ({ from: nodes[index].id, to: id, driving }))
    const robots = [tied('R1', 0)]
    const vehicle = await virtualVehicle(broker.url, robots[0])
    const parts = {
      stations: PAIR.map((station) => ({ ...station, height: 2.5 })),
      site: { routes: { nodes, edges } },
      operations: { robotProfiles: [{ dialect: 'vda-5050-lib' }] },
      robots,
      tasks: [task('T1')],
    }
    const server = await serveLive(parts, '--mqtt', broker.url, ...ACTING)
    await server.reaches('T1', 'delivered')
    expect(vehicle.currentState.errors).toEqual([])
    expect(typesOf(broker.asked)).toContain('factsheetRequest')
  })

  test('pauses, resumes, is cancelled between nodes, and takes the next task from there', async () => {
    const broker = await openBroker()
    const robots = [tied('R1', 0)]
    const vehicle = await virtualVehicle(broker.url, robots[0])
    const parts = { stations: [...PAIR, transfer('far', 5_000)], robots, tasks: [task('T1', 'far')] }
    const server = await serveLive(parts, '--mqtt', broker.url, ...ACTING)
    await expect.poll(() => vehicle.currentState.driving).toBe(true)

    expect(await server.call('link.pause', { paused: true })).toEqual({ unreached: [] })
    await expect.poll(() => server.robot('R1')).toMatchObject({ paused: true })
    await server.call('link.pause', { robot: 'R1', paused: false })
    await expect.poll(() => vehicle.currentState.driving).toBe(true)

    expect((await server.api('DELETE', '/tasks/T1')).body.state).toBe('cancelled')
    await server.api('POST', '/tasks', { id: 'T2', from: 'S1', to: 'S2' })
    await server.reaches('T2', 'delivered')
    expect(typesOf(broker.sent)).toEqual(['order', 'startPause', 'stopPause', 'cancelOrder', 'order'])
  })
})

test('a mixed fleet of 2.1 and 3.0 delivers, and a last will takes a vehicle offline', async () => {
  const broker = await openBroker()
  const robots = [tied('R1', 0), tied('R2', 40)]
  const vehicles = [
    await scriptedVehicle(broker.url, robots[0], '2.1'),
    await scriptedVehicle(broker.url, robots[1], '3.0'),
  ]
  const tasks = [task('T1'), task('T2', 'S2', 'S1')]
  const server = await serveLive({ stations: PAIR, robots, tasks }, '--mqtt', broker.url)
  await expect
    .poll(async () => (await server.api('GET', '/robots')).body.robots.map(({ mode }) => mode))
    .toEqual(['automatic', 'automatic'])
  await server.call('link.sendOrders', { on: true })
  await expect
    .poll(async () => (await server.call('console.watch')).proposal.moves.map(({ target }) => target))
    .toEqual(['T1', 'T2'])
  await server.call('proposal.approve', {
    moves: ['1', '2'].map((n) => ({ robot: `R${n}`, action: 'task', target: `T${n}` })),
  })

  for (const id of ['T1', 'T2']) await server.reaches(id, 'delivered')
  expect(broker.sent.map(({ topic, version }) => `${topic} ${version}`)).toEqual([
    'uagv/v2/acme/R1/order 2.1.0',
    'vda5050/v3/acme/R2/order 3.0.0',
  ])
  vehicles[1].isCutOff = true
  vehicles[1].client.stream.destroy()
  await expect.poll(() => server.robot('R2')).toMatchObject({ mode: 'offline', x: 10 })
})

test('after kill -9 and a broker that went away, the task is done once', async () => {
  const broker = await openBroker()
  const robots = [tied('R1', 0)]
  const vehicle = await scriptedVehicle(broker.url, robots[0], '2.1')
  const parts = { stations: [transfer('S1', 10), transfer('S2', 100)], robots, tasks: [task('T1')] }
  const first = await serveLive(parts, '--mqtt', broker.url, ...ACTING)
  await expect.poll(() => vehicle.orderId, { interval: 5 }).not.toBe('')
  vehicle.isCutOff = true
  await first.stop('SIGKILL')
  await broker.close()

  const second = await first.again('--mqtt', broker.url, ...ACTING)
  await expect.poll(() => vehicle.handled).toHaveLength(2)
  expect((await second.api('GET', '/health')).body).toMatchObject({ status: 'degraded', link: { connected: false } })
  expect((await second.api('GET', '/tasks/T1')).body.state).toBe('assigned')
  const back = await openBroker({ port: broker.port })
  vehicle.isCutOff = false
  await second.reaches('T1', 'delivered')
  expect(back.sent).toEqual([])
  expect(vehicle.orders()).toHaveLength(1)
})

test('flags hold for one run, watching publishes nothing, and a password in the address gets nowhere', async () => {
  const password = 's3cr#t/p@ss'
  const broker = await openBroker({ login: ['plant', password] })
  const robots = [tied('R1', 0, 77)]
  await scriptedVehicle(broker.url, robots[0], '2.0', { username: 'plant', password })
  const url = broker.url.replace('//', `//plant:${password}@`)
  const server = await serveLive({ robots, tasks: [task('T1')] }, '--mqtt', url, '--auto-approve')
  await expect.poll(async () => (await server.call('console.watch')).proposal?.moves[0].target).toBe('T1')
  const { withheld } = await server.call('proposal.approve', { moves: [{ robot: 'R1', action: 'task', target: 'T1' }] })
  expect(withheld).toMatchObject([{ why: { code: 'link.watching' } }])
  await expect(server.call('link.pause', { paused: true })).rejects.toMatchObject({ detail: { code: 'link.watching' } })
  await expect(server.call('link.remove')).rejects.toMatchObject({ detail: { code: 'link.for-this-run' } })

  const shown = JSON.stringify([await server.call('link.get'), await server.call('console.watch')])
  expect(shown).toContain(broker.url)
  await server.stop()
  const stored = readdirSync(server.data, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => readFileSync(join(parentPath, name), 'latin1'))
  expect([shown, server.output(), ...stored].filter((text) => text.includes('s3cr'))).toEqual([])
  expect([broker.sent, broker.asked]).toEqual([[], []])

  expect(await (await server.again()).call('console.watch')).toMatchObject({ fleet: 'manual' })
})

test('a saved link is tested, only watches at first, outlasts a restart, and keeps its password to itself', async () => {
  const broker = await openBroker({ login: ['plant', 'hunter2'] })
  const other = await openBroker({ login: ['plant', 'hunter2'] })
  const server = await serveLive({})
  const draft = { address: broker.url, user: 'plant' }
  await expect(server.call('link.test', { ...draft, password: 'wrong' })).rejects.toThrow('link.login-refused')
  await server.call('link.save', { ...draft, password: 'hunter2' })
  await server.call('link.test', draft)
  await expect(server.call('link.test', { ...draft, address: other.url })).rejects.toThrow('link.login-refused')
  await other.close()
  await expect(server.call('link.test', { address: other.url })).rejects.toThrow('link.nobody-listens')

  const mark = (of) => expect.poll(async () => (await of.call('console.watch')).link)
  await mark(server).toEqual({ connected: true, sendsOrders: false })
  await server.call('link.sendOrders', { on: true })
  const { site } = await server.call('console.watch')
  const exported = atob((await server.call('site.export', { site: site.id })).base64)
  const log = yardmaster('export', '--data', server.data, '--day', today()).stdout
  expect(log).toContain('Sending orders switched on')
  expect(exported + log + JSON.stringify(await server.call('link.get'))).not.toContain('hunter2')
  await server.stop()

  const watching = await server.again('--mqtt', broker.url)
  await mark(watching).toEqual({ connected: true, sendsOrders: false })
  await watching.stop()
  const restarted = await server.again()
  await mark(restarted).toEqual({ connected: true, sendsOrders: true })
  await restarted.call('link.save', { address: other.url })
  await mark(restarted).toEqual({ connected: false, sendsOrders: false })
  await restarted.call('link.remove')
  await mark(restarted).toBeUndefined()
})

test('flags that cannot work are refused with the reason, and never repeat a password', async () => {
  const serve = (data, ...flags) => yardmaster('serve', '--data', data, '--port', '0', ...flags)
  const wrong = serve(scratchFolder(), '--mqtt', 'http://plant:hunter2@127.0.0.1:1')
  expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining('must look like mqtt://') })
  expect(wrong.stderr).not.toContain('hunter2')
  expect(serve(scratchFolder(), '--send-orders')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no broker'),
  })

  const demo = scratchFolder()
  await (await startConsole('serve', '--data', demo, '--port', '0')).stop()
  const { url } = await openBroker()
  expect(serve(demo, '--mqtt', url)).toMatchObject({ status: 1, stderr: expect.stringContaining('is simulated') })
})

test('a cancel shows as unconfirmed until the vehicle has stopped', async () => {
  const broker = await openBroker()
  const robots = [tied('R1', -5_000)]
  const vehicle = await scriptedVehicle(broker.url, robots[0], '2.1')
  vehicle.ignoresCancel = true
  const server = await serveLive({ robots, tasks: [task('T1')] }, '--mqtt', broker.url, ...ACTING)
  await expect.poll(() => vehicle.orderId).not.toBe('')
  expect((await server.api('DELETE', '/tasks/T1')).body).toMatchObject({ state: 'cancelled', stopping: true })
  vehicle.ignoresCancel = false
  await expect.poll(async () => (await server.api('GET', '/tasks/T1')).body).not.toHaveProperty('stopping')
})

test("a changed scenario that would drop or repeat its vehicles' work starts on hold; a new `now` is no change", async () => {
  const data = scratchFolder()
  async function serve(parts) {
    const file = scratchFile('plant.json', scenarioFile({ robots: [tied('R1', 0)], tasks: [task('T1')], ...parts }))
    const server = await startConsole('serve', '--data', data, '--port', '0', '--scenario', file)
    const { site, held } = await server.call('console.watch')
    await server.stop()
    return { site: site.id, held, warned: server.output().includes('on hold') }
  }
  expect(await serve({})).toEqual({ site: 1, held: false, warned: false })
  expect(await serve({ now: '2026-04-01T00:00:00Z' })).toEqual({ site: 1, held: false, warned: false })
  expect(await serve({ robots: [tied('R1', 5)] })).toEqual({ site: 2, held: true, warned: true })
  expect(await serve({ robots: [tied('R2', 5)] })).toEqual({ site: 3, held: false, warned: false })
})
