import { InvalidArgumentError, Option, type Command } from 'commander'
import { IMPORT_CHOICES, LIST_FIELDS, LIST_KINDS, STATUS_MEANINGS, type ImportOptions } from '@shared/api/imports'
import { BOUNDS } from '@shared/bounds'
import { timeZone } from '@shared/fields'
import { columnIndex } from '../../files/lists/table'
import { numberBetween } from './options'

export interface ConvertOptions extends Omit<ImportOptions, 'columns' | 'statuses'> {
  status?: ImportOptions['statuses']
  picture?: string
  robots?: number
  column?: ImportOptions['columns']
  site?: string
  to: 'json' | 'lif'
}

function parseTimeZone(name: string): string {
  if (timeZone.safeParse(name).success) return name
  throw new InvalidArgumentError('It must be a name such as Europe/Berlin.')
}

function addColumn(text: string, earlier: ImportOptions['columns']): ImportOptions['columns'] {
  const fields = [...new Set<string>(Object.values(LIST_FIELDS).flat())]
  const [, field, letters] = /^(\w+)=([A-Za-z]{0,2})$/.exec(text) ?? []
  if (fields.includes(field)) return { ...earlier, [field]: letters ? columnIndex(letters) : null }
  throw new InvalidArgumentError(
    `It must be a field and a column's letter, as in battery=D. Fields: ${fields.join(', ')}.`,
  )
}

function addStatus(text: string, earlier: ImportOptions['statuses'] = []): ImportOptions['statuses'] {
  const meaning = STATUS_MEANINGS.find((each) => text.endsWith(`=${each}`))
  if (meaning) return [...earlier, { value: text.slice(0, text.lastIndexOf('=')), meaning }]
  throw new InvalidArgumentError('It must be a status with =in or =out, as in Workshop=out.')
}

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices)

export function addConvertCommand(program: Command): void {
  program
    .command('convert')
    .description("print a layout, a list or a scenario in the scenario's terms")
    .argument('<file>', 'LIF, openTCS, an Open-RMF graph, a ROS map, CSV, TSV, XLSX or a scenario; - is standard input')
    .addOption(choice('--as <kind>', 'what a list holds', LIST_KINDS))
    .option('--site <file>', 'the scenario or layout that a list is for: gives the time zone, and checks the stations')
    .option('--time-zone <name>', "for times without an offset, and for a layout's site", parseTimeZone)
    .addOption(choice('--date-order <order>', 'what 03/04/2026 means', IMPORT_CHOICES.dateOrder))
    .addOption(choice('--decimal-mark <mark>', 'what 1.234 and 1,234 mean', IMPORT_CHOICES.decimalMark))
    .addOption(choice('--battery-scale <scale>', 'what a battery of 0.8 means', IMPORT_CHOICES.batteryScale))
    .addOption(choice('--unit <unit>', 'of the coordinates in a list, a LIF file or a graph', IMPORT_CHOICES.unit))
    .addOption(
      choice(
        '--priority-order <order>',
        "which of a list's priorities are the urgent ones",
        IMPORT_CHOICES.priorityOrder,
      ),
    )
    .option(
      '--status <value=in|out>',
      'out: the robot is offline, the station closed, the task left out; may be repeated',
      addStatus,
    )
    .addOption(choice('--edges <direction>', "two-way gives a layout's one-way edges a way back", IMPORT_CHOICES.edges))
    .option('--picture <file>', 'the picture of a ROS map, if it is not where the map says')
    .option(
      '--robots <n>',
      "add so many robots on a layout's parking places",
      numberBetween(1, BOUNDS.robots, { whole: true }),
    )
    .option('--encoding <name>', 'of a file that is neither Unicode nor Windows-1252, such as windows-1250')
    .option('--sheet <name>', "the workbook's sheet")
    .option(
      '--header-line <line>',
      "the line of a list's header; 0 for none",
      numberBetween(0, 2 ** 20, { whole: true }),
    )
    .option('--column <field=letter>', 'which column holds a field, as in battery=D; may be repeated', addColumn)
    .addOption(choice('--to <format>', 'lif prints the site as a LIF file instead', ['json', 'lif']).default('json'))
    .addOption(new Option('--json').hideHelp())
    .action(async (file: string, options: ConvertOptions) => (await import('./run-convert')).runConvert(file, options))
}
