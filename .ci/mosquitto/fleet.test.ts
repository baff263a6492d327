// Run by ../checks/mosquitto.sh, which starts the broker.
import { readFileSync } from 'node:fs'
import { Ajv2020 } from 'ajv/dist/2020'
import addFormats from 'ajv-formats'
import mqtt from 'mqtt'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scriptedVehicle, serveLive, virtualVehicle } from '../../test/link/live'
import { tied } from '../../test/link/rig'
import { charger, task, transfer } from '../../test/support/plants'

const { BROKER_URL: url, BROKER_PASSWORD: password, BROKER_CERTIFICATE: certificateFile } = process.env
const certificate = readFileSync(certificateFile, 'utf8')
const login = { username: 'plant', password }

const ajv = addFormats(new Ajv2020({ strict: false }))
const validators = new Map()

/** 2.0 is held against the schemas of 2.1, which only add to it, and by the virtual vehicle against its own. */
function faultsOf(subject, message) {
  const file = `../shared/plants/vda5050-${message.version.startsWith('3') ? '3.0' : '2.1'}/${subject}.schema`
  if (!validators.has(file)) validators.set(file, ajv.compile(JSON.parse(readFileSync(file, 'utf8'))))
  const validate = validators.get(file)
  return validate(message) ? [] : [`${subject} ${message.version}: ${ajv.errorsText(validate.errors)}`]
}

test('"Test connection" names an unknown certificate, a wrong password and missing TLS', async () => {
  const { call } = await serveLive({})
  const draft = { address: url, user: 'plant', password, certificate }
  await vi.waitFor(() => call('link.test', draft), { timeout: 30_000 })
  await expect(call('link.test', { ...draft, certificate: undefined })).rejects.toThrow('link.untrusted')
  await expect(call('link.test', { ...draft, password: 'wrong' })).rejects.toThrow('link.login-refused')
  await expect(call('link.test', { address: url.replace('mqtts', 'mqtt') })).rejects.toThrow('link.unreachable')
})

test('three versions charge, pause, cancel and deliver, and all that is sent is valid', async () => {
  const heard = []
  const spy = await mqtt.connectAsync(url, { ...login, ca: certificate })
  onTestFinished(() => spy.end(true))
  spy.on('message', (topic, text) => heard.push([topic.split('/').at(-1), JSON.parse(text)]))
  await spy.subscribeAsync(['order', 'instantActions', 'state'].map((subject) => `+/+/+/+/${subject}`))

  const robots = ['R20', 'R21', 'R30'].map((id, index) => tied(id, 3 * index, 20, { type: id }))
  const virtual = await virtualVehicle(url, robots[0], {
    fullBatteryChargeTime: 0.1,
    transport: { ...login, tlsOptions: { ca: certificate } },
  })
  const scripted = [
    await scriptedVehicle(url, robots[1], '2.1', { ...login, ca: certificate }),
    await scriptedVehicle(url, robots[2], '3.0', { ...login, ca: certificate }),
  ]
  const facts = {
    maxSpeed: 2,
    maxHeight: 3,
    minHeight: 0.1,
    orientation: 0,
    orientationType: 'TANGENTIAL',
    rotationAllowed: true,
    maxRotationSpeed: 1,
  }
  const nodes = [0, 10, 30, 9_000].map((x) => ({ id: `N${x}`, x, y: 0 }))
  const edges = nodes.slice(1).map(({ id }, index) => ({ from: nodes[index].id, to: id, driving: [facts] }))
  const stations = [
    transfer('S1', 10),
    transfer('S2', 30),
    transfer('far', 9_000),
    ...[1, 2, 3].map((y) => charger(`C${y}`, 0, 3 * y)),
  ]
  const tasksFrom = (from) => robots.map(({ id }) => task(`${from}-${id}`, from, 'S2', { robotTypes: [id] }))

  vi.stubEnv('NODE_EXTRA_CA_CERTS', certificateFile)
  vi.stubEnv('YARDMASTER_MQTT_PASSWORD', password)
  const flags = ['--mqtt', url.replace('//', '//plant@'), '--send-orders', '--auto-approve']
  const server = await serveLive(
    { stations, site: { routes: { nodes, edges } }, robots, tasks: tasksFrom('far') },
    ...flags,
  )
  const everyRobot = (state) =>
    Promise.all(robots.map(({ id }) => expect.poll(() => server.robot(id)).toMatchObject(state)))

  for (const vehicle of scripted) {
    await expect.poll(() => vehicle.charging).toBe(true)
    vehicle.battery = 95
  }
  await everyRobot({ job: { action: 'task' }, charging: false })
  await expect.poll(() => virtual.currentState.driving && scripted.every(({ isBusy }) => isBusy)).toBe(true)
  for (const paused of [true, false]) {
    await server.call('link.pause', { paused })
    await everyRobot({ paused })
  }
  await server.api(
    'POST',
    '/tasks',
    tasksFrom('S1').map(({ createdAt, ...rest }) => rest),
  )
  for (const { id } of tasksFrom('far')) await server.api('DELETE', `/tasks/${id}`)
  for (const { id } of tasksFrom('S1')) await server.reaches(id, 'delivered')

  const kinds = [
    'startCharging',
    'stopCharging',
    'pick',
    'drop',
    'startPause',
    'stopPause',
    'cancelOrder',
    'factsheetRequest',
  ]
  for (const version of ['2.0.0', '2.1.0', '3.0.0']) {
    const sent = heard.flatMap(([subject, message]) =>
      subject !== 'state' && message.version === version ? message : [],
    )
    const actions = sent.flatMap((message) => message.actions ?? message.nodes.flatMap((node) => node.actions))
    expect(
      actions.map(({ actionType }) => actionType),
      version,
    ).toEqual(expect.arrayContaining(kinds))
  }
  // The scripted vehicles' states too, since every other test trusts them to be as the standard says.
  const judged = heard.filter(([subject, { version }]) => subject !== 'state' || version !== '2.0.0')
  expect(new Set(judged.flatMap(([subject, message]) => faultsOf(subject, message)))).toEqual(new Set())
  expect(faultsOf('order', { ...heard.find(([subject]) => subject === 'order')[1], edges: [{}] })).toHaveLength(1)
  expect(server.output()).not.toContain(password)
})
