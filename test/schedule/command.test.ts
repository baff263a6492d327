import { expect, test } from 'vitest'
import { nodeChildren } from '@main/solver/child'
import { Solver } from '@main/solver/supervisor'
import { generateRound } from '../../bench/rounds/generate'
import { BUILT_FOLDER, yardmaster } from '../support/cli'
import { robot, scenarioFile, task } from '../support/plants'
import { scratchFile } from '../support/scratch'
import { request } from './requests'

const file = scratchFile(
  'hall.json',
  scenarioFile({
    site: { timeZone: 'Europe/Berlin' },
    operations: { robotProfiles: [{ metresPerSecond: 2 }] },
    robots: [robot('R1', 0)],
    tasks: [task('T1'), task('T2', 'S2', 'S1', { notBefore: '2027-03-02 08:00:00+01' })],
  }),
)

test('--json prints every task, however far off, at the speed of the robot profile', () => {
  const { stdout, stderr } = yardmaster('schedule', file, '--json')
  expect(stderr).toBe('')
  const steps = [
    {
      target: 'T1',
      start: '2026-03-02T11:10:00.000Z',
      arrive: '2026-03-02T11:10:05.000Z',
      end: '2026-03-02T11:11:10.000Z',
    },
    { target: 'T2', arrive: '2027-03-02T07:00:00.000Z', battery: 80 },
  ]
  expect(JSON.parse(stdout)).toMatchObject({
    checked: true,
    robots: [{ robot: 'R1', steps }],
    leftOut: [],
    score: { leftOut: 0, late: 0, cost: 10 },
  })
})

test('without --json it prints a table in the site’s time, under the rules of a file', () => {
  const { stdout } = yardmaster('schedule', file, '--rules', scratchFile('site.lp', ':- takes(_, "T2").'))
  expect(stdout).toMatch(/^Tasks planned: 1, late: 0, left out: 1\. .*checked by clingo/)
  expect(stdout).toMatch(/^R1 +task +T1 +12:10:00 +12:10:05 +12:11:10 +10\.00 +80\.0$/m)
  expect(stdout).toMatch(/^T2 +Site rules/m)
})

test('more tasks than one schedule takes are refused', () => {
  const tasks = Array.from({ length: 5_001 }, (_, n) => task(`T${n}`))
  const { status, stderr } = yardmaster('schedule', scratchFile('large.json', scenarioFile({ tasks })))
  expect(status).toBe(1)
  expect(stderr).toContain('at most 5000 tasks, and there are 5001')
})

test('the solver process gives up a cancelled schedule, and then makes and checks the next', async () => {
  const solver = new Solver(nodeChildren(BUILT_FOLDER))
  try {
    await solver.ready()
    const scenario = generateRound({ seed: 1, robots: 30, tasks: 300, chargers: 0, parking: 0 })
    const endless = solver.schedule({ scenario, effort: { timeLimit: 3_000 } }, { signal: AbortSignal.timeout(200) })
    await expect(endless).rejects.toMatchObject({ kind: 'cancelled' })
    const asked = request({ robots: [robot('R1', 0)], tasks: [task('T1')] })
    const { robots } = await solver.schedule(asked)
    expect(await solver.checkSchedule(asked, robots)).toEqual({ checked: true, violations: [], warnings: [] })
  } finally {
    solver.close()
  }
})
