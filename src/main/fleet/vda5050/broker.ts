import { randomBytes } from 'node:crypto'
import type { MqttClient } from 'mqtt'
import { causeOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Link } from '../../store/link-store'

const RECONNECT_MS = 1_000
const CONNECT_PATIENCE_MS = 8_000
const KEEPALIVE_SECONDS = 15
/** How often subscriptions that were refused are asked for again. */
const ASK_AGAIN_MS = 10_000
const SUBJECTS = { state: 0, connection: 1, factsheet: 0 } as const

/** By the reason codes of MQTT 3.1.1 and of MQTT 5. */
const REFUSALS = [
  { codes: [4, 5, 134, 135], cause: message('link.login-refused') },
  { codes: [1, 132], cause: message('link.version-refused') },
  { codes: [2, 133], cause: message('link.id-refused') },
  { codes: [142], cause: message('link.id-taken') },
]

export interface BrokerEvents {
  /** Connected and subscribed. The warning names the topics that were refused. */
  up(warning?: Message): void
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
  const refusal = REFUSALS.find(({ codes }) => codes.includes(code as number))
  if (refusal) return refusal.cause
  // A TLS alert is the broker's word about us.
  if (
    /ALERT_.*(CERTIFICATE|UNKNOWN_CA|HANDSHAKE_FAILURE|DECRYPT)/.test(
      `${code} ${causeOf(error)}`.toUpperCase().replaceAll(' ', '_'),
    )
  ) {
    return message('link.client-refused')
  }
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
  const { address, user, certificate, clientCertificate, clientId, mqttVersion, prefixes } = link.settings
  // The plant may trust its issuing authority alone, without the root above it.
  const tls = {
    ca: certificate,
    allowPartialTrustChain: certificate !== undefined,
    cert: clientCertificate,
    key: link.clientKey,
  }
  const client = mqtt.connect(address, {
    protocolVersion: mqttVersion === '5' ? 5 : 4,
    clientId: clientId ?? `yardmaster${randomBytes(6).toString('hex')}`,
    username: user,
    password: user === undefined ? undefined : link.password,
    ...tls,
    wsOptions: tls,
    keepalive: KEEPALIVE_SECONDS,
    connectTimeout: CONNECT_PATIENCE_MS,
    reconnectPeriod: RECONNECT_MS,
    reconnectOnConnackError: true,
    resubscribe: false,
    queueQoSZero: false,
    // Its debug output would hold the packet with the password.
    log: () => undefined,
  })
  let fault: Message | undefined
  let retry: NodeJS.Timeout | undefined
  const wanted = prefixes.flatMap((prefix) =>
    Object.entries(SUBJECTS).map(([subject, qos]) => ({ prefix, subject, topic: `${prefix}/+/+/${subject}`, qos })),
  )

  async function subscribe(topics: typeof wanted): Promise<void> {
    const answers = await Promise.allSettled(topics.map(({ topic, qos }) => client.subscribeAsync(topic, { qos })))
    if (!isWanted() || !client.connected) return
    const refused = topics.filter((_, index) => answers[index].status === 'rejected')
    if (refused.filter(({ subject }) => subject === 'state').length === prefixes.length) {
      fault = message('link.subscription-refused', { prefixes: prefixes.join(', ') })
      // Connecting again asks again, so the link comes up once the broker's rights are mended.
      return void client.stream.destroy()
    }
    if (!refused.length) return events.up()
    events.up(message('link.topics-refused', { topics: refused.map(({ topic }) => topic).join(', ') }))
    retry = setTimeout(() => void subscribe(refused), ASK_AGAIN_MS).unref()
  }

  client.on('error', (error) => (fault ??= faultOf(error, link)))
  client.on(
    'disconnect',
    ({ reasonCode }) => (fault ??= REFUSALS.find(({ codes }) => codes.includes(reasonCode!))?.cause),
  )
  client.on('close', () => {
    clearTimeout(retry)
    if (isWanted()) events.down(fault ?? message('link.closed'))
    fault = undefined
  })
  client.on('connect', () => void subscribe(wanted))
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

/** Resolves if the broker lets us in and lets us subscribe, with a warning if it refuses some of the topics. */
export async function testBroker(link: Link): Promise<{ warning?: Message }> {
  const { promise, resolve } = Promise.withResolvers<{ warning?: Message; cause?: Message }>()
  const broker = openBroker(link, {
    up: (warning) => resolve({ warning }),
    down: (cause) => resolve({ cause }),
    message: () => undefined,
  })
  const timer = setTimeout(() => resolve({ cause: message('link.no-answer') }), CONNECT_PATIENCE_MS)
  const { warning, cause } = await promise
  clearTimeout(timer)
  await broker.close()
  if (cause) throw new UserError(message('link.unreachable', { address: link.settings.address, cause }), 'conflict')
  return { warning }
}
