import { expect, test } from 'vitest'
import { yardmaster } from '../support/cli'
import { scratchFile } from '../support/scratch'
import { plantModel, read, RING } from './samples'

const convert = (...args) => JSON.parse(yardmaster('convert', ...args).stdout)

test('a file is known by its content, and comes back from its LIF export', () => {
  const file = scratchFile('model.csv', plantModel())
  const converted = convert(file)
  expect(Object.keys(converted)).toEqual(['site', 'robots', 'warnings'])
  expect(convert(scratchFile('export.txt', convert(file, '--to', 'lif'))).site).toEqual(converted.site)
})

test('an ambiguous date names the flag that settles it', () => {
  const file = scratchFile('tasks.csv', 'id,from,to,created\nT1,Presse,Lader,03/04/2026 08:00')
  const { status, stdout, stderr } = yardmaster('convert', file, '--as', 'tasks')
  expect([status, stdout]).toEqual([1, ''])
  expect(stderr).toMatch(/tasks.csv: line 2, column D .* is ambiguous.*--date-order dmy\|mdy\|ymd/)

  const site = scratchFile('ring.json', RING)
  expect(convert(file, '--date-order', 'dmy', '--site', site, '--time-zone', 'Europe/Berlin')).toEqual({
    tasks: [{ id: 'T1', from: 'Presse', to: 'Lader', createdAt: '2026-04-03T06:00:00Z' }],
    warnings: [],
  })
})

test('a list without a header is read by the columns that are named', () => {
  const columns = ['id=A', 'x=C', 'y=B'].flatMap((column) => ['--column', column])
  const { site } = convert(scratchFile('hall.csv', '007;1;2'), '--as', 'stations', '--header-line', '0', ...columns)
  expect(site).toEqual({ name: 'hall', timeZone: 'UTC', stations: [{ id: '007', kind: 'transfer', x: 2, y: 1 }] })
})

test('what it prints can be imported', () => {
  const { site, robots } = read(plantModel())
  expect(read({ site, robots, warnings: [] }).scenario).toMatchObject({ site, robots, tasks: [] })
  const printed = convert(scratchFile('tasks.csv', 'from,to\nOfen,Strom'))
  expect(read(printed, { site }).tasks).toEqual(printed.tasks)
  expect(() => read(printed, { site: { ...site, stations: [] } })).toThrow('unknown station "Ofen"')
})
