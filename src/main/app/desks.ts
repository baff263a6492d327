import type { DeskState, Preferences } from '@shared/api/console'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { Accounts } from '../access/accounts'
import { person, type Caller } from '../access/caller'
import { ifTheDiskAllows } from '../access/sessions'
import { SignIns, type Desk } from '../access/sign-ins'
import type { Shift } from '../shift'
import type { Changes } from './changes'
import type { DataFolder } from './data-folder'

interface Console {
  folder: DataFolder
  changes: Changes
  shift: Shift
  now(): number
}

/** Who is at each screen: the account that has signed in there or, without accounts, the one operator of all of them. */
export class Desks {
  readonly accounts: Accounts
  readonly signIns: SignIns
  /** These hold wherever nobody is signed in, and for whatever an account has not chosen. */
  preferences: Preferences

  constructor(
    private readonly console: Console,
    private operator: string,
  ) {
    const { access, store } = console.folder
    this.accounts = new Accounts(access)
    this.signIns = new SignIns(access, console.now, (caller, detail) =>
      console.shift.commandsOf(caller).tryToRecord({ event: 'dispatch', detail }),
    )
    this.preferences = store.preference<Preferences>('console') ?? {}
  }

  get hasAccounts(): boolean {
    return this.console.folder.access.hasAccounts()
  }

  /** Who decides while there are no accounts. */
  get signedOn(): Caller {
    return person(this.operator)
  }

  get withoutAccounts(): DeskState {
    return { operator: this.operator, preferences: this.preferences }
  }

  /** Undefined if the desk must sign in first. */
  find(desk: Desk): DeskState | undefined {
    if (!this.hasAccounts) return this.withoutAccounts
    const account = this.signIns.accountAt(desk)
    const preferences = { ...this.preferences, ...account?.preferences }
    return account && { operator: account.name, role: account.role, preferences }
  }

  stateOf(desk: Desk): DeskState {
    const state = this.find(desk)
    if (!state) throw new UserError(message('access.sign-in'), 'signed-out')
    return state
  }

  callerAt(desk: Desk): Caller {
    const { operator, role } = this.stateOf(desk)
    return { ...person(operator), role }
  }

  signOn(operator: string): void {
    if (this.hasAccounts) throw new UserError(message('access.has-accounts'), 'conflict')
    if (operator === this.operator) return
    const { shift, folder } = this.console
    shift
      .commandsOf(person(operator))
      .record({ event: 'dispatch', detail: message('log.signed-on') }, () =>
        folder.store.setPreference('signedOn', operator),
      )
    this.operator = operator
  }

  prefer({ name, role }: Caller, change: Preferences): void {
    const { changes, folder } = this.console
    changes.announce()
    if (role) return this.accounts.prefer(name, change)
    this.preferences = { ...this.preferences, ...change }
    folder.store.setPreference('console', this.preferences)
  }

  /** Logs the changes to accounts, also those from the command line. That wakes the screens, which may be signed out by them. */
  logChanges(): void {
    const { shift, folder } = this.console
    ifTheDiskAllows(() =>
      folder.access.drainUnlogged(({ operator, detail }) =>
        shift.commandsOf(person(operator)).record({ event: 'setting', detail }),
      ),
    )
  }
}
