import Sqlite, { type Database } from 'better-sqlite3'
import type { LinkSettings } from '@shared/api/link'
import type { AccessStore } from './access-store'
import { formatOf } from './migrate'

export interface Link {
  settings: LinkSettings
  /** The two secrets. Neither is ever shown, logged, exported or backed up. */
  password?: string
  clientKey?: string
  sendsOrders: boolean
}

/** The one format that kept passwords in the database. */
const FORMAT_WITH_SECRETS = 2

interface Kept extends Pick<Link, 'password' | 'clientKey'> {
  address: string
  user?: string
}

const nameOf = (site: number): string => `link ${site}`
const holdsAny = ({ password, clientKey }: Link): boolean => Boolean(password ?? clientKey)

/** Keeps a link's secrets, in place of the site's earlier ones, and returns the link without them. */
export function keepSecrets(access: AccessStore, site: number, link: Link | undefined): Link | undefined {
  if (!link) return void access.putSecret(nameOf(site), undefined)
  const { password, clientKey, ...rest } = link
  const { address, user } = link.settings
  access.putSecret(nameOf(site), holdsAny(link) ? ({ address, user, password, clientKey } satisfies Kept) : undefined)
  return rest
}

/** A restored link may name another broker, which must not get them. */
export function withSecrets(access: AccessStore, site: number, link: Link): Link {
  const kept = access.secret<Kept>(nameOf(site))
  if (kept?.address !== link.settings.address) return link
  const password = kept.user === link.settings.user ? kept.password : undefined
  return { ...link, password, clientKey: link.settings.clientCertificate && kept.clientKey }
}

function linksWithSecrets(db: Database): { site: number; link: Link }[] {
  if (formatOf(db) < FORMAT_WITH_SECRETS) return []
  const rows = db.prepare('SELECT site, record FROM links').all() as { site: number; record: string }[]
  return rows
    .map(({ site, record }) => ({ site, link: JSON.parse(record) as Link }))
    .filter(({ link }) => holdsAny(link))
}

/** For a database of the first release. Secrets that are kept already are newer, and stay. */
export function moveSecretsOut(db: Database, access: AccessStore): void {
  if (formatOf(db) !== FORMAT_WITH_SECRETS) return
  for (const { site, link } of linksWithSecrets(db)) {
    const { password, clientKey, ...rest } = link
    if (!access.secret(nameOf(site))) keepSecrets(access, site, link)
    db.prepare('UPDATE links SET record = ? WHERE site = ?').run(JSON.stringify(rest), site)
  }
  // Free pages hold earlier passwords too, and a backup copies them.
  db.exec('VACUUM')
  db.pragma('wal_checkpoint(TRUNCATE)')
}

/** False for a file that cannot be read. */
export function holdsSecrets(path: string): boolean {
  let db: Database | undefined
  try {
    db = new Sqlite(path, { readonly: true, fileMustExist: true })
    return linksWithSecrets(db).length > 0
  } catch {
    return false
  } finally {
    db?.close()
  }
}
