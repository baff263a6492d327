import { readFileSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { costsOf } from '@main/planning/round/levels'
import { Limits } from '@main/planning/round/limits'
import { readRound } from '@main/planning/round/round'
import { isPinned } from '@main/planning/round/rules'
import { violationsOf } from '@main/planning/round/violations'
import { checkAssignments } from '@main/solver/check'
import { runClingo } from '@main/solver/clingo'
import { TimeUp } from '@main/solver/clock'
import { factsOfRound, moveAtom } from '@main/solver/facts'
import { scenarios } from '../round/arbitrary'
import { allowedAssignments, conceivableAssignments } from '../round/brute-force'
import { runs } from '../support/runs'

const encoding = (name) => readFileSync(`encodings/${name}.lp`, 'utf8')
const picks = fc.array(fc.nat(1000), { minLength: 6, maxLength: 6 })
const problemOf = (round) => ({ round, limits: new Limits(round), rules: undefined })
const sorted = (violations) => violations.map((one) => JSON.stringify(one)).sort()

test('the encodings and the TypeScript allow the same moves', async () => {
  const rules = ['input', 'moves'].map(encoding).join('') + encoding('choose').split('% --- Generate')[0]
  await fc.assert(
    fc.asyncProperty(scenarios({ bans: 3 }), async (one) => {
      const round = readRound(one)
      const program = `${rules} ${factsOfRound(round)} #defined move/3. #show. #show move(R,A,X) : allowed(R,A,X).`
      const { lines, messages } = await runClingo(program, '--outf=2')
      const expected = round.free.flatMap((robot) => allowedAssignments(round, robot)).map(moveAtom)
      expect(JSON.parse(lines.join('')).Call[0].Witnesses[0].Value.sort()).toEqual(expected.sort())
      expect(messages).toBe('')
    }),
    runs(150),
  )
})

test('they name the same broken rules in any moves at all', async () => {
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 6, limits: 2, pins: 3, bans: 3 }), picks, async (one, picked) => {
      const round = readRound(one)
      const assignments = round.robots.flatMap((robot, index) => {
        const options = conceivableAssignments(round, robot).filter(
          (assignment) => !robot.pin || isPinned(round, assignment),
        )
        return robot.free || robot.pin ? options[picked[index] % options.length] : []
      })
      const problem = problemOf(round)
      const { violations } = await checkAssignments(problem, assignments)
      expect(sorted(violations)).toEqual(sorted(violationsOf(round, problem.limits, assignments)))
    }),
    runs(200),
  )
})

test('they give allowed moves the same score', async () => {
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 6, docks: 3, pins: 2 }), picks, async (one, picked) => {
      const round = readRound(one)
      const assignments = round.free.flatMap((robot, row) => {
        const options = allowedAssignments(round, robot)
        return options[picked[row] % options.length] ?? []
      })
      const { costs } = await checkAssignments(problemOf(round), assignments, { partial: true })
      expect(costs).toEqual(costsOf(round, assignments))
    }),
    runs(200),
  )
})

test("the manual's round runs in plain clingo", async () => {
  const manual = readFileSync('docs/model.md', 'utf8')
  const [, facts] = /```prolog\n(.*?)```/s.exec(manual)
  const examples = [...manual.matchAll(/^(?:echo '(.*)' \| )?clingo (?:- )?round\.lp (.*)\n# (.*)$/gm)]
  expect(examples).toHaveLength(2)
  for (const [, plan = '', files, answer] of examples) {
    const rules = files.split(' ').map((file) => encoding(file.replace('.lp', '')))
    const { lines } = await runClingo([facts, plan, ...rules].join('\n'), '--outf=2')
    expect(JSON.parse(lines.join('')).Call[0].Witnesses.at(-1).Value.sort().join(' ')).toBe(answer)
  }
})

test('clingo is stopped at a timeout, and answers again afterwards', async () => {
  await expect(runClingo('n(0). n(X+1) :- n(X).', '--outf=2', 50)).rejects.toBeInstanceOf(TimeUp)
  expect((await runClingo('again.', '--outf=2', 60_000)).lines.join('')).toContain('"again"')
})

test('clingo reads a program of more than 1 MiB', async () => {
  const { lines } = await runClingo(`% ${'x'.repeat(2 ** 21)}\n read.`, '--outf=2')
  expect(JSON.parse(lines.join('')).Call[0].Witnesses[0].Value).toEqual(['read'])
})

test('an instance of clingo is kept, until it has grown large', async () => {
  const mark = async (megabytes) => {
    const script = `#script (lua)
      local seen = io.open("/mark") ~= nil
      io.open("/mark", "w"):close()
      local ballast = string.rep(string.rep("x", 1024), 1024 * ${megabytes})
      function was_here() return seen and 1 or 0 end
      #end. kept :- @was_here() = 1.`
    return (await runClingo(script, '--verbose=0')).lines[0]
  }
  await mark(0)
  expect([await mark(0), await mark(130), await mark(0)]).toEqual(['kept', 'kept', ''])
})
