import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseAddress } from '@main/fleet/vda5050/address'
import { MESSAGE_BYTES } from '@main/fleet/vda5050/roster'
import { linkOf } from '@main/fleet/vda5050/settings'
import { linkSettingsSchema } from '@shared/api/link'
import { BOUNDS } from '@shared/bounds'
import { say } from '@shared/messages'
import { parking, task, transfer } from '../support/plants'
import { runs } from '../support/runs'
import { openRig, stopsOf, tied } from './rig'

const PAIR = { robots: [tied('R1', 0), tied('R2', 5)], tasks: [task('T1')] }

async function firstOrder(parts, options, prepare) {
  const rig = await openRig({ tasks: [task('T1')], ...parts }, { quiet: true, approvesAll: true, ...options })
  prepare?.(rig.vehicles[0])
  await rig.until(() => rig.published.length, 5)
  return rig.published[0]
}

describe('what comes in', () => {
  test('a malformed, oversized or older message is counted with its cause, and changes nothing', async () => {
    const rig = await openRig(PAIR)
    const older = { ...rig.R1.state(), batteryState: { batteryCharge: 3 } }
    await rig.pass(2)
    const state = (more) => ({ ...rig.R1.state(), batteryState: { batteryCharge: 3 }, ...more })
    const messages = [
      ['{"headerId":', 'not JSON'],
      [[], 'must be an object'],
      [state({ serialNumber: 'R2' }), 'serial number "R2"'],
      [state({ information: 'x'.repeat(MESSAGE_BYTES) }), `limit of ${MESSAGE_BYTES}`],
      [state({ headerId: 900 }), 'older'],
      ...Array.from({ length: 5 }, (_, index) => [{ ...older, headerId: 5 + index }, 'older']),
    ]
    for (const [payload, cause] of messages) {
      rig.inject(`${rig.R1.topic}/state`, payload)
      expect(say(rig.fleet.traffic().lastIgnored[0].cause)).toContain(cause)
    }
    expect(rig.fleet.traffic()).toMatchObject({
      ignored: { malformed: 3, oversized: 1, 'out-of-order': 6 },
      vehicles: [{ ignored: 10, battery: 80 }, { ignored: 0 }],
    })
    await rig.approve('R2 task T1')
    await rig.until(() => rig.task('T1').state === 'delivered')
  })

  test('a battery that reads a little over 100 is full', async () => {
    const rig = await openRig(PAIR)
    rig.R1.battery = 100.4
    await rig.pass(1)
    expect(rig.robot('R1').battery).toBe(100)
  })

  test('a straggler after a repeated ONLINE is no reboot', async () => {
    const rig = await openRig({ robots: [tied('R1', 0)], tasks: [task('T1')] })
    const straggler = rig.R1.state()
    await rig.approve('R1 task T1')
    await rig.pass(2)
    rig.R1.announce('ONLINE')
    await rig.settle()
    rig.inject(`${rig.R1.topic}/state`, straggler)
    await rig.until(() => rig.task('T1').state === 'delivered')
    expect([rig.R1.orders().length, rig.raised()]).toEqual([1, []])
  })

  test('no value in any field of a state is more than a message set aside', async () => {
    const rig = await openRig(PAIR)
    await rig.approve('R2 task T1')
    const paths = (value) =>
      Object.entries(value ?? {}).flatMap(([key, inner]) => [
        [key],
        ...(typeof inner === 'object' ? paths(inner) : []).map((rest) => [key, ...rest]),
      ])
    rig.R1.errors = [{ errorType: 'e', errorReferences: [{ referenceKey: 'k', referenceValue: 'v' }] }]
    const odd = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constant({ toString: 1, valueOf: 1 }))
    fc.assert(
      fc.property(fc.constantFrom(...paths(rig.R1.state())), odd, (path, value) => {
        const state = structuredClone(rig.R1.state())
        path.slice(0, -1).reduce((inner, key) => inner[key], state)[path.at(-1)] = value
        rig.inject(`${rig.R1.topic}/state`, state)
      }),
      runs(2_000),
    )
    await rig.until(() => rig.task('T1').state === 'delivered')
  })

  test('an old state does not bring back a vehicle whose last will has come', async () => {
    const rig = await openRig(PAIR)
    const older = rig.R1.state()
    await rig.pass(2)
    rig.inject(`${rig.R1.topic}/connection`, { connectionState: 'CONNECTIONBROKEN' })
    rig.inject(`${rig.R1.topic}/state`, older)
    expect(await rig.proposed()).toEqual(['R2 task T1'])
    expect(rig.robot('R1').telemetry.silent).toBe(true)
  })

  test('a burst of states makes one round', async () => {
    const rig = await openRig(PAIR)
    const before = rig.shift.rounds.latest.number
    for (let count = 0; count < 500; count++) {
      rig.R1.battery = 100 - (count % 90)
      rig.R1.report()
    }
    await rig.settle()
    await rig.settle()
    expect(rig.shift.rounds.latest.number).toBe(before + 1)
    expect(rig.shift.rounds.latest.scenario.robots[0].battery).toBe(rig.R1.battery)
  })

  test('strangers are listed up to the limit and forgotten after an hour, and never crowd out a robot', async () => {
    const rig = await openRig({ robots: [tied('R1', 0)] }, { quiet: true })
    const state = { ...rig.R1.state(), serialNumber: undefined }
    for (let count = 0; count < BOUNDS.robots + 10; count++) rig.inject(`uagv/v2/other/${count}/state`, state)
    await rig.pass(1)
    expect(rig.fleet.traffic().vehicles).toHaveLength(BOUNDS.robots + 1)
    expect(rig.robot('R1').unavailable).toBeUndefined()
    await rig.pass(3_601)
    expect(rig.fleet.traffic().vehicles).toMatchObject([{ robot: 'R1' }])
  })

  test('a vehicle is placed by its node if it gives no position, and on the level of its map', async () => {
    const nodes = [
      { id: 'low', x: 10, y: 0, level: '0', mapId: 'hall' },
      { id: 'high', x: 10, y: 0, level: '1', mapId: 'loft' },
    ]
    const stations = [parking('P1', 12, 0, { level: '1', node: 'high' })]
    const rig = await openRig({
      stations,
      site: { routes: { nodes, edges: [] } },
      robots: [tied('R1', 0, 80, { level: '0' })],
    })
    const placed = async (overrides) => {
      rig.R1.overrides = overrides
      await rig.pass(1)
      const { x, level, node, at } = rig.robot('R1')
      return [x, level, node, at]
    }
    expect(await placed({ agvPosition: undefined, lastNodeId: 'high' })).toEqual([10, '1', 'high', 'P1'])
    expect(await placed({ agvPosition: { x: 9, y: 0, mapId: 'loft' } })).toEqual([9, '1', undefined, 'P1'])
    expect(await placed({ agvPosition: { x: 10, y: 0, mapId: 'hall' } })).toEqual([10, '0', undefined, undefined])
  })
})

describe('what goes out', () => {
  test('each version has its own words, and a robot may name the version that it is spoken to in', async () => {
    const speak = (version, more) => firstOrder({ robots: [tied('R1', 0, 80, more)] }, { version })
    const [v20, v21, v30] = [await speak('2.0'), await speak('2.1'), await speak('3.0')]
    expect([v20, v21, v30].map(({ version }) => version)).toEqual(['2.0.0', '2.1.0', '3.0.0'])
    expect(v20.nodes[0].nodePosition).toMatchObject({ allowedDeviationXY: 0.6, allowedDeviationXy: 0.6 })
    expect(v21.nodes[0].nodePosition).toEqual({ x: 0, y: 0, mapId: 'hall', allowedDeviationXY: 0.6 })
    expect(v30.nodes[0].nodePosition.allowedDeviationXY).toEqual({ a: 0.6, b: 0.6, theta: 0 })
    expect(v21.edges[1]).toMatchObject({ startNodeId: 'S1', endNodeId: 'S2', sequenceId: 3 })
    expect(v30.edges[1]).toEqual({ edgeId: 'S1-S2', sequenceId: 3, released: true, actions: [] })

    const robots = [tied('R1', 0, 80, { vda5050: { manufacturer: 'acme', serialNumber: 'R1', version: '2.0' } })]
    expect((await firstOrder({ robots }, {}, (vehicle) => (vehicle.version = '2.1'))).version).toBe('2.0.0')
  })

  test("a station's parameters win over a robot type's, and those over the usual ones", async () => {
    const stations = [
      transfer('S1', 10, 0, { actions: { pick: { stationType: 'rack', height: 1.2 } } }),
      transfer('S2', 60),
    ]
    const operations = {
      robotProfiles: [{ type: 'lift', actions: { pick: { loadType: 'box', stationType: 'belt' } } }],
    }
    const { nodes } = await firstOrder({ stations, operations, robots: [tied('R1', 0, 80, { type: 'lift' })] })
    const parameters = nodes
      .slice(1)
      .map(({ actions }) => actions[0].actionParameters.map(({ key, value }) => `${key}=${value}`))
    expect(parameters).toEqual([
      ['stationType=rack', 'loadType=box', 'height=1.2'],
      ['stationType=floor', 'loadType=EPAL'],
    ])
  })

  test('it goes under the prefix that the vehicle uses, and an id that is no topic level is never sent to', async () => {
    const vda5050 = { manufacturer: 'Müller & Söhne', serialNumber: '$1 "充"' }
    const { topic } = await firstOrder({ robots: [tied('R1', 0, 80, { vda5050 })] }, { prefix: 'plant/hall 2/v2' })
    expect(topic).toBe('plant/hall 2/v2/Müller & Söhne/$1 "充"/order')

    const odd = ['+', '#', 'R1/x'].map((serialNumber, index) =>
      tied(`O${index}`, 9, 80, { vda5050: { manufacturer: 'acme', serialNumber } }),
    )
    const rig = await openRig(
      { robots: [tied('R1', 0), ...odd], tasks: [task('T1')] },
      { quiet: true, approvesAll: true },
    )
    for (const vehicle of rig.vehicles.slice(1, 3)) vehicle.isCutOff = true
    await rig.pass(10)
    expect(rig.published.map(({ topic }) => topic)).toEqual(['uagv/v2/acme/R1/order'])
  })

  describe('on a one-way ring', () => {
    const nodes = [
      ['A', 0, 0],
      ['B', 20, 0],
      ['C', 20, 20],
      ['D', 0, 20],
    ].map(([id, x, y]) => ({ id, x, y }))
    const edges = ['AB', 'BC', 'CD', 'DA'].map((id) => ({ id, from: id[0], to: id[1], oneWay: true }))
    const route = (x, stations) => firstOrder({ stations, site: { routes: { nodes, edges } }, robots: [tied('R1', x)] })

    test('a vehicle just past a node goes round, and not back', async () => {
      const order = await route(2, [transfer('S1', 0), transfer('S2', 20)])
      expect(stopsOf(order)).toEqual(['start', 'B', 'C', 'D', 'A pick', 'B drop'])
      expect(order.edges.slice(1).map(({ edgeId }) => edgeId)).toEqual(['BC', 'CD', 'DA', 'AB'])
    })

    test('a station is served on the node that it names, or else at its own position', async () => {
      const order = await route(0.05, [transfer('S1', -3, 0, { node: 'A' }), transfer('S2', 24)])
      expect(stopsOf(order)).toEqual(['A pick', 'B', 'S2 drop'])
    })
  })
})

describe("a broker's address", () => {
  test.each([
    [' broker.plant:1883 ', { address: 'mqtt://broker.plant:1883' }],
    ['TCP://127.0.0.1/', { address: 'mqtt://127.0.0.1' }],
    ['ssl://[::1]:8883', { address: 'mqtts://[::1]:8883' }],
    ['wss://u@broker/mqtt', { address: 'wss://broker/mqtt', user: 'u' }],
    ['mqtt://u:a%40b@broker', { address: 'mqtt://broker', user: 'u', password: 'a@b' }],
    ['mqtt://u:100%:#/@?@broker', { address: 'mqtt://broker', user: 'u', password: '100%:#/@?' }],
  ])('%s is read', (text, expected) => expect(parseAddress(text)).toEqual(expected))

  test.each([
    '',
    'http://broker',
    'mqtt://broker:99999',
    'mqtt://u:secret',
    'mqtt://broker/topic',
    'ws://broker?key=secret',
  ])('"%s" is refused without being repeated', (text) =>
    expect(() => parseAddress(text)).toThrow(/^The broker’s address must look like(?!.*secret)/),
  )

  test('settings that would not do what they seem to are refused', () => {
    const refused = (draft) =>
      expect(() => linkOf({ ...linkSettingsSchema.parse({ address: 'mqtts://broker' }), ...draft }))
    refused({ password: 'p' }).toThrow('needs a user')
    refused({ certificate: 'text' }).toThrow('PEM')
    refused({ certificate: 'text', address: 'broker' }).toThrow('only with TLS')
    expect(linkSettingsSchema.safeParse({ address: 'broker', prefixes: ['uagv/#'] }).success).toBe(false)
  })
})
