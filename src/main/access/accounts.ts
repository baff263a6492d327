import { NAME_LENGTH, type Account } from '@shared/api/access'
import type { Preferences } from '@shared/api/console'
import { UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Role } from '@shared/roles'
import type { AccessStore, StoredAccount } from '../store/access-store'
import { roleName, type Caller } from './caller'
import { hashPassword } from './passwords'

/** The log gives these to Yardmaster, to the task API and to the command line. */
const RESERVED = /^(yardmaster$|task api\b)|\(command line\)$/i

/** Adding, changing and removing accounts. Each change leaves an entry for the log. */
export class Accounts {
  constructor(private readonly store: AccessStore) {}

  list(): Account[] {
    return this.store.accounts().map(({ name, role }) => ({ name, role }))
  }

  get(name: string): StoredAccount {
    const account = this.store.account(name)
    if (!account)
      throw new UserError(message('access.unknown-account', { name: name.slice(0, NAME_LENGTH) }), 'not-found')
    return account
  }

  /** The name as a new account would have it. */
  freeName(typed: string): string {
    const name = typed.trim().normalize('NFC')
    if (!name || name.length > NAME_LENGTH || /[\p{C}\p{Zl}\p{Zp}]/u.test(name)) {
      throw new UserError(message('access.bad-name', { most: NAME_LENGTH }))
    }
    if (RESERVED.test(name.normalize('NFKC'))) throw new UserError(message('access.reserved-name', { name }))
    const taken = this.store.account(name)
    if (taken) throw new UserError(message('access.name-taken', { name: taken.name }), 'conflict')
    return name
  }

  async add(by: Caller, typed: string, role: Role, password: string): Promise<void> {
    const passwordHash = await hashPassword(password)
    const name = this.freeName(typed)
    this.logged(by, message('log.account-added', { name, role: roleName(role) }), () =>
      this.store.putAccount({ name, role, passwordHash, preferences: {} }),
    )
  }

  async setPassword(by: Caller, name: string, password: string): Promise<void> {
    const passwordHash = await hashPassword(password)
    const account = this.get(name)
    this.logged(by, message('log.password-changed', { name: account.name }), () =>
      this.store.putAccount({ ...account, passwordHash }),
    )
  }

  setRole(by: Caller, name: string, role: Role): void {
    if (this.get(name).role === role) return
    const account = this.ofAnother(by, name)
    this.logged(by, message('log.role-changed', { name: account.name, role: roleName(role) }), () =>
      this.store.putAccount({ ...account, role }),
    )
  }

  remove(by: Caller, name: string): void {
    const account = this.ofAnother(by, name)
    this.logged(by, message('log.account-removed', { name: account.name }), () => this.store.removeAccount(name))
  }

  prefer(name: string, change: Preferences): void {
    const account = this.get(name)
    this.store.putAccount({ ...account, preferences: { ...account.preferences, ...change } })
  }

  /** So the console can neither lose its last engineer nor switch accounts off. */
  private ofAnother(by: Caller, name: string): StoredAccount {
    const account = this.get(name)
    if (by.role && by.name === account.name) throw new UserError(message('access.own-account'), 'conflict')
    return account
  }

  private logged({ name: operator }: Caller, detail: Message, change: () => void): void {
    this.store.sql.transaction(() => {
      change()
      this.store.addUnlogged({ operator, detail })
    })
  }
}
