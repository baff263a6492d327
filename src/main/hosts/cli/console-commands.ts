import { Option, type Command } from 'commander'
import { MQTT_VERSIONS } from '@shared/api/link'
import { EXPORT_FORMATS, REPORTS } from '@shared/api/reports'
import { LANGUAGES } from '@shared/messages'
import type { ExportOptions } from './export'
import type { OpenOptions } from './open-console'
import { dataOption, numberBetween, withData } from './options'
import type { ServeOptions } from './serve'

/** The commands that work on a data folder. */
export function addConsoleCommands(program: Command, builtFolder: string): void {
  program
    .option('--browser', 'open the console in the browser instead of a window')
    .option('--self-test', 'check that the solver, the database and the screens work on this computer')
    .addOption(dataOption())
    .argument('[command]')
    .usage('[options] [command]')
    .helpCommand(true)
    .action(async (unknown: string | undefined, options: OpenOptions) => {
      if (unknown !== undefined) program.error(`yardmaster: unknown command "${unknown}". See "yardmaster --help".`)
      await (await import('./open-console')).openConsole(options, builtFolder)
    })

  program
    .command('serve')
    .description('serve the console to browsers')
    .addOption(dataOption())
    .option('--port <n>', '0 picks a free one (default: 8470)', numberBetween(0, 65_535, { whole: true }))
    .option('--listen <address>', 'beyond 127.0.0.1, the default, it needs TLS and an account')
    .option('--tls-cert <file>', "the server's certificate, then any that issued it, as PEM")
    .option('--tls-key <file>', "the certificate's private key")
    .option('--public-name <host>', 'the name under which people reach this computer')
    .option('--scenario <file>', 'add this site, with its robots and tasks, and make it current')
    .option(
      '--operator <name>',
      "who decides until somebody signs on (default: whoever did last, or the system's user)",
    )
    .option('--mqtt <url>', 'watch the VDA 5050 vehicles on this broker, for this run')
    .option('--mqtt-ca <file>', 'trust these certificates in place of the public authorities')
    .option('--mqtt-cert <file>', 'show this client certificate to the broker')
    .option('--mqtt-key <file>', "the client certificate's private key")
    .option('--mqtt-client-id <id>', 'connect under this client id')
    .addOption(new Option('--mqtt-version <version>', 'the version of MQTT (default: 3.1.1)').choices(MQTT_VERSIONS))
    .option('--send-orders', 'also send them orders')
    .option('--auto-approve', 'approve every kind of move at once, for this run')
    .action(async (options: ServeOptions) => {
      await (await import('./serve')).serve(withData(program, options), builtFolder)
    })

  program
    .command('export')
    .description("write the current site's log for one site-local day")
    .addOption(dataOption())
    .requiredOption('--day <YYYY-MM-DD>', "the day, in the site's time zone")
    .option('--shift <name>', 'only the shift of this name that begins on the day')
    .addOption(
      new Option('--report <report>', 'every event, or each step with its plan beside the fact')
        .choices(REPORTS)
        .default('events'),
    )
    .addOption(new Option('--format <format>', 'the kind of file').choices(EXPORT_FORMATS).default('csv'))
    .addOption(new Option('--language <code>', 'of the texts, and of Excel for CSV').choices(LANGUAGES).default('en'))
    .option('--out <file>', 'write here instead of to standard output')
    .action(async (options: ExportOptions) => (await import('./export')).exportLog(withData(program, options)))

  program
    .command('restore')
    .description('list the backups of a data folder, or restore one')
    .argument('[backup]', 'a name from the list')
    .addOption(dataOption())
    .action(async (name: string | undefined, options: { data?: string }) =>
      (await import('./restore')).restore(name, withData(program, options)),
    )
}
