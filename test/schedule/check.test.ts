import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { localScheduler } from '@main/planning/schedule/scheduler'
import { clingoScheduler } from '@main/solver/schedule'
import { say } from '@shared/messages'
import { charger, parking, robot, task, transfer } from '../support/plants'
import { at, doing, iso, request, stepsOf, targetsOf } from './requests'

const step = (action, target, [start, arrive, end], battery = 0) => ({
  action,
  target,
  start: at(start),
  arrive: at(arrive),
  end: at(end),
  battery,
})
const job = (times = [0, 10, 100], battery) => step('task', 'T1', times, battery)
const line = (more = {}) => [
  transfer('S1', 10, 0, more),
  transfer('S2', 60),
  charger('C1', 100),
  charger('C2', 100),
  parking('P1', 120),
]
const one = (battery, more) => ({ robots: [robot('R1', 0, battery, more)] })
const docked = (battery) => ({ robots: [robot('R1', 100, battery, { at: 'C1' })] })
const beside = (more) => ({ robots: [robot('R1', 0), robot('R2', 100, 80, more)] })
const roadless = {
  routes: {
    nodes: [
      { id: 'A', x: 10, y: 0 },
      { id: 'B', x: 60, y: 0 },
    ],
    edges: [],
  },
}

test.each([
  [undefined, {}, [job(undefined, 80)]],
  ['out_of_service', one(80, { mode: 'manual' }), [job()]],
  ['unknown_target', { tasks: [] }, [job()]],
  ['not_created', { tasks: [task('T1', 'S1', 'S2', { createdAt: iso(1) })] }, [job()]],
  ['held', beside({ job: { action: 'task', target: 'T1' } }), [job()]],
  ['twice', {}, [job(undefined, 80), job([100, 150, 240])]],
  ['closed', { stations: line({ closed: true }) }, [job()]],
  ['robot_type', { stations: line({ robotTypes: ['tug'] }) }, [job()]],
  ['zone_limit', { stations: line({ zone: 'A' }), site: { limits: [{ id: 'L', zone: 'A', max: 0 }] } }, [job()]],
  ['not_a_charger', {}, [step('charge', 'P1', [0, 120, 120])]],
  ['not_a_parking_place', {}, [step('park', 'C1', [0, 100, 100])]],
  ['pinned', beside(), [job()], { pins: [{ robot: 'R2', action: 'task', target: 'T1' }] }],
  ['banned', {}, [job()], { bans: [{ robot: 'R1', action: 'task', target: 'T1' }] }],
  ['kept_free', {}, [job()], { keepFree: [{ robot: 'R1', from: at(99), to: at(200) }] }],
  ['no_route', { site: roadless }, [job()]],
  ['overlap', {}, [job([-1, 10, 100])]],
  ['too_fast', {}, [job([0, 9.99, 100])]],
  ['too_fast', {}, [job([0, 10, 99.99])]],
  ['early', { tasks: [task('T1', 'S1', 'S2', { notBefore: iso(11) })] }, [job()]],
  ['too_empty', one(29.99), [job()]],
  [undefined, { ...one(25), stations: line().slice(0, 2) }, [job()]],
  ['charge_first', one(24), [step('park', 'P1', [0, 120, 120])]],
  ['below_reserve', { ...one(39.99), settings: { drainPerKm: 300 } }, [job()]],
  [undefined, { ...one(40), settings: { drainPerKm: 300 } }, [job()]],
  ['wrong_battery', {}, [step('charge', 'C1', [0, 100, 160], 81.1)]],
  ['leaves_charger', docked(39), [job([0, 90, 180])]],
  ['leaves_charger', { ...docked(89), settings: { yieldCharger: false } }, [step('park', 'P1', [0, 20, 20])]],
  ['same_kind', docked(80), [step('charge', 'C2', [0, 0, 60])]],
  ['occupied', beside({ at: 'C1' }), [step('charge', 'C1', [0, 100, 160])]],
])('clingo names the broken rule: %s', async (rule, parts, steps, more) => {
  const asked = request({ stations: line(), ...one(80), tasks: [task('T1')], ...parts }, more)
  const { checked, violations } = await clingoScheduler.checkSchedule(asked, [{ robot: 'R1', steps }])
  expect(checked).toBe(true)
  expect(violations).toMatchObject(rule ? [{ rule, robot: 'R1', step: steps.at(-1) }] : [])
})

test('a schedule that clingo has not checked says so', async () => {
  const asked = request({ ...one(80), tasks: [task('T1')] })
  expect(await localScheduler.schedule(asked)).toMatchObject({
    checked: false,
    warnings: [{ code: 'scheduler.not-checked' }],
  })
  const faulty = request({ site: { rules: ':- takes(' } })
  expect(await clingoScheduler.checkSchedule(faulty, [])).toMatchObject({
    checked: false,
    warnings: [{ code: 'scheduler.check-failed' }],
  })
})

describe('site rules', () => {
  const example = (name) => readFileSync(`resources/rules/${name}.lp`, 'utf8')
  const schedule = async (rules, parts, more) => {
    const made = await clingoScheduler.schedule(request({ ...parts, site: { rules } }, more))
    expect(made).toMatchObject({ checked: true, violations: [] })
    return made
  }
  const robots = [robot('R1', 0, 80, { type: 'tug' }), robot('R2', 500)]
  const tasks = [task('T1'), task('T2', 'S2', 'S1', { notBefore: iso(600) })]

  test('a rule on a single step binds every step, and is named when it drops a fixed one', async () => {
    const rules = '% No tugs at S2.\n:- takes(R, T), free(R), type(R, "tug"), pickup(T, "S2").'
    const made = await schedule(rules, { robots, tasks }, { fixed: [doing('R1', 'T1', 'T2')] })
    expect([targetsOf(made, 'R1'), targetsOf(made, 'R2')]).toEqual([['T1'], ['T2']])
    expect(say(made.dropped[0].explanation)).toBe('R1 and T2: The site rule "No tugs at S2" (line 2) is broken')
  })

  test('a rule on the clock is judged for when each task is ready', async () => {
    const stations = [transfer('S1', 10), transfer('S2', 60, 0, { zone: 'Shipping' })]
    const night = task('Night', 'S1', 'S2', { notBefore: '2026-03-02T22:05:00Z' })
    const made = await schedule(
      example('no-tugs-in-shipping-at-night'),
      { stations, robots, tasks: [task('Day'), night] },
      { fixed: [doing('R1', 'Day')] },
    )
    expect([targetsOf(made, 'R1'), targetsOf(made, 'R2')]).toEqual([['Day'], ['Night']])
  })

  test('a rule on where a robot is binds its first step alone', async () => {
    const parts = { robots: [robots[0]], tasks: [task('Near'), task('Far', 'S2', 'S1', { dueAt: iso(0) })] }
    expect(targetsOf(await schedule(':- takes(R, _), distance(R, M), M > 20.', parts), 'R1')).toEqual(['Near', 'Far'])
  })

  test('a rule over several robots binds the steps that set off together', async () => {
    const stations = [1, 2, 3]
      .map((n) => charger(`C${n}`, n, 0, { zone: 'Charging west' }))
      .concat(charger('East', 300))
    const empty = ['R1', 'R2', 'R3'].map((id) => robot(id, 0, 20))
    const made = await schedule(example('two-charge-at-once'), { stations, robots: empty })
    expect(empty.map(({ id }) => stepsOf(made, id)[0].target).sort()).toEqual(['C1', 'C2', 'East'])

    const unruly = await schedule('', { stations, robots: empty })
    const asked = request({ stations, robots: empty, site: { rules: example('two-charge-at-once') } })
    expect((await clingoScheduler.checkSchedule(asked, unruly.robots)).violations).toMatchObject([
      { rule: 'site_rule' },
    ])
  })
})
