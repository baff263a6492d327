import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto'
import { linkSettingsSchema, type LinkDraft } from '@shared/api/link'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Link } from '../../store/link-store'
import { parseAddress } from './address'

/** What the command line asks of the link, for one run. */
export interface LinkFlags {
  /** May hold user and password. */
  url?: string
  password?: string
  /** Each takes the place of the saved one. */
  given?: Pick<
    LinkDraft,
    'certificate' | 'clientCertificate' | 'clientKey' | 'keyPassphrase' | 'clientId' | 'mqttVersion'
  >
  sendsOrders: boolean
}

/** The certificates in a text, without whatever tools print around them. The first is the holder's own. */
function certificatesIn(text: string | undefined, address: string): string | undefined {
  if (!text?.trim()) return undefined
  if (!/^(mqtts|wss):/.test(address)) throw new UserError(message('link.certificate-without-tls'))
  try {
    const blocks = text.match(/-----BEGIN CERTIFICATE-----[^-]*(-----END CERTIFICATE-----)?/g)!
    // The settings are shown on the screens, where a key must not end up.
    if (text.includes('PRIVATE KEY')) throw new Error()
    return blocks.map((block) => new X509Certificate(block).toString().trim()).join('\n')
  } catch {
    throw new UserError(message('link.bad-certificate'))
  }
}

/** The key of the client's certificate, without its passphrase. */
function keyFor(certificate: string | undefined, text: string | undefined, passphrase = ''): string | undefined {
  if (!certificate && !text) return undefined
  if (!certificate || !text) throw new UserError(message('link.half-a-pair'))
  let key: KeyObject
  try {
    key = createPrivateKey({ key: text, passphrase })
  } catch {
    throw new UserError(message(text.includes('ENCRYPTED') ? 'link.locked-key' : 'link.bad-key'))
  }
  if (!new X509Certificate(certificate).checkPrivateKey(key)) throw new UserError(message('link.other-key'))
  return key.export({ type: 'pkcs8', format: 'pem' }) as string
}

/** The link that a draft describes. Saved secrets and the leave to send orders never pass to another broker. */
export function linkOf(
  { password: typed, clientKey: typedKey, keyPassphrase, ...draft }: LinkDraft,
  saved: Link | undefined,
): Link {
  const { address, ...login } = parseAddress(draft.address)
  const user = login.user ?? (draft.user || undefined)
  const certificate = certificatesIn(draft.certificate, address)
  const clientCertificate = certificatesIn(draft.clientCertificate, address)
  const same = saved?.settings.address === address ? saved : undefined
  const password = (login.password ?? typed ?? (same?.settings.user === user ? same?.password : undefined)) || undefined
  if (password && !user) throw new UserError(message('link.password-without-user'))
  const clientKey = keyFor(clientCertificate, typedKey?.trim() || (clientCertificate && same?.clientKey), keyPassphrase)
  const settings = {
    ...draft,
    address,
    user,
    certificate,
    clientCertificate,
    clientId: draft.clientId?.trim() || undefined,
  }
  return { settings, password, clientKey, sendsOrders: same?.sendsOrders ?? false }
}

/** Prefixes and times are the site's saved ones; so is the rest if the broker is the same. */
export function linkOfFlags({ url, password, given = {}, sendsOrders }: LinkFlags, saved: Link | undefined): Link {
  if (url === undefined && !saved) throw new UserError(message('link.none'))
  const address = url ?? saved!.settings.address
  const settings = saved?.settings ?? linkSettingsSchema.parse({ address: '' })
  const { prefixes, answerSeconds, silentSeconds } = settings
  const kept =
    parseAddress(address).address === settings.address ? settings : { prefixes, answerSeconds, silentSeconds }
  const changes = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
  return { ...linkOf({ ...kept, ...changes, address, password }, saved), sendsOrders }
}
