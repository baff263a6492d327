import { UserError } from '@shared/errors'
import { message } from '@shared/messages'

const SCHEMES: Record<string, string> = {
  mqtt: 'mqtt',
  tcp: 'mqtt',
  mqtts: 'mqtts',
  ssl: 'mqtts',
  tls: 'mqtts',
  ws: 'ws',
  wss: 'wss',
}

export interface BrokerAddress {
  /** Without user and password, and so safe to show. */
  address: string
  user?: string
  password?: string
}

/** People paste passwords both percent-encoded and as they are. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Takes user and password out of an address. A refusal never repeats the text, which may hold them. */
export function parseAddress(text: string): BrokerAddress {
  // Up to the last @, since `URL` would take a # or / in a password for the end of the host.
  const [, given = 'mqtt', login, rest] = /^(?:([a-z]+):\/\/)?(?:(.*)@)?(.*)$/is.exec(text.trim())!
  const scheme = Object.hasOwn(SCHEMES, given.toLowerCase()) && SCHEMES[given.toLowerCase()]
  const url = scheme && URL.parse(`${scheme}://${rest}`)
  const path = url && url.pathname !== '/' ? url.pathname : ''
  if (!url || !url.hostname || url.search || url.hash || (path && !scheme.startsWith('ws'))) {
    throw new UserError(message('link.bad-address'))
  }
  const [user, ...password] = login?.split(':') ?? []
  return {
    address: `${scheme}://${url.host}${path}`,
    user: user ? decoded(user) : undefined,
    password: password.length ? decoded(password.join(':')) : undefined,
  }
}
