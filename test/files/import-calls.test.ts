import { beforeAll, beforeEach, expect, test } from 'vitest'
import { say } from '@shared/messages'
import { startConsole } from '../support/cli'
import { charger, robot, scenarioFile, task, transfer } from '../support/plants'
import { scratchFolder } from '../support/scratch'
import { plantModel, RING } from './samples'

const VEHICLE = { manufacturer: 'acme', serialNumber: '1' }
const PLANT = scenarioFile({
  stations: [transfer('Presse', 0, 0, { zone: 'A', name: 'Press' }), transfer('S2', 60), charger('C1', 100)],
  site: { timeZone: 'Europe/Berlin', limits: [{ id: 'L', zone: 'A', max: 1 }] },
  robots: [robot('R1', 0, 80, { type: 'tug', vda5050: VEHICLE })],
  operations: { demand: { flows: [{ from: 'Presse', to: 'S2', perHour: 1 }] } },
})

let server
const request = (content, more) => {
  const base64 = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)).toString('base64')
  return { name: 'file', base64, ...more }
}
const apply = (content, more) => server.call('import.apply', request(content, more))
const preview = (content, more) => server.call('import.preview', request(content, more))
const refusalOf = (content, more) => apply(content, more).then(expect.unreachable, ({ detail }) => say(detail))
const state = () => server.call('console.watch')
const config = async () => (await server.call('config.get')).config
const warningsOf = ({ warnings }) => warnings.map((warning) => say(warning)).join('\n')

beforeAll(async () => {
  server = await startConsole('serve', '--port', '0', '--data', scratchFolder())
})
beforeEach(async () => void (await apply(PLANT)))

test('a task list adds nothing twice, even once its tasks have ended', async () => {
  const list = 'id,from,to\nT1,Presse,S2\n,S2,Presse\n,S2,Presse'
  expect((await preview(list)).summary.tallies).toMatchObject([{ things: 'tasks', added: 3 }])
  expect((await state()).tasks).toEqual([])
  await Promise.all([apply(list), apply(list)])
  await server.call('task.cancel', { id: 'T1' })
  expect((await apply(list)).tallies).toMatchObject([{ added: 0, same: 3 }])
  expect((await state()).tasks).toHaveLength(2)
})

test('one bad row, or one known id with other content, keeps the whole list out', async () => {
  await server.call('task.add', task('T1', 'Presse'))
  expect(await refusalOf('id,from,to\nT2,S2,Presse\nT3,S2,S9')).toContain('line 3, column C ("to"): unknown station')
  expect(await refusalOf('id,from,to\nT2,S2,Presse\nT1,S2,Presse')).toMatch(/^file: .*T1/)
  expect((await state()).tasks.map(({ id }) => id)).toEqual(['T1'])
})

test('a list corrects only the fields that it has columns for', async () => {
  expect((await preview('id,x,y,battery\nR1,0,0,80')).summary.tallies).toMatchObject([{ same: 1 }])
  await apply('id,x,y,battery\nR1,5,5,60')
  expect((await state()).robots).toMatchObject([{ id: 'R1', x: 5, battery: 60, type: 'tug', vda5050: VEHICLE }])
  const { tallies } = await apply('station,x,y,zone\nPresse,1,1,\nC1,100,0,\nS3,7,7,B')
  expect(tallies).toEqual([{ things: 'stations', added: 1, changed: 1, same: 1, removed: 0 }])
  expect((await config()).site.stations).toEqual([
    transfer('Presse', 1, 1, { name: 'Press' }),
    transfer('S2', 60),
    charger('C1', 100),
    transfer('S3', 7, 7, { zone: 'B' }),
  ])
})

test('a layout replaces the stations and routes of the current site, unless work depends on them', async () => {
  await server.call('task.add', task('T1', 'Presse'))
  expect(say((await preview(RING, { into: 'current' })).refusal.message)).toMatch(/T1.*S2/)
  await server.call('task.cancel', { id: 'T1' })

  const warnings = warningsOf(await apply(RING, { into: 'current' }))
  expect(warnings).toMatch(/may use no edge.*"R1"/)
  expect(warnings).toMatch(/demand is removed.*"Presse → S2"/)
  const { site } = await config()
  expect(site).toMatchObject({ name: 'Test hall', limits: PLANT.site.limits })
  expect(site.stations.map(({ id, zone }) => [id, zone])).toEqual([
    ['Presse', 'A'],
    ['Lager Süd', undefined],
    ['Lader', undefined],
  ])
})

test('the same layout again changes nothing, and what was closed meanwhile stays closed', async () => {
  await apply(RING)
  const { version, config: draft } = await server.call('config.get')
  draft.site.stations[0].closed = draft.site.routes.edges[1].closed = true
  await server.call('config.save', { config: draft, basedOn: version })

  const summary = await apply(RING, { into: 'current' })
  expect(warningsOf(summary)).toMatch(/stay closed.*"Presse", "b → c"/)
  expect(summary.tallies.map(({ added, changed, same, removed }) => [added + changed + removed, same])).toEqual([
    [0, 3],
    [0, 4],
    [0, 4],
  ])
  expect(await config()).toEqual(draft)
})

test('a layout makes a new site with its vehicles, and a preview of the old site no longer counts', async () => {
  const before = (await state()).site.id
  await apply(plantModel(), { siteName: 'Foundry' })
  expect(await state()).toMatchObject({ site: { name: 'Foundry', timeZone: 'Europe/Berlin' }, robots: [{ id: 'V1' }] })
  expect(await refusalOf('id,x,y,battery\nR1,0,0,80', { site: before })).toContain('the site has changed')
})

test('site rules in a file are checked: a script is refused, a name that has gone is a warning', async () => {
  const withRules = (rules) => ({ ...PLANT, site: { ...PLANT.site, rules } })
  const sites = await server.call('site.list')
  expect(await refusalOf(withRules('#include "other.lp".'))).toMatch(/Site rules, line 1: .*#include/)
  expect(await server.call('site.list')).toEqual(sites)
  expect(warningsOf(await apply(withRules(':- robot("R9").')))).toContain('unknown robot "R9"')
})
