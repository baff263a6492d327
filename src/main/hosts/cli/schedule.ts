import { UserError } from '@shared/errors'
import { message, say } from '@shared/messages'
import type { Schedule, ScheduleStep } from '@shared/schedule'
import { timeWithOffset } from '@shared/site-time'
import { childrenIn } from './children'
import { Solver } from '../../solver/supervisor'
import { readInput, refuseFaultyRules } from './solver-input'
import { printable, table } from './table'

export interface ScheduleOptions {
  json?: boolean
  timeLimit?: number
  rules?: string
}

const TIMES = ['start', 'arrive', 'end', 'notBefore']

const asJson = (schedule: Schedule): string =>
  JSON.stringify(schedule, (field, value) => (TIMES.includes(field) ? new Date(value).toISOString() : value))

function report(schedule: Schedule, now: number, zone: string): string {
  const { robots, leftOut, waiting, dropped, violations, warnings, checked, solveMs, emptyMetres } = schedule
  const today = timeWithOffset(now, zone).slice(0, 11)
  const clock = (at: number): string => timeWithOffset(at, zone).slice(0, 19).replace(today, '').replace('T', ' ')
  const row = (robot: string, step: ScheduleStep): string[] => [
    ...[robot, step.action, step.target, clock(step.start), clock(step.arrive), clock(step.end)],
    step.emptyMetres.toFixed(2),
    step.battery.toFixed(1),
    step.lateSeconds ? `${Math.ceil(step.lateSeconds)} s` : '',
  ]
  const tasks = robots.flatMap(({ steps }) => steps).filter(({ action }) => action === 'task')
  const late = tasks.filter(({ lateSeconds }) => lateSeconds).length
  return [
    `Tasks planned: ${tasks.length}, late: ${late}, left out: ${leftOut.length}. Empty travel: ${emptyMetres.toFixed(2)} m ` +
      `(${checked ? 'checked by clingo' : 'not checked'}, ${Math.round(solveMs)} ms). Times are in ${zone}.`,
    ...warnings.map((warning) => `Warning: ${printable(say(warning))}`),
    ...table(
      ['Broken rule', 'Why'],
      [...violations, ...dropped].map(({ rule, explanation }) => [rule, say(explanation)]),
    ),
    ...table(
      ['Robot', 'Action', 'Target', 'Sets off', 'Arrives', 'Ends', 'Metres', 'Battery', 'Late'],
      robots.flatMap(({ robot, steps }) => steps.map((step) => row(robot, step))),
    ),
    ...table(
      ['Left out', 'Why'],
      leftOut.map(({ task, why }) => [task, why]),
    ),
    ...table(
      ['Waiting', 'Why'],
      waiting.map(({ task, why }) => [task, why]),
    ),
  ].join('\n')
}

/** `yardmaster schedule`. Tasks that are late or left out are a result and no error. */
export async function schedule(file: string, options: ScheduleOptions, builtFolder: string): Promise<void> {
  const solver = new Solver(childrenIn(builtFolder))
  try {
    const scenario = readInput(file, options)
    if (options.rules !== undefined) await refuseFaultyRules(solver, scenario, options.rules)
    const made = await solver.schedule({ scenario }).catch((error) => {
      throw error instanceof UserError
        ? new UserError(message('input.at', { place: file, cause: error.detail }), error.kind)
        : error
    })
    console.log(options.json ? asJson(made) : report(made, Date.parse(scenario.now), scenario.site.timeZone))
  } finally {
    solver.close()
  }
}
