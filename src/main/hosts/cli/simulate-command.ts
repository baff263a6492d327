import { InvalidArgumentError, Option, type Command } from 'commander'
import { BOUNDS } from '@shared/bounds'
import { PLANNING_MODES } from '@shared/operations'
import { ENGINES, PRESET_NAMES } from '@shared/settings'
import { SIMULATION_BOUNDS } from '@shared/simulation'
import { dataOption, numberBetween, withData } from './options'
import type { SimulateOptions, Spell } from './simulate'

function addSpell(text: string, earlier: Spell[] = []): Spell[] {
  const [, id, afterMinutes, minutes] = /^(.+)@(\d+(?:\.\d+)?)\+(\d+(?:\.\d+)?)$/s.exec(text) ?? []
  if (!Number(minutes)) throw new InvalidArgumentError('Write it as R1@60+15: from minute 60, for 15 minutes.')
  return [...earlier, { id, afterMinutes: Number(afterMinutes), minutes: Number(minutes) }]
}

export function addSimulateCommand(program: Command, builtFolder: string): void {
  const { hours, tasksPerHour, seeds, stalls } = SIMULATION_BOUNDS
  program
    .command('simulate')
    .description('play a shift on a scenario, as fast as it can be computed')
    .argument('<file>', 'a scenario, as JSON')
    .option('--json', 'print the result as JSON')
    .option('--seed <n>', 'the same seed gives the same tasks', numberBetween(0, 10 ** 9, { whole: true }), 1)
    .option('--hours <h>', 'the length of the shift', numberBetween(0.001, hours), 8)
    .option('--tasks-per-hour <n>', "random tasks, in place of the site's demand", numberBetween(0, tasksPerHour))
    .option(
      '--notice-minutes <m>',
      'each invented task is known so long before it is ready',
      numberBetween(0, BOUNDS.noticeMinutes),
    )
    .addOption(new Option('--engine <engine>', 'how to plan').choices(ENGINES))
    .addOption(new Option('--planning <mode>', "in place of the scenario's; greedy ignores it").choices(PLANNING_MODES))
    .addOption(new Option('--preset <preset>', "in place of the scenario's settings").choices(PRESET_NAMES))
    .option('--replay <file>', 'the tasks of this list at their times, in place of invented ones')
    .addOption(new Option('--replay-day <YYYY-MM-DD>', "likewise, a day of the current site's log").conflicts('replay'))
    .addOption(dataOption())
    .option('--breakdown <robot@minute+minutes>', 'a robot stands still; may be repeated', addSpell)
    .option('--outage <charger@minute+minutes>', 'a charger has no power; may be repeated', addSpell)
    .option('--stalls <n>', 'each robot stops unannounced so often in an hour of driving', numberBetween(0, stalls))
    .addOption(
      new Option('--trace <file>', "write each robot's track, as JSON lines").conflicts([
        'seeds',
        'against',
        'suggest',
      ]),
    )
    .option('--seeds <n>', 'play this many shifts, from --seed on', numberBetween(1, seeds, { whole: true }))
    .option('--against <file>', 'compare with this variant of the scenario, on the same tasks')
    .addOption(
      new Option('--suggest', 'search battery thresholds, and compare with them').conflicts([
        'against',
        'replay',
        'replayDay',
      ]),
    )
    .option('--check', 'have clingo check every round, which is slower and changes no result')
    .action(async (file: string, options: SimulateOptions) =>
      (await import('./simulate')).simulate(file, withData(program, options), builtFolder),
    )
}
