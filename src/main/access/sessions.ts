import { hash, randomBytes } from 'node:crypto'
import { UserError } from '@shared/errors'
import type { Role } from '@shared/roles'
import type { AccessStore, Session, StoredAccount } from '../store/access-store'

const HOUR = 3_600_000
/** How long a sign-in lasts while its screen is closed. A wall display must come back after the works holidays. */
const UNUSED_MS: Record<Role, number> = { viewer: 30 * 24 * HOUR, supervisor: 12 * HOUR, engineer: 12 * HOUR }
const NOTE_USE_MS = HOUR / 6

const digestOf = (token: string): string => hash('sha256', token)

/** Who is signed in. Sign-ins are stored so that they outlast a restart, and work on a full disk too. */
export class Sessions {
  private readonly open: Map<string, Session>

  constructor(
    private readonly store: AccessStore,
    private readonly now: () => number,
  ) {
    this.open = new Map(store.sessions().map((session) => [session.sha256, session]))
  }

  /** Returns the token that proves it. */
  begin({ name, passwordHash }: StoredAccount): string {
    for (const session of this.open.values()) if (!this.holderOf(session)) this.forget(session.sha256)
    const token = randomBytes(32).toString('hex')
    this.keep({ sha256: digestOf(token), account: name, passwordHash, usedAt: this.now() })
    return token
  }

  /** The account as it is stored at this moment, since another process may have changed it. */
  accountOf(token: string | undefined): StoredAccount | undefined {
    const session = token === undefined ? undefined : this.open.get(digestOf(token))
    const account = session && this.holderOf(session)
    if (account && Math.abs(this.now() - session.usedAt) > NOTE_USE_MS) this.keep({ ...session, usedAt: this.now() })
    return account
  }

  end(token: string | undefined): void {
    if (token !== undefined) this.forget(digestOf(token))
  }

  private holderOf({ account: name, passwordHash, usedAt }: Session): StoredAccount | undefined {
    const account = this.store.account(name)
    return account?.passwordHash === passwordHash && this.now() - usedAt < UNUSED_MS[account.role] ? account : undefined
  }

  private keep(session: Session): void {
    this.open.set(session.sha256, session)
    ifTheDiskAllows(() => this.store.putSession(session))
  }

  private forget(sha256: string): void {
    if (this.open.delete(sha256)) ifTheDiskAllows(() => this.store.removeSession(sha256))
  }
}

export function ifTheDiskAllows(write: () => void): void {
  try {
    write()
  } catch (error) {
    if (!(error instanceof UserError)) throw error
  }
}
