import { Command } from 'commander'
import { causeOf } from '@shared/errors'
import { description, version } from '../../../../package.json'

/** `builtFolder` holds the built entries, which commands start as child processes. */
export async function runCommandLine(argv: string[], builtFolder: string): Promise<void> {
  // A reader such as `head` may stop early; that is no error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

  // Each command imports what it needs only when it runs, so that none pays for the others' libraries.
  const program = new Command('yardmaster').description(description).version(version).enablePositionalOptions()

  try {
    await program.parseAsync(argv)
  } catch (error) {
    console.error(`yardmaster: ${causeOf(error)}`)
    process.exitCode = 1
  }
}
