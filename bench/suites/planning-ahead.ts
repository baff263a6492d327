import { person } from '@main/access/caller'
import type { Shift } from '@main/shift'
import type { ScheduleApproval } from '@shared/operations'
import type { ShiftResult } from '@shared/simulation'
import {
  GREEDY,
  ROUNDS,
  SCHEDULE,
  demoPlant,
  hall,
  meanOf,
  percentLost,
  playShift,
  withTraffic,
  type Rule,
} from '../halls'
import { figure, markdownTable } from '../table'

const BUSY_PER_HOUR = 300
/** How long the stand-in for a supervisor takes to answer. */
const ANSWER_MS = 20_000

const HEAD = ['Empty m per delivery', 'Saved', 'Delivered', 'Mean wait, s', 'p95 wait, s', 'Stranded']

function cells(results: ShiftResult[], greedy: ShiftResult[]): (string | number)[] {
  const empty = meanOf(results, 'emptyMetresPerDelivery')
  const saved =
    results === greedy ? '' : `${Math.round(100 * (1 - empty / meanOf(greedy, 'emptyMetresPerDelivery')))} %`
  const rest = (['waitMeanSeconds', 'waitP95Seconds', 'stranded'] as const).map((key) => meanOf(results, key))
  return [empty, saved, meanOf(results, 'delivered').toFixed(0), ...rest]
}

async function hallTable(seeds: number[], hours: number): Promise<string> {
  const variants: [string, Rule, number][] = [
    ['`greedy`', GREEDY, 0],
    ['Rounds', ROUNDS, 0],
    ['Schedule, no notice', SCHEDULE, 0],
    ['Schedule, 10 minutes of notice', SCHEDULE, 10],
  ]
  const rows = []
  let greedy: ShiftResult[] | undefined
  for (const [name, rule, noticeMinutes] of variants) {
    const results: ShiftResult[] = []
    const before = process.cpuUsage()
    for (const seed of seeds) {
      results.push(await playShift(hall(seed), rule, { seed, hours, tasksPerHour: BUSY_PER_HOUR, noticeMinutes }))
    }
    const { user, system } = process.cpuUsage(before)
    const speed = (seeds.length * hours * 3_600e6) / (user + system)
    rows.push([name, ...cells(results, (greedy ??= results)), `${figure(speed)} ×`])
  }
  return markdownTable(['Busy hall', ...HEAD, 'Faster than real time'], rows)
}

/** Approves each revision that asks, after a moment, and counts them. */
function supervisor(): { questions: number; onStep(shift: Shift): void } {
  let askedAt: number | undefined
  const desk = {
    questions: 0,
    onStep(shift: Shift): void {
      const now = shift.ledger.now()
      askedAt = shift.schedule.status()?.question ? (askedAt ?? now) : undefined
      if (askedAt === undefined || now - askedAt < ANSWER_MS) return
      shift.commandsOf(person('supervisor')).approveSchedule(shift.schedule.view().revision!.id)
      desk.questions++
      askedAt = undefined
    },
  }
  return desk
}

async function demoTable(hasTraffic: boolean, seeds: number[], hours: number): Promise<string> {
  const demo = withTraffic(demoPlant(), hasTraffic)
  const variants: [string, Rule, ScheduleApproval?][] = [
    ['`greedy`', GREEDY],
    ['Rounds', ROUNDS],
    ['Schedule, automatic', SCHEDULE],
    ['Schedule, by exception', SCHEDULE, 'exception'],
    ['Schedule, by hand', SCHEDULE, 'manual'],
  ]
  const rows = []
  let greedy: ShiftResult[] | undefined
  for (const [name, rule, scheduleApproval] of variants) {
    const plant = scheduleApproval ? { ...demo, operations: { ...demo.operations!, scheduleApproval } } : demo
    const results: ShiftResult[] = []
    let questions = 0
    for (const seed of seeds) {
      const desk = supervisor()
      const options = scheduleApproval ? { isSupervised: true, onStep: desk.onStep } : {}
      results.push(await playShift(plant, rule, { seed, hours }, options))
      questions += desk.questions
    }
    const asked = scheduleApproval ? questions / seeds.length / hours : ''
    rows.push([name, ...cells(results, (greedy ??= results)), asked, ...(hasTraffic ? [percentLost(results)] : [])])
  }
  const title = `Demo plant, ${hasTraffic ? 'with' : 'without'} traffic control`
  return markdownTable([title, ...HEAD, 'Questions an hour', ...(hasTraffic ? ['Lost to traffic'] : [])], rows)
}

export default async function planningAhead({ quick }: { quick: boolean }): Promise<string> {
  const [seeds, hours] = quick ? [[1], 1] : [[1, 2, 3], 8]
  const trafficSeeds = seeds.slice(0, 2)
  return [
    '## Shifts by schedule',
    `Each figure is the mean of ${seeds.length} shifts of ${hours} h. The busy hall is that of "Shifts", with ${BUSY_PER_HOUR} tasks an hour. A wait runs from when a task is ready. Speed is simulated time over processor time.`,
    await hallTable(seeds, hours),
    `On the demo plant, a stand-in for the supervisor approves each revision ${ANSWER_MS / 1_000} s after it asks.`,
    await demoTable(false, seeds, hours),
    `The next table has the first ${trafficSeeds.length} of those shifts. "Lost to traffic" is the share of the robots' time that went on waiting for each other, detours and making way.`,
    await demoTable(true, trafficSeeds, hours),
  ].join('\n\n')
}
