import mqtt from 'mqtt'
import { expect, onTestFinished } from 'vitest'
import { startBroker, startVirtualVehicle } from '../../scripts/virtual-fleet'
import { startConsole } from '../support/cli'
import { scenarioFile } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { isInquiry, ScriptedVehicle } from './scripted-vehicle'

// The built console, a real broker and real sockets, each for the length of one test.

/** `sent` lists the orders and instant actions that passed it, and `asked` the inquiries. */
export async function openBroker(options) {
  const broker = await startBroker(options)
  onTestFinished(() => broker.close())
  const [sent, asked] = [[], []]
  broker.aedes.on('publish', ({ topic, payload }, client) => {
    if (!client?.id.startsWith('yardmaster')) return
    const message = { topic, ...JSON.parse(payload) }
    ;(isInquiry(message) ? asked : sent).push(message)
  })
  return { ...broker, sent, asked }
}

export async function virtualVehicle(brokerUrl, robot, { transport, ...options } = {}) {
  const vehicle = await startVirtualVehicle({ brokerUrl, ...transport }, robot, {
    timeLapse: 20,
    tickRate: 20,
    ...options,
  })
  onTestFinished(() => vehicle.stop())
  return vehicle
}

/** It does a second's work every 25 ms. */
export async function scriptedVehicle(url, { vda5050, x, y, battery }, version, options = {}) {
  const topic = `${version === '3.0' ? 'vda5050/v3' : 'uagv/v2'}/${vda5050.manufacturer}/${vda5050.serialNumber}`
  const payload = JSON.stringify({ connectionState: version === '3.0' ? 'CONNECTION_BROKEN' : 'CONNECTIONBROKEN' })
  const will = { topic: `${topic}/connection`, payload, qos: 1, retain: true }
  const client = await mqtt.connectAsync(url, { will, reconnectPeriod: 200, queueQoSZero: false, ...options })
  client.on('error', () => undefined)
  const send = (to, text) => client.publish(to, text, () => undefined)
  const vehicle = new ScriptedVehicle({ ...vda5050, version, x, y, battery }, send, Date.now)
  client.on('message', (from, text) => vehicle.receive(from.split('/').at(-1), JSON.parse(text)))
  await client.subscribeAsync([`${topic}/order`, `${topic}/instantActions`])
  const timer = setInterval(() => vehicle.advance(), 25)
  onTestFinished(() => {
    clearInterval(timer)
    client.end(true)
  })
  return Object.assign(vehicle, { client })
}

/** A caller of the task API. A body that is neither text nor bytes goes as JSON. */
export function apiAt(origin, key) {
  return async (method, path, body, headers = {}) => {
    const isRaw = typeof body === 'string' || body instanceof Uint8Array
    const response = await fetch(`${origin}/api/v1${path}`, {
      method,
      headers: { ...(key && { authorization: `Bearer ${key}` }), 'content-type': 'application/json', ...headers },
      body: isRaw ? body : JSON.stringify(body),
    })
    return { status: response.status, headers: response.headers, body: await response.json() }
  }
}

/** `yardmaster serve` on this plant with these flags. `again` starts it once more on the same data, with others. */
export function serveLive(parts, ...flags) {
  const data = scratchFolder()
  const file = scratchFile('plant.json', scenarioFile(parts))

  async function again(...more) {
    const server = await startConsole('serve', '--data', data, '--port', '0', '--scenario', file, ...more)
    onTestFinished(() => server.stop())
    const api = apiAt(server.origin, server.token)
    const robot = async (id) => (await api('GET', '/robots')).body.robots.find((one) => one.id === id)
    const reaches = (id, state) => expect.poll(async () => (await api('GET', `/tasks/${id}`)).body.state).toBe(state)
    return { ...server, data, api, robot, reaches, again }
  }
  return again(...flags)
}
