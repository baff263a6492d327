import { X509Certificate } from 'node:crypto'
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
  sendsOrders: boolean
}

function checkCertificate(pem: string, address: string): void {
  if (!/^(mqtts|wss):/.test(address)) throw new UserError(message('link.certificate-without-tls'))
  try {
    // The settings are shown on the screens, where a key must not end up.
    if (pem.includes('PRIVATE KEY')) throw new Error()
    new X509Certificate(pem)
  } catch {
    throw new UserError(message('link.bad-certificate'))
  }
}

/** The link that a draft describes. The saved password and the leave to send orders never pass to another broker. */
export function linkOf({ password: typed, ...draft }: LinkDraft, saved: Link | undefined): Link {
  const { address, ...login } = parseAddress(draft.address)
  const user = login.user ?? (draft.user || undefined)
  const certificate = draft.certificate?.trim() || undefined
  if (certificate) checkCertificate(certificate, address)
  const same = saved?.settings.address === address ? saved : undefined
  const password = (login.password ?? typed ?? (same?.settings.user === user ? same?.password : undefined)) || undefined
  if (password && !user) throw new UserError(message('link.password-without-user'))
  return { settings: { ...draft, address, user, certificate }, password, sendsOrders: same?.sendsOrders ?? false }
}

/** Prefixes and times are the site's saved ones; so are user, password and certificate if the broker is the same. */
export function linkOfFlags({ url, password, sendsOrders }: LinkFlags, saved: Link | undefined): Link {
  if (url === undefined && !saved) throw new UserError(message('link.none'))
  const address = url ?? saved!.settings.address
  const { user, certificate, ...rest } = saved?.settings ?? linkSettingsSchema.parse({ address: '' })
  const isSame = parseAddress(address).address === saved?.settings.address
  return { ...linkOf({ ...rest, ...(isSame && { user, certificate }), address, password }, saved), sendsOrders }
}
