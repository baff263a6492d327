import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { AccessStore, StoredAccount } from '../store/access-store'
import { roleName, YARDMASTER, type Caller } from './caller'
import { GuessLimit } from './guess-limit'
import { isPassword } from './passwords'
import { Sessions } from './sessions'

/** Where a call comes from. Signing in or out changes `session`, which the host must keep for the next call. */
export interface Desk {
  /** Of a browser. The desktop window has none. */
  address?: string
  session?: string
}

export const callerOf = ({ name, role }: StoredAccount): Caller => ({ kind: 'person', name, role })

const placeOf = ({ address }: Desk): string | Message => address ?? message('access.window')

/** Signing in and out at a desk. */
export class SignIns {
  private readonly sessions: Sessions
  private readonly limit = new GuessLimit()

  constructor(
    private readonly store: AccessStore,
    now: () => number,
    private readonly log: (caller: Caller, detail: Message) => void,
  ) {
    this.sessions = new Sessions(store, now)
  }

  accountAt(desk: Desk): StoredAccount | undefined {
    return this.sessions.accountOf(desk.session)
  }

  /** Undefined if the name or the password is wrong, which is logged. */
  async verify(desk: Desk, name: string, password: string): Promise<StoredAccount | undefined> {
    const account = this.store.account(name)
    const wasRight = await this.limit.count(desk.address ?? '', account?.name ?? name)
    if (await isPassword(password, account?.passwordHash)) return wasRight().then(() => account)
    const address = placeOf(desk)
    // What was typed as an unknown name may be a password.
    const detail = account
      ? message('log.wrong-password', { name: account.name, address })
      : message('log.unknown-name', { address })
    return void this.log(YARDMASTER, detail)
  }

  async signIn(desk: Desk, name: string, password: string): Promise<void> {
    const account = await this.verify(desk, name, password)
    if (!account) throw new UserError(message('access.wrong-password'))
    this.seat(desk, account)
  }

  /** For somebody who has proved who they are. */
  seat(desk: Desk, account: StoredAccount): void {
    this.signOut(desk)
    desk.session = this.sessions.begin(account)
    this.log(callerOf(account), message('log.signed-in', { role: roleName(account.role), address: placeOf(desk) }))
  }

  signOut(desk: Desk): void {
    const account = this.accountAt(desk)
    this.sessions.end(desk.session)
    desk.session = undefined
    if (account) this.log(callerOf(account), message('log.signed-out'))
  }
}
