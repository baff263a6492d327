import { describe, expect, test } from 'vitest'
import { person } from '@main/access/caller'
import { localPlanner } from '@main/planning/round/local-planner'
import { UserError } from '@shared/errors'
import { message, say } from '@shared/messages'
import { robot, task } from '../support/plants'
import { choice, openShift, solver } from '../support/shift'

const FORBIDS_T1 = ':- takes("R1", "T1").'
const HARMLESS = ':- heads_for("R1", "P1").'
const under = (rules, more) => ({ site: { rules }, robots: [robot('R1', 0)], tasks: [task('T1')], ...more })

const down = { plan: () => Promise.reject(new UserError(message('input.text', { text: 'Down.' }), 'unavailable')) }
/** As a solver answers whose site rules take too long: with a plan that clingo has not seen. */
const tooSlow = { plan: (scenario) => localPlanner.plan(scenario, { engine: 'greedy' }) }

/** The real solver, with something that happens in the plant while it works. */
function interrupted() {
  const adviser = {
    async plan(scenario, options) {
      const plan = await solver.plan(scenario, options)
      await adviser.meanwhile?.()
      return plan
    },
  }
  return adviser
}

describe('site rules never fail open', () => {
  test.each([
    ['is down', down],
    ['runs out of time', tooSlow],
  ])("when the round's solver %s, the other one refuses a forbidden move", async (_, planner) => {
    const desk = openShift(under(FORBIDS_T1), { planner, adviser: solver })
    expect(await desk.propose()).toEqual(['R1 task T1'])
    expect((await desk.approve()).withheld['R1 task T1']).toMatch(/would break a site rule/)
    const confirmed = await desk.shift.decisions.approve([choice('R1 task T1')], { confirmsUnchecked: true })
    expect(confirmed.decided).toEqual([])
  })

  test("when the adviser is down, the round's solver checks", async () => {
    const desk = openShift(under(HARMLESS), { adviser: down })
    await desk.propose()
    expect((await desk.approve()).decided).toEqual(['R1 task T1'])
    expect(desk.log('decision')[0].detail).toBeUndefined()
  })

  test.each([
    ['are down', down, /Down\./],
    ['run out of time', tooSlow, /time limit/],
  ])('when both %s, a person must confirm, and the log says so', async (_, planner, cause) => {
    const desk = openShift(under(FORBIDS_T1), { planner, approvesAll: true })
    await desk.propose()
    const { decided, withheld } = await desk.shift.decisions.approve([choice('R1 task T1')])
    expect([decided, desk.order('R1')]).toEqual([[], undefined])
    expect(withheld).toMatchObject([{ unchecked: true }])
    expect(say(withheld[0].why)).toMatch(cause)

    await desk.shift.decisions.approve([choice('R1 task T1')], { confirmsUnchecked: true })
    expect(desk.order('R1').target).toBe('T1')
    expect(say(desk.log('decision')[0].detail)).toMatch(/Confirmed although the site rules could not be checked/)
  })

  test('an override is not priced as allowed by a check that did not run', async () => {
    const desk = openShift(under(FORBIDS_T1), { adviser: tooSlow })
    await expect(desk.shift.overrides.pin(choice('R1 task T1'))).rejects.toThrow(/time limit/)
    expect(desk.ledger.robot('R1').pin).toBeUndefined()
  })
})

describe('while clingo checks an approval', () => {
  async function approveWhile(meanwhile) {
    const adviser = interrupted()
    const desk = openShift(under(HARMLESS), { adviser })
    await desk.propose()
    adviser.meanwhile = () => meanwhile(desk)
    return { desk, ...(await desk.approve()) }
  }

  test.each([
    ['its task is cancelled', (desk) => desk.shift.tasks.cancel('T1')],
    ['its robot is taken out of service', (desk) => desk.shift.robots.setService('R1', false)],
    ['the rules change', (desk) => desk.configure(({ site }) => (site.rules = FORBIDS_T1))],
  ])('%s: the move is withheld', async (_, meanwhile) => {
    const { desk, decided, withheld } = await approveWhile(meanwhile)
    expect([decided, Object.keys(withheld), desk.order('R1')]).toEqual([[], ['R1 task T1'], undefined])
  })

  test('another person acts: each row names who made its call', async () => {
    const { desk } = await approveWhile(({ shift }) => shift.commandsOf(person('day')).tasks.add([task('T2')]))
    expect(desk.log().map(({ event, operator }) => `${event} ${operator}`)).toEqual(['task day', 'decision night'])
  })

  test('the site closes: closing waits for the approval, and nothing is committed afterwards', async () => {
    let closing
    const { desk, decided } = await approveWhile(({ shift }) => {
      closing = shift.close().then(() => shift.ledger.store.openOrders().length)
    })
    expect([decided, await closing]).toEqual([['R1 task T1'], 1])
    expect(() => desk.shift.tasks.add([task('T2')])).toThrow(/closed/)
    await expect(desk.approve('R1 task T1')).rejects.toThrow(/closed/)
    expect(desk.store.task('T2')).toBeUndefined()
  })
})

test('an override is refused if the settings change while clingo prices it', async () => {
  const adviser = interrupted()
  const desk = openShift({ robots: [robot('R1', 0), robot('R2', 90)], tasks: [task('T1')] }, { adviser })
  adviser.meanwhile = () => desk.configure(({ settings }) => (settings.idleBattery = 61))
  await expect(desk.shift.overrides.pin(choice('R2 task T1'))).rejects.toThrow(UserError)
  expect(desk.ledger.robot('R2').pin).toBeUndefined()
})

describe('Yardmaster approves nothing by itself', () => {
  const plant = { robots: [robot('R1', 0)], tasks: [task('T1')] }
  const altered = (change) => ({ plan: async (...args) => ({ ...(await solver.plan(...args)), ...change }) })
  const broken = { rule: 'site_rule', soft: false, explanation: message('input.text', { text: 'Broken.' }) }

  test.each([
    ['from a plan that clingo has not checked', { planner: altered({ checked: false }) }],
    ['from a plan that breaks a rule', { planner: altered({ violations: [broken] }) }],
    ['from the fall-back plan, even in a rehearsal', { planner: down, isRehearsal: true }],
  ])('%s', async (_, options) => {
    const desk = openShift(plant, { approvesAll: true, ...options })
    expect(await desk.propose()).toEqual(['R1 task T1'])
    expect(desk.order('R1')).toBeUndefined()
  })

  test('from a plan made under settings that have changed since', async () => {
    const planner = interrupted()
    const desk = openShift(plant, { approvesAll: true, planner })
    planner.meanwhile = () => desk.configure(({ settings }) => (settings.idleBattery = 61))
    await desk.propose()
    expect(desk.order('R1')).toBeUndefined()
    await desk.propose()
    expect(desk.order('R1').target).toBe('T1')
  })

  test('on hold, where no countdown runs either', async () => {
    const desk = openShift({ ...plant, operations: { approval: { task: 'countdown' } } })
    desk.shift.decisions.hold(true)
    await desk.pass(60)
    desk.shift.decisions.hold(false)
    await desk.pass(5)
    expect(desk.order('R1')).toBeUndefined()
    await desk.pass(20)
    expect(desk.order('R1').target).toBe('T1')
  })
})

test('what nobody asked for is logged as done by Yardmaster, and no person can pass for it', async () => {
  const desk = openShift({ robots: [robot('R1', 0)], tasks: [task('T1')] }, { simulated: true, approvesAll: true })
  await desk.pass(130)
  desk.shift.alarms.raise({ key: 'a', priority: 'low', message: message('alarm.unproven') })
  expect(new Set(desk.log().map(({ event }) => event))).toEqual(new Set(['decision', 'job', 'alarm']))
  expect(new Set(desk.log().map(({ operator }) => operator))).toEqual(new Set(['Yardmaster']))
  desk.shift.commandsOf(person('yardmaster')).decisions.hold(true)
  expect(desk.log('dispatch')[0].operator).toBe('yardmaster (person)')
})
