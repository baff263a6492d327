import { existsSync } from 'node:fs'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Role } from '@shared/roles'
import { Accounts } from '../../access/accounts'
import { person, type Caller } from '../../access/caller'
import { accessPath, AccessStore } from '../../store/access-store'
import { dataFolderOf, systemUser } from '../machine'
import { readPassword } from './password-prompt'

const atTheKeyboard = (): Caller => person(`${systemUser()} (command line)`)

async function withAccounts(data: string | undefined, work: (accounts: Accounts) => unknown): Promise<void> {
  const store = new AccessStore(dataFolderOf(data))
  try {
    await work(new Accounts(store))
  } finally {
    store.close()
  }
}

/** A mistyped folder must not come into being. */
const hasFile = (data: string | undefined): boolean => existsSync(accessPath(dataFolderOf(data)))

function withAccount(
  data: string | undefined,
  name: string,
  work: (accounts: Accounts, name: string) => unknown,
): Promise<void> {
  if (!hasFile(data)) throw new UserError(message('access.unknown-account', { name }), 'not-found')
  return withAccounts(data, (accounts) => work(accounts, accounts.get(name).name))
}

export function addUser(data: string | undefined, typed: string, role: Role): Promise<void> {
  return withAccounts(data, async (accounts) => {
    const name = accounts.freeName(typed)
    await accounts.add(atTheKeyboard(), name, role, await readPassword())
    console.log(`Added ${name} as ${role}.${accounts.list().length > 1 ? '' : ' From now on every screen signs in.'}`)
  })
}

export async function listUsers(data: string | undefined): Promise<void> {
  let lines: string[] = []
  if (hasFile(data)) {
    await withAccounts(data, (accounts) => {
      const width = Math.max(...accounts.list().map(({ name }) => name.length))
      lines = accounts.list().map(({ name, role }) => `${name.padEnd(width)}  ${role}`)
    })
  }
  console.log(lines.join('\n') || `There are no accounts in ${dataFolderOf(data)}.`)
}

export function setPassword(data: string | undefined, typed: string): Promise<void> {
  return withAccount(data, typed, async (accounts, name) => {
    await accounts.setPassword(atTheKeyboard(), name, await readPassword())
    console.log(`Changed the password of ${name}, and ended its sign-ins.`)
  })
}

export function removeUser(data: string | undefined, typed: string): Promise<void> {
  return withAccount(data, typed, (accounts, name) => {
    accounts.remove(atTheKeyboard(), name)
    console.log(
      `Removed ${name}.${accounts.list().length ? '' : ' No account is left, so the window opens without a sign-in.'}`,
    )
  })
}
