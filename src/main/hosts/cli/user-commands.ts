import { Option, type Command } from 'commander'
import { ROLES, type Role } from '@shared/roles'
import { dataOption } from './options'

const users = (): Promise<typeof import('./users')> => import('./users')

export function addUserCommands(program: Command): void {
  const user = program.command('user').description('manage the accounts of a data folder').addOption(dataOption())
  // `--data` means the same at each of the three places.
  const dataOf = (command: Command): string | undefined =>
    command.opts().data ?? user.opts().data ?? program.opts().data
  const subcommand = (usage: string, description: string): Command =>
    user.command(usage).description(description).addOption(dataOption())

  subcommand('add <name>', 'add an account; its password comes from a prompt or from standard input')
    .addOption(new Option('--role <role>', 'what it may do').choices(ROLES).makeOptionMandatory())
    .action(async (name: string, { role }: { role: Role }, command: Command) =>
      (await users()).addUser(dataOf(command), name, role),
    )
  subcommand('list', 'list the accounts with their roles').action(async (_, command: Command) =>
    (await users()).listUsers(dataOf(command)),
  )
  subcommand('password <name>', "set a new password, and end the account's sign-ins").action(
    async (name: string, _, command: Command) => (await users()).setPassword(dataOf(command), name),
  )
  subcommand('remove <name>', 'remove an account, and end its sign-ins').action(
    async (name: string, _, command: Command) => (await users()).removeUser(dataOf(command), name),
  )
}
