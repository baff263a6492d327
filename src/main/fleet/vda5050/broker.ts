import { randomBytes } from 'node:crypto'
import type { MqttClient } from 'mqtt'
import { causeOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Link } from '../../store/link-store'

const RECONNECT_MS = 1_000
const CONNECT_PATIENCE_MS = 8_000
const KEEPALIVE_SECONDS = 15
/** MQTT's answers for a wrong user or password, and for a user who may not connect. */
const LOGIN_REFUSED = [4, 5]

export interface BrokerEvents {
  /** Connected and subscribed. */
  up(): void
  down(cause: Message): void
  /** A retained message is the broker's memory, of unknown age. */
  message(topic: string, payload: Buffer, isRetained: boolean): void
}

export interface Broker {
  /** Lost while the connection is down: what waited in a queue would reach a vehicle that has moved on. */
  publish(topic: string, payload: string): void
  close(): Promise<void>
}

export type OpenBroker = (link: Link, events: BrokerEvents) => Broker

function faultOf(error: unknown, { password }: Link): Message {
  const { code } = error as { code?: string | number }
  if (LOGIN_REFUSED.includes(code as number)) return message('link.login-refused')
  if (code === 'ECONNREFUSED') return message('link.nobody-listens')
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') return message('link.unknown-host')
  if (code === 'ECONNRESET' || /^(EPROTO|ERR_SSL_WRONG_VERSION_NUMBER)$/.test(String(code)))
    return message('link.closed')
  const told = causeOf(error) || String(code)
  const cause = password ? told.replaceAll(password, '…') : told
  if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(String(code))) return message('link.untrusted', { cause })
  return message('input.text', { text: cause })
}

async function connect(link: Link, events: BrokerEvents, isWanted: () => boolean): Promise<MqttClient | undefined> {
  const { default: mqtt } = await import('mqtt')
  if (!isWanted()) return undefined
  const { address, user, certificate, prefixes } = link.settings
  const client = mqtt.connect(address, {
    clientId: `yardmaster${randomBytes(6).toString('hex')}`,
    username: user,
    password: user === undefined ? undefined : link.password,
    ca: certificate,
    keepalive: KEEPALIVE_SECONDS,
    connectTimeout: CONNECT_PATIENCE_MS,
    reconnectPeriod: RECONNECT_MS,
    reconnectOnConnackError: true,
    resubscribe: false,
    queueQoSZero: false,
    // Its debug output would hold the packet with the password.
    log: () => undefined,
  })
  const subscribe = (prefix: string): Promise<unknown> =>
    client.subscribeAsync({ [`${prefix}/+/+/state`]: { qos: 0 }, [`${prefix}/+/+/connection`]: { qos: 1 } })
  let fault: Message | undefined
  client.on('error', (error) => (fault = faultOf(error, link)))
  client.on('close', () => {
    if (isWanted()) events.down(fault ?? message('link.closed'))
    fault = undefined
  })
  client.on('connect', async () => {
    // A broker may well allow only the prefix that its plant uses.
    const answers = await Promise.allSettled(prefixes.map(subscribe))
    if (!isWanted() || !client.connected) return
    if (answers.some(({ status }) => status === 'fulfilled')) return events.up()
    fault = message('link.subscription-refused', { prefixes: prefixes.join(', ') })
    // Connecting again asks again, so the link comes up once the broker's rights are mended.
    client.stream.destroy()
  })
  client.on('message', (topic, payload, { retain }) => isWanted() && events.message(topic, payload, retain))
  return client
}

/** Connects in the background, and again after every loss, until it is closed. */
export const openBroker: OpenBroker = (link, events) => {
  let isClosed = false
  let client: MqttClient | undefined
  const opening = connect(link, events, () => !isClosed).then(
    (connected) => (client = connected),
    (error) => events.down(faultOf(error, link)),
  )
  return {
    publish(topic, payload) {
      if (client?.connected) client.publish(topic, payload, { qos: 0 })
    },
    async close() {
      isClosed = true
      await opening
      client?.end(true)
    },
  }
}

/** Resolves if the broker lets us in and lets us subscribe. */
export async function testBroker(link: Link): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<Message | void>()
  const broker = openBroker(link, { up: resolve, down: resolve, message: () => undefined })
  const timer = setTimeout(() => resolve(message('link.no-answer')), CONNECT_PATIENCE_MS)
  const cause = await promise
  clearTimeout(timer)
  await broker.close()
  if (cause) throw new UserError(message('link.unreachable', { address: link.settings.address, cause }), 'conflict')
}
