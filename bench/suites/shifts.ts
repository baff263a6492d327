import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { nearestTaskPlanner } from '@main/planning/round/local-planner'
import { readScenarioFile } from '@main/files/scenario-file'
import type { Scenario } from '@shared/scenario'
import { withPreset } from '@shared/settings'
import type { ShiftResult } from '@shared/simulation'
import { GREEDY, ROUNDS as RECOMMENDED, demoPlant, hall, meanOf, playShift, withTraffic, type Rule } from '../halls'
import { heldMegabytes } from '../memory'
import { figure, markdownTable, mean, median } from '../table'

const LOADS = { Light: 150, Busy: 300, Overloaded: 450 }

const RULES: Record<string, Rule> = {
  '`greedy`': GREEDY,
  'Nearest task first': { engine: 'greedy', planner: nearestTaskPlanner },
  'Matching alone': { engine: 'guided', settings: { graceSeconds: 0, lookAheadSeconds: 0, turnBackMetres: 0 } },
  'Matching and grace': { engine: 'guided', settings: { lookAheadSeconds: 0, turnBackMetres: 0 } },
  'With look-ahead: `recommended`': RECOMMENDED,
}

const percentSaved = (ours: ShiftResult, base: ShiftResult): number =>
  Math.round(100 * (1 - ours.emptyMetresPerDelivery / base.emptyMetresPerDelivery))

async function loadTable(seeds: number[], hours: number): Promise<string> {
  const rows = []
  for (const [load, tasksPerHour] of Object.entries(LOADS)) {
    let base: ShiftResult[] | undefined
    for (const [name, rule] of Object.entries(RULES)) {
      const results: ShiftResult[] = []
      for (const seed of seeds) results.push(await playShift(hall(seed), rule, { seed, hours, tasksPerHour }))
      const saved = base && results.map((result, index) => percentSaved(result, base![index]))
      const of = (key: keyof ShiftResult): number => meanOf(results, key)
      rows.push([
        base ? '' : `${load}, ${tasksPerHour}/h`,
        name,
        of('emptyMetresPerDelivery'),
        saved ? `${Math.round(mean(saved))} % (${Math.min(...saved)} to ${Math.max(...saved)})` : '',
        of('delivered').toFixed(0),
        of('waitP95Seconds'),
        of('waitMaxSeconds'),
        of('stranded'),
      ])
      base ??= results
    }
  }
  const head = ['Load', 'Rule', 'Empty m per delivery', 'Saved', 'Delivered', 'p95 wait, s', 'Longest, s', 'Stranded']
  return markdownTable(head, rows)
}

async function plantTable(plants: Scenario[], seeds: number[], hours: number): Promise<string> {
  const rows = []
  for (const plant of plants) {
    for (const seed of seeds) {
      const shift = { seed, hours, tasksPerHour: LOADS.Busy }
      const [ours, base] = [await playShift(plant, RECOMMENDED, shift), await playShift(plant, GREEDY, shift)]
      const both = (key: 'delivered' | 'waitP95Seconds' | 'stranded'): string =>
        `${Math.round(ours[key])} / ${Math.round(base[key])}`
      const saved = `${percentSaved(ours, base)} %`
      rows.push([plant.site.name, seed, saved, both('delivered'), both('waitP95Seconds'), both('stranded')])
    }
  }
  return markdownTable(['Plant', 'Seed', 'Empty m saved', 'Delivered', 'p95 wait, s', 'Stranded'], rows)
}

async function turningTable(
  plants: [string, Scenario, number | undefined][],
  seeds: number[],
  hours: number,
): Promise<string> {
  const rows = []
  for (const [name, plant, tasksPerHour] of plants) {
    for (const turnBackMetres of [0, withPreset('recommended').turnBackMetres]) {
      const rule = { ...RECOMMENDED, settings: { turnBackMetres } }
      const results: ShiftResult[] = []
      for (const seed of seeds) results.push(await playShift(plant, rule, { seed, hours, tasksPerHour }))
      const of = (key: keyof ShiftResult): number => meanOf(results, key)
      const share = `${Math.round((100 * of('chargeTripsBrokenOff')) / of('chargeTrips'))} %`
      rows.push([name, turnBackMetres, of('chargeTrips'), share, of('emptyMetresPerDelivery'), of('waitP95Seconds')])
    }
  }
  const head = ['Plant', '`turnBackMetres`', 'Trips to a charger', 'Broken off', 'Empty m per delivery', 'p95 wait, s']
  return markdownTable(head, rows)
}

async function timeShift(hours: number): Promise<{ rounds: number; seconds: number; held: number }> {
  let held: number | undefined
  const onProgress = (share: number): void => void (share > 0.99 && (held ??= heldMegabytes()))
  const start = performance.now()
  const { rounds } = await playShift(hall(1), RECOMMENDED, { seed: 1, hours, tasksPerHour: LOADS.Busy }, { onProgress })
  return { rounds, seconds: (performance.now() - start) / 1_000, held: held! }
}

/** The lengths take turns, so that all meet the same machine. */
async function speedTable(lengths: number[]): Promise<string> {
  const runs = lengths.map((): Awaited<ReturnType<typeof timeShift>>[] => [])
  for (let turn = 0; turn < 3; turn++) {
    for (const [index, hours] of lengths.entries()) runs[index].push(await timeShift(hours))
  }
  const rows = lengths.map((hours, index) => {
    const [rounds, seconds, held] = (['rounds', 'seconds', 'held'] as const).map((key) =>
      median(runs[index].map((run) => run[key])),
    )
    return [`${hours} h`, rounds, seconds, `${figure((hours * 3_600) / seconds)} ×`, held]
  })
  return markdownTable(['Shift', 'Rounds', 'Computed in, s', 'Faster than real time', 'Heap at the end, MB'], rows)
}

/** A scenario without tasks is a plant to play shifts on; the others are rounds, for another suite. */
function plantsIn(folder: string): Scenario[] {
  const files = readdirSync(folder).filter((name) => name.endsWith('.json'))
  return files.map((name) => readScenarioFile(join(folder, name))).filter(({ tasks }) => !tasks.length)
}

export default async function shifts({ quick, cases }: { quick: boolean; cases?: string }): Promise<string> {
  const [seeds, hours] = quick ? [[1], 1] : [[1, 2, 3, 4], 8]
  return [
    '## Shifts',
    `Each figure is the mean of ${seeds.length} shifts of ${hours} h. Each shift has its own random tasks and its own hall of 300 × 200 m, with 30 robots, 40 transfer stations, 8 chargers and 30 parking places. All rules have the same thresholds. "Saved" is the empty travel saved against \`greedy\`, with the range over the shifts in brackets.`,
    await loadTable(seeds, hours),
    ...(cases
      ? ['Other plants, `recommended` / `greedy`:', await plantTable(plantsIn(cases), seeds.slice(0, 3), hours)]
      : []),
    'Trips to a charger that are broken off for another move, without and with the cost of turning back. Each figure is a mean over the seeds:',
    await turningTable(
      [
        ['Demo, without traffic control', withTraffic(demoPlant(), false), undefined],
        ['Busy hall', hall(1), LOADS.Busy],
      ],
      seeds.slice(0, 3),
      hours,
    ),
    'A busy shift under `recommended`, as the median of three runs:',
    await speedTable(quick ? [1, 2] : [4, 8, 16, 32]),
  ].join('\n\n')
}
