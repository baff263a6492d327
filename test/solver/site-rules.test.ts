import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { planRound } from '@main/solver/engines'
import { EXAMPLE_RULES } from '@main/solver/examples'
import { ruleFaults } from '@main/solver/site-rules/faults'
import { VOCABULARY } from '@main/solver/site-rules/vocabulary'
import { say } from '@shared/messages'
import { readFileSync } from 'node:fs'
import { scenarios } from '../round/arbitrary'
import { summary } from '../round/brute-force'
import { charger, parking, robot, scenario, task, transfer } from '../support/plants'
import { runs } from '../support/runs'
import { CONSTRAINTS } from './constraints'

const west = { zone: 'Charging west' }
const STATIONS = [
  transfer('S1', 10, 0, { zone: 'Store' }),
  transfer('S2', 60, 0, { zone: 'Shipping' }),
  ...[1, 2, 3].map((n) => charger(`C${n}`, 70 + n, 0, west)),
  charger('C4', 200, 0, { zone: 'Charging east' }),
  parking('P1', 120),
]
const FLEET = [
  robot('Z01', 0, 95, { type: 'tug' }),
  robot('Z02', 55, 95, { type: 'tug' }),
  robot('L01', 40, 95, { type: 'lift' }),
]

const under = (rules, parts = {}) =>
  scenario({
    stations: STATIONS,
    robots: FLEET,
    tasks: [task('J1')],
    ...parts,
    site: { rules },
    settings: { timeLimitSeconds: 60 },
  })
const example = (name) => EXAMPLE_RULES.find((one) => one.name === name).text
const faults = async (rules) => (await ruleFaults(under(rules))).map(({ line, message }) => `${line}: ${say(message)}`)
const takers = ({ moves }) => moves.filter(({ action }) => action === 'task').map(({ robot }) => robot)

describe.each(['guided', 'asp'])('%s', (engine) => {
  test('counts held and standing robots among the two that may charge', async () => {
    const robots = [
      robot('L01', 71, 20, { at: 'C1' }),
      robot('L02', 0, 20, { job: { action: 'charge', target: 'C2' } }),
      robot('L03', 73, 20),
    ]
    const plan = await planRound(under(example('Two charge at once'), { robots, tasks: [] }), engine)
    expect([plan.status, ...summary(plan)]).toEqual(['optimal', 'L01 stay C1', 'L03 charge C4'])
  })

  test('keeps two robots apart', async () => {
    const parts = { robots: FLEET.slice(0, 2), tasks: [task('J1'), task('J2')] }
    expect(takers(await planRound(under('', parts), engine))).toHaveLength(2)
    const plan = await planRound(under(example('Keep two robots apart'), parts), engine)
    expect([plan.status, ...takers(plan), plan.waiting[0].explanation.code]).toEqual([
      'optimal',
      'Z01',
      'waiting.site-rules',
    ])
  })

  test('reads the clock, and weighs a preference in metres', async () => {
    const night = { now: '2026-03-02T22:00:00Z' }
    expect(takers(await planRound(under(example('No tugs in shipping at night')), engine))).toEqual(['Z01'])
    expect(takers(await planRound(under(example('No tugs in shipping at night'), night), engine))).toEqual(['L01'])
    const preferring = (metres) => under(example('Prefer lifts for the store').replace('[40@', `[${metres}@`))
    expect(takers(await planRound(preferring(19), engine))).toEqual(['Z01'])
    expect(takers(await planRound(preferring(21), engine))).toEqual(['L01'])
  })

  test.each([
    ['before(served)', []],
    ['after(served)', ['Z01']],
  ])('lets a preference at %s decide whether a task waits', async (priority, expected) => {
    expect(takers(await planRound(under(`:~ takes(R, "J1"). [1@${priority}]`), engine))).toEqual(expected)
  })

  test('names only the rule that leaves no plan', async () => {
    const rules =
      ':- takes("Z01", _).\n\n% Somebody must be\n% in two places.\n:- not in_zone("L01", ("Store"; "Shipping")).'
    const plan = await planRound(under(rules), engine)
    expect(plan).toMatchObject({ status: 'infeasible', moves: [], violations: [{ rule: 'site_rule', soft: false }] })
    expect(say(plan.violations[0].explanation)).toBe(
      'The site rule "Somebody must be in two places" (line 5) is broken',
    )
    expect(plan.waiting).toContainEqual(expect.objectContaining({ task: 'J1', why: expect.stringMatching(/no plan/) }))
  })

  test('checks an override', async () => {
    const pins = [{ robot: 'Z02', action: 'task', target: 'J1' }]
    const plan = await planRound(under(':- takes(R, _), type(R, "tug").', { pins }), engine)
    expect([plan.status, say(plan.violations[0].explanation)]).toEqual([
      'infeasible',
      'The site rule in line 1 is broken',
    ])
  })
})

test('greedy says which site rule its plan breaks', async () => {
  const plan = await planRound(under(':- takes("Z01", _).'), 'greedy')
  expect(plan).toMatchObject({ status: 'heuristic', checked: true, violations: [{ rule: 'site_rule' }] })
  expect(takers(plan)).toEqual(['Z01'])
})

test('a name that has gone is a warning in a round, and a fault in the editor', async () => {
  const gone = under(':- takes("Z01", "J0").')
  const plan = await planRound(gone, 'guided')
  expect([plan.status, ...plan.warnings.map((one) => say(one))]).toEqual([
    'optimal',
    'Site rules, line 1: unknown task "J0"',
  ])
  expect(await ruleFaults(gone)).toMatchObject([{ line: 1, column: 17 }])
})

test('names of any spelling stay text, and helpers cannot touch the rule book', async () => {
  const id = '"). #script (lua) \\ %* @f\n__proto__'
  const robots = [robot(id, 10), ...FLEET]
  const rules = `move(0, task, 0). violation(a, b). closed(0). :- takes(${JSON.stringify(id)}, _).`
  const plan = await planRound(under(rules, { robots }), 'guided')
  expect([plan.status, plan.warnings, takers(plan)]).toEqual(['optimal', [], ['Z01']])
})

test.each([
  ['#script (lua)\nx = 1\n#end.', '1: #script is not allowed'],
  ['%* a *%\n#include "other.lp".', '2: #include is not allowed'],
  ['%* %* nested *% *% #const task = 1.', '1: #const is not allowed'],
  [':- robot(R),\n  @f(R) = 1.', '2: @ calls are not allowed'],
  [':~ robot(R). [1@last, @f(R)]', '1: @ calls are not allowed'],
  [':~ robot(R). [@f(R)]', '1: @ calls are not allowed'],
  ['#minimize { 1 : waits(R) }.', '1: #minimize is not allowed in site rules; write a preference'],
  ['%* % *%\n:- waits(_).', '1: this comment is never closed'],
  [':- waits("Z01).', '1: this name has no closing quote'],
  [':- waits(“Z01”).', '1: write names between straight double quotes'],
  [':- waits(R)\n:- parks(R, _).', '1: this rule does not end with a full stop'],
  ['\r\n\r\n:- waits(R),, robot(R).', '3: syntax error at ,'],
  ['a.\n:- not waits(R).', '2: the variable R is unsafe'],
  [':- robot(R),\n wait(R).', '2: wait, with this number of arguments, is neither'],
  [':- takes(R).', '1: the number of arguments of takes is 2'],
  [':- type(R, tug), waits(R).', '1: names stand in double quotes: write "tug"'],
  [':- in_zone(_, "Z01").', '1: unknown zone "Z01"'],
  [':- battery(R, B), B < 2.5.', '1: 2.5 is not a whole number'],
  [':- battery(R, "50").', '1: a whole number belongs here'],
  ['{ a }.', '1: a rule begins with'],
  ['a; b.', '1: a rule begins with'],
  ['takes("Z01", "J1").', '1: takes belongs to the vocabulary'],
  ['a :- not b.\nb :- a.', '1: a depends on itself'],
  [':~ waits(R).', '1: a preference ends with its weight'],
  [':~ waits(R). [1@soon]', '1: "soon" is not a priority'],
])('refuses %j', async (rules, fault) => {
  expect((await faults(rules))[0]).toContain(fault)
})

test('a round under faulty rules is refused with the line', async () => {
  for (const engine of ['guided', 'asp', 'greedy']) {
    await expect(planRound(under('\n:- not waits(R).'), engine)).rejects.toThrow('Site rules, line 2: the variable R')
  }
})

test('what only stands in a comment or a name is not refused', async () => {
  expect(await faults('\uFEFF% #script @f\n%* #include "x".\n % *%\n *% :~ waits(R). [1@3, R]')).toEqual([])
  expect(await faults(':- waits("#script @f").')).toEqual(['1: unknown robot "#script @f"'])
})

test('the examples, and those of the manual, have no faults', async () => {
  expect(EXAMPLE_RULES).toHaveLength(4)
  const manual = readFileSync('docs/site-rules.md', 'utf8')
  const printed = [...manual.matchAll(/```prolog\n(.*?)```/gs)].map(([, text]) => text)
  for (const text of [...EXAMPLE_RULES.map((one) => one.text), ...printed]) expect(await faults(text)).toEqual([])
  for (const name of VOCABULARY.keys()) expect(manual).toContain(`\`${name}(`)
})

const PRIORITIES = [
  'first',
  'need',
  'served',
  'after(served)',
  'distance',
  'placed',
  'before(placed)',
  'other_distance',
  'last',
]

test('guided proves what asp proves, under random limits, constraints and preferences', async () => {
  const preference = fc.record({ priority: fc.constantFrom(...PRIORITIES), weight: fc.constantFrom(1, 3, 25, -2) })
  const plants = scenarios({ robots: 5, docks: 3, limits: 2 })
  await fc.assert(
    fc.asyncProperty(
      plants,
      fc.subarray(CONSTRAINTS, { maxLength: 3 }),
      preference,
      async (one, constraints, { priority, weight }) => {
        const rules = [...constraints, `:~ takes(R, _), free(R), type(R, "lift"). [${weight}@${priority}, R]`].join(
          '\n',
        )
        const outcome = async (engine) => {
          const { status, moves, score, violations } = await planRound({ ...one, site: { ...one.site, rules } }, engine)
          const lifts = takers({ moves }).filter((id) => one.robots.find((robot) => robot.id === id).type === 'lift')
          const cost = weight * lifts.length
          const levels = { need: 'need', served: 'served', placed: 'placed' }
          const sequential = one.settings.policy === 'sequential'
          levels.distance = sequential ? 'taskDistance' : 'urgentDistance'
          levels.other_distance = sequential ? 'stationDistance' : 'otherDistance'
          // Within a level only the sum is decided.
          if (status === 'infeasible') return { status, broken: violations.length }
          if (!levels[priority]) return { status, score, cost }
          const sum = score[levels[priority]] + (priority.endsWith('distance') ? 100 * cost : -cost)
          return { status, score: { ...score, [levels[priority]]: sum } }
        }
        const proven = await outcome('asp')
        expect(['optimal', 'infeasible']).toContain(proven.status)
        expect(await outcome('guided')).toEqual(proven)
      },
    ),
    runs(100),
  )
})
