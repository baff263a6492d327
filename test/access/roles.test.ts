import { describe, expect, test } from 'vitest'
import { methods } from '@shared/api'
import { say } from '@shared/messages'
import { robot, scenarioFile, task } from '../support/plants'
import { openCore, passwordOf } from './support'

// Stated by what the calls are called, and apart from the product's own table.
const FOR_ANYONE = /^session\.(signIn|signOut|signedOutState)$/
const FOR_ENGINEERS =
  /^(account|network)\.|^link\.(?!get|pause)|^(taskApi|site|backup|autoExport)\.(?!get|list)|^robot\.(add|remove)$|^config\.restore$|^rules\.try$/
const FOR_VIEWERS =
  /^(console|watch)\.|^log\.(?!note)|\.(get|list|expected|paths|versions|previewRestore|checkLayout|dependents|examples|study|changePassword)$/

const rankNeeded = (name) => (FOR_ANYONE.test(name) ? 0 : FOR_ENGINEERS.test(name) ? 3 : FOR_VIEWERS.test(name) ? 1 : 2)

test.each([
  ['nobody', 0],
  ['viewer', 1],
  ['supervisor', 2],
  ['engineer', 3],
])('every call is checked: %s', async (role, rank) => {
  const { core, seat, at } = openCore()
  await core.desks.accounts.add({ name: 'set-up' }, 'other', 'engineer', passwordOf('other'))
  const call = rank ? await seat('ada', role) : at({ address: '127.0.0.1' })
  const kinds = {}
  // No call takes this input, so one that is let through is refused for it, and changes nothing.
  for (const name of Object.keys(methods)) kinds[name] = (await call(name, 'no input')).kind
  const expected = (name) => (rank >= rankNeeded(name) ? 'invalid' : rank ? 'forbidden' : 'signed-out')
  expect(kinds).toEqual(Object.fromEntries(Object.keys(methods).map((name) => [name, expected(name)])))
})

describe('a supervisor', () => {
  const ROUTES = { nodes: [0, 120].map((x) => ({ id: `N${x}`, x, y: 0 })), edges: [{ from: 'N0', to: 'N120' }] }

  test('saves charging, time limits and closures, and nothing else of a configuration', async () => {
    const call = await openCore({ site: { routes: ROUTES } }).seat('ada', 'supervisor')
    async function saving(change) {
      const { config, version } = structuredClone(await call('config.get'))
      change(config)
      return (await call('config.save', { config, basedOn: version })).kind ?? 'saved'
    }
    for (const change of [
      ({ settings }) => Object.assign(settings, { idleBattery: 60, timeLimitSeconds: 2 }),
      ({ operations }) => Object.assign(operations, { waitAlarmMinutes: 3, scheduleApproval: 'exception' }),
      ({ site }) => (site.stations[0].closed = site.routes.edges[0].closed = true),
    ])
      expect(await saving(change), String(change)).toBe('saved')
    for (const change of [
      ({ site }) => site.stations[0].x++,
      ({ site }) => site.stations.pop(),
      ({ site }) => (site.routes.edges[0].oneWay = true),
      ({ site }) => (site.rules = ':- heads_for("R1", "P1").'),
      ({ site }) => (site.timeZone = 'Asia/Tokyo'),
      ({ operations }) => (operations.traffic = { control: true, clearanceMetres: 1 }),
      ({ operations }) => (operations.snapshotDays = 1),
      ({ operations }) => operations.robotProfiles.push({ dialect: 'isaac' }),
    ])
      expect(await saving(change), String(change)).toBe('forbidden')
  })

  test('corrects a robot but not its type or vehicle, and imports tasks but nothing else', async () => {
    const call = await openCore({ robots: [robot('R1', 0)] }).seat('ada', 'supervisor')
    expect(await call('robot.edit', robot('R1', 5, 50))).toBeUndefined()
    for (const more of [{ type: 'tug' }, { vda5050: { manufacturer: 'acme', serialNumber: '1' } }])
      expect(await call('robot.edit', robot('R1', 5, 50, more))).toMatchObject({ kind: 'forbidden' })

    const importing = (name, text) => call('import.apply', { name, base64: btoa(text), options: {} })
    expect(await importing('tasks.csv', 'id,from,to\nT9,S1,S2\n')).toMatchObject({ into: 'current' })
    expect(await importing('robots.csv', 'id,x,y,battery\nR9,0,0,50\n')).toMatchObject({ kind: 'forbidden' })
    expect(await importing('plant.json', JSON.stringify(scenarioFile()))).toMatchObject({ kind: 'forbidden' })
  })
})

describe('two supervisors', () => {
  const PLANT = { robots: [robot('R1', 0), robot('R2', 50)], tasks: [task('T1'), task('T2', 'S2', 'S1')] }
  const move = (n) => ({ moves: [{ robot: `R${n}`, action: 'task', target: `T${n}` }] })

  async function openTwo(parts) {
    const opened = openCore({ ...PLANT, ...parts })
    const [ada, ben] = [await opened.seat('ada', 'supervisor'), await opened.seat('ben', 'supervisor')]
    return { ...opened, ada, ben }
  }

  test('who decide the same move: one counts, and the other is told who', async () => {
    const { core, ada, ben, log } = await openTwo()
    await expect.poll(() => core.state().proposal?.moves).toHaveLength(2)
    const [first, second] = await Promise.all([ada('proposal.approve', move(1)), ben('proposal.approve', move(1))])
    expect([first.decided.length, second.decided, second.repeated]).toMatchObject([1, [], [{ by: 'ada' }]])
    expect(say((await ben('proposal.reject', move(1))).withheld[0].why)).toBe('ada approved it first.')

    await expect.poll(() => core.state().solving).toBe(false)
    await ben('proposal.reject', move(2))
    expect(say((await ada('proposal.approve', move(2))).withheld[0].why)).toBe('ben rejected this move.')
    expect(log().flatMap(({ decision, operator }) => (decision ? `${operator} ${decision}` : []))).toEqual([
      'ada approved',
      'ben rejected',
    ])
  })

  test('who approve the same schedule: likewise', async () => {
    const { ada, ben, log } = await openTwo({
      operations: { planning: 'schedule' },
      settings: { timeLimitSeconds: 0.2 },
    })
    await expect.poll(async () => (await ada('schedule.get')).revision).toBeDefined()
    const revision = (await ada('schedule.get')).revision.id
    const [first, second] = await Promise.all([ada, ben].map((call) => call('schedule.approve', { revision })))
    expect([first.approved, second.approved, say(second.why)]).toEqual([true, false, 'ada approved it first.'])
    expect(log().filter(({ outcome }) => outcome === 'schedule-approved')).toMatchObject([{ operator: 'ada' }])
  })

  test('who change the same task, station or configuration: likewise', async () => {
    const { ada, ben } = await openTwo()
    const { config, version: basedOn } = await ada('config.get')
    const idleAt = (idleBattery) => ({ basedOn, config: { ...config, settings: { ...config.settings, idleBattery } } })
    for (const [name, hers, his = hers] of [
      ['config.save', idleAt(50), idleAt(60)],
      ['task.edit', { id: 'T1', priority: 1 }, { id: 'T1', priority: 2 }],
      ['task.cancel', { id: 'T2' }],
      ['station.setClosed', { id: 'P1', closed: true }],
    ]) {
      const [first, second] = await Promise.all([ada(name, hers), ben(name, his)])
      expect([first?.kind, second], name).toMatchObject([undefined, { kind: 'conflict', params: { name: 'ada' } }])
    }
  })
})
