import { expect, test } from 'vitest'
import { yardmaster } from '../support/cli'
import { robot, scenarioFile, task } from '../support/plants'
import { scratchFile } from '../support/scratch'

const file = scratchFile(
  'hall.json',
  scenarioFile({
    settings: { timeLimitSeconds: 60 },
    robots: [robot('R1', 0), robot('R2', 90, 20)],
    tasks: [task('T1'), task('T2', 'S2', 'S1')],
  }),
)

test.each([
  ['guided', 'optimal'],
  ['asp', 'optimal'],
  ['greedy', 'heuristic'],
])('--json prints the plan of %s alone', (engine, status) => {
  const { stdout, stderr } = yardmaster('solve', file, '--json', '--engine', engine)
  expect(stderr).toBe('')
  expect(JSON.parse(stdout)).toMatchObject({
    status,
    solveMs: expect.any(Number),
    moves: [
      { robot: 'R1', action: 'task', target: 'T1', distance: 10 },
      { robot: 'R2', action: 'charge', target: 'C1', reason: 'critical', distance: 10 },
    ],
    waiting: [{ task: 'T2', why: expect.stringContaining('at least as urgent') }],
  })
})

test('without --json it prints a table, under the rules of a file', () => {
  const { stdout } = yardmaster('solve', file, '--rules', scratchFile('site.lp', ':- takes(_, "T1").'))
  expect(stdout).toMatch(/^Proven best \(guided, checked by clingo/)
  expect(stdout).toMatch(/^R1 +task +T2 +60\.00 +Picks up at S2/m)
})

test('faulty rules are refused with their file and line', () => {
  const rules = scratchFile('site.lp', '% Fine so far.\n:- takes("R9", _).')
  expect(yardmaster('solve', file, '--json', '--rules', rules)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `yardmaster: ${rules}, line 2, column 10: unknown robot "R9"\n`,
  })
})

test.each([
  ['--engine', 'fastest'],
  ['--time-limit', '0'],
  ['--rules', 'missing.lp'],
])('%s %s is refused by name', (flag, value) => {
  const { status, stderr } = yardmaster('solve', file, flag, value)
  expect(status).toBe(1)
  expect(stderr).toContain(value)
})
