import { Command, CommanderError, Option } from 'commander'
import { BOUNDS } from '@shared/bounds'
import { causeOf } from '@shared/errors'
import { ENGINES, PRESET_NAMES } from '@shared/settings'
import { description, version } from '../../../../package.json'
import { addConsoleCommands } from './console-commands'
import { addConvertCommand } from './convert'
import { numberBetween } from './options'
import { addSimulateCommand } from './simulate-command'
import { addUserCommands } from './user-commands'

/** `builtFolder` holds the built entries, which commands start as child processes. */
export async function runCommandLine(argv: string[], builtFolder: string): Promise<void> {
  // A reader such as `head` may stop early; that is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

  // Each command imports what it needs only when it runs, so that none pays for the others' libraries.
  const program = new Command('yardmaster').description(description).version(version).enablePositionalOptions()
  // In Electron `process.exit` returns, and the parser would go on after its refusal.
  program.exitOverride()

  addConsoleCommands(program, builtFolder)
  addUserCommands(program)
  addSimulateCommand(program, builtFolder)

  program
    .command('solve')
    .description('plan one round of a scenario')
    .argument('<file>', 'a scenario, as JSON')
    .option('--json', 'print the plan as JSON')
    .addOption(new Option('--engine <engine>', 'how to plan').choices(ENGINES).default('guided'))
    .addOption(new Option('--preset <preset>', "in place of the scenario's settings").choices(PRESET_NAMES))
    .option('--time-limit <seconds>', "in place of the scenario's", numberBetween(0.001, BOUNDS.timeLimitSeconds))
    .option('--rules <file>', "site rules, in place of the scenario's")
    .action(async (file, options) => (await import('./solve')).solve(file, options, builtFolder))

  program
    .command('schedule')
    .description('plan all the tasks of a scenario ahead')
    .argument('<file>', 'a scenario, as JSON')
    .option('--json', 'print the schedule as JSON')
    .option('--time-limit <seconds>', "in place of the scenario's", numberBetween(0.001, BOUNDS.timeLimitSeconds))
    .option('--rules <file>', "site rules, in place of the scenario's")
    .action(async (file, options) => (await import('./schedule')).schedule(file, options, builtFolder))

  addConvertCommand(program)

  try {
    await program.parseAsync(argv)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return
    if (!(error instanceof CommanderError)) console.error(`yardmaster: ${causeOf(error)}`)
    process.exitCode = error instanceof CommanderError ? error.exitCode : 1
  }
}
