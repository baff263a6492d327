import { afterEach, expect, test } from 'vitest'
import { answer } from '@main/api/dispatcher'
import { Core } from '@main/app/core'
import { nodeChildren } from '@main/solver/child'
import { patched } from '@shared/patch'
import { BUILT_FOLDER } from '../support/cli'
import { robot, scenario, task } from '../support/plants'
import { scratchFolder } from '../support/scratch'

let core
afterEach(() => core.close())

async function openCore(parts) {
  const onDefect = (error) => expect.unreachable(String(error))
  const startChild = nodeChildren(BUILT_FOLDER)
  core = new Core({ dataFolder: scratchFolder(), startChild, operator: 'night', scenario: scenario(parts), onDefect })
  await expect.poll(() => core.state().proposal, { timeout: 20_000 }).toBeDefined()
}

const UNDER_RULES = { site: { rules: ':- heads_for("R1", "P1").' }, robots: [robot('R1', 0)], tasks: [task('T1')] }
const approval = { moves: [{ robot: 'R1', action: 'task', target: 'T1' }] }
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

test('a call for a site that is no longer open changes nothing', async () => {
  await openCore({})
  const first = core.site.id
  await answer(core, 'site.duplicate', { site: first, name: 'Copy', simulated: false }, first)
  const refused = await answer(core, 'task.add', { from: 'S1', to: 'S2' }, first)
  expect(refused.failure).toMatchObject({ kind: 'conflict', message: { code: 'site.not-open' } })
  expect((await answer(core, 'console.watch', {}, first)).value.tasks).toEqual([])
  expect((await answer(core, 'task.add', { from: 'S1', to: 'S2' }, core.site.id)).ok).toBe(true)
})

test('an approval that is under way when the link is removed is known to the restarted site', async () => {
  await openCore(UNDER_RULES)
  const approving = answer(core, 'proposal.approve', approval)
  await pause(5)
  expect((await answer(core, 'link.remove', {})).ok).toBe(true)
  expect((await approving).value.decided).toHaveLength(1)
  expect(core.state().robots[0].order).toMatchObject({ target: 'T1' })
})

test('an approval names who gave it, although another person signs on while clingo works', async () => {
  await openCore(UNDER_RULES)
  await Promise.all([answer(core, 'proposal.approve', approval), answer(core, 'console.signOn', { operator: 'day' })])
  const rows = core.shift.ledger.store.log.page({ from: 0, to: 2 ** 50, timeZone: 'UTC' }, 0, 9)
  expect(rows.filter(({ event }) => event !== 'alarm').map(({ event, operator }) => `${event} ${operator}`)).toEqual([
    'decision night',
    'dispatch day',
  ])
})

test('a screen gets the whole picture once, and after that only what has changed', async () => {
  await openCore({ robots: Array.from({ length: 200 }, (_, index) => robot(`R${index}`, index)) })
  const overTheWire = async (input) => JSON.parse(JSON.stringify((await answer(core, 'console.changes', input)).value))
  const first = await overTheWire({})
  await answer(core, 'robot.setService', { robot: 'R150', inService: false })
  const second = await overTheWire({ picture: first.picture })
  expect(JSON.stringify(second).length).toBeLessThan(2_000)
  const state = patched(patched(undefined, first.patch), second.patch)
  expect(state.robots).toEqual(core.state().robots)
  expect(state.robots[150].outOfService).toBe(true)
  expect((await overTheWire({ picture: 'from before a restart' })).patch.set.robots).toHaveLength(200)
})

test('a screen that still waits when the console closes is told so, and it is no defect', async () => {
  await openCore({ robots: [robot('R1', 0)], tasks: [] })
  let asked = answer(core, 'console.watch', { after: core.state().revision })
  await core.close()
  for (let last; (last = await asked).ok;) asked = answer(core, 'console.watch', { after: last.value.revision })
  expect((await asked).failure).toEqual({ kind: 'unavailable', message: { code: 'api.closed' } })
})
