import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { listCandidates, assignmentOfEdge } from '@main/planning/round/candidates'
import { Limits } from '@main/planning/round/limits'
import { readRound } from '@main/planning/round/round'
import { checkAssignments } from '@main/solver/check'
import { planRound } from '@main/solver/engines'
import { Enforcer } from '@main/solver/ground/enforce'
import { groundRules } from '@main/solver/ground/grounding'
import { formulasOf } from '@main/solver/ground/translate'
import { rulesOfRound } from '@main/solver/site-rules/faults'
import { generateRound } from '../../bench/rounds/generate'
import { scenarios } from '../round/arbitrary'
import { runs } from '../support/runs'
import { CONSTRAINTS } from './constraints'

const withRules = (one, rules) => ({ ...one, site: { ...one.site, rules } })
const withoutCircles = CONSTRAINTS.filter((text) => !text.includes('linked'))

async function grounded(one, listed) {
  const round = readRound(one)
  const rules = rulesOfRound(round)
  const candidates = listCandidates(round, false)
  const { violations } = formulasOf(await groundRules(candidates, rules, 60_000, listed), candidates, rules)
  return { candidates, violations, problem: { round, rules, limits: new Limits(round) } }
}

function holds({ variables, gate, negated }, edges) {
  if (variables) return variables.some((edge) => edges.includes(edge)) !== negated
  return gate.terms.reduce((sum, term) => sum + term.weight * holds(term.formula, edges), 0) >= gate.least !== negated
}

test('the formulas are broken by the plans that clingo refuses, whichever way the rules are grounded', async () => {
  const picks = fc.array(fc.nat(1000), { minLength: 6, maxLength: 6 })
  const texts = fc.subarray(withoutCircles, { minLength: 3 })
  await fc.assert(
    fc.asyncProperty(scenarios({ robots: 6, docks: 3 }), texts, picks, async (one, constraints, picked) => {
      for (const listed of [true, false]) {
        const { candidates, violations, problem } = await grounded(withRules(one, constraints.join('\n')), listed)
        const { first } = candidates
        const edges = problem.round.free.map((_, row) => first[row] + (picked[row] % (first[row + 1] - first[row])))
        const assignments = edges.map((edge, row) => assignmentOfEdge(candidates, candidates, row, edge))
        const refused = (await checkAssignments(problem, assignments)).violations.filter(
          ({ rule }) => rule === 'site_rule',
        )
        expect(violations.filter((formula) => holds(formula, edges))).toHaveLength(refused.length)
      }
    }),
    runs(60),
  )
})

const large = generateRound({
  seed: 1,
  robots: 200,
  tasks: 300,
  chargers: 80,
  parking: 200,
  zones: 4,
  settings: { timeLimitSeconds: 100 },
})
const hall = { ...large, site: { ...large.site, limits: [] } }
const inFirstStrip = ({ zone }) => zone === 'Strip 0'

test('a constraint on single moves is proven in a large round, like the types that say the same', async () => {
  const rule = ':- takes(R, T), type(R, "tug"), pickup(T, S), zone(S, "Strip 0").'
  const barred = new Set(hall.site.stations.filter(inFirstStrip).map(({ id }) => id))
  const tasks = hall.tasks.map((task) => (barred.has(task.from) ? { ...task, robotTypes: ['lift', 'cart'] } : task))
  const { score } = await planRound({ ...hall, tasks }, 'guided')
  expect(await planRound(withRules(hall, rule), 'guided')).toMatchObject({ status: 'optimal', score })
  expect(score).not.toEqual((await planRound(hall, 'guided')).score)
})

test('the repair keeps a count without giving up a task', async () => {
  const rule = ':- #count { R : charges(R, S), zone(S, "Strip 0") } > 2.'
  const { candidates, violations, problem } = await grounded(withRules(hall, rule))
  const assignments = new Enforcer(candidates, violations).repair(problem.limits)
  const checked = await checkAssignments(problem, assignments)
  expect(checked.violations).toEqual([])
  expect(-checked.costs[1]).toBe((await planRound(hall, 'guided')).score.served)
  const charging = assignments.filter(
    ({ action, target }) => action === 'charge' && inFirstStrip(hall.site.stations[target]),
  )
  expect(charging).toHaveLength(2)
})
