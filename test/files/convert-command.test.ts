import { writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { yardmaster } from '../support/cli'
import { scenarioFile } from '../support/plants'
import { scratchFile } from '../support/scratch'
import { GRAPH, MAP, PICTURE, plantModel, read, RING } from './samples'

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

test('what it prints for a layout is solved and simulated, once it has robots', () => {
  const graph = scratchFile('graph.yaml', GRAPH)
  const bare = yardmaster('simulate', scratchFile('bare.json', convert(graph)))
  expect([bare.status, bare.stderr]).toEqual([1, expect.stringContaining('convert FILE --robots 5')])

  const plant = scratchFile('plant.json', convert(graph, '--robots', '2'))
  expect(JSON.parse(yardmaster('solve', plant, '--json').stdout).moves).toHaveLength(2)
  const played = yardmaster('simulate', plant, '--json', '--hours', '0.5', '--engine', 'greedy')
  expect(JSON.parse(played.stdout).delivered).toBeGreaterThan(0)
})

test('a site file keeps its settings and recurring tasks', () => {
  const recurringTasks = [{ id: 'Milk run', from: 'S1', to: 'S2', everyMinutes: 20 }]
  const file = scenarioFile({ settings: { criticalBattery: 21 }, operations: { recurringTasks } })
  const { scenario, warnings } = read(convert(scratchFile('site.json', file)))
  expect(scenario).toMatchObject({ now: file.now, settings: { criticalBattery: 21 }, operations: { recurringTasks } })
  expect(warnings).toBe('')
})

test('a question and a warning both name their flag', () => {
  const file = scratchFile('tasks.csv', 'id,from,to,priority,status\nT1,A,B,1,open\nT2,B,A,2,K=7\nT3,B,A,4,open')
  expect(yardmaster('convert', file).stderr).toMatch(/"K=7".*--status VALUE=in\|out/)
  const { tasks, warnings } = convert(file, '--status', 'K=7=out')
  expect(tasks.map(({ id }) => id)).toEqual(['T1', 'T3'])
  expect(warnings).toContainEqual(expect.stringMatching(/larger priority goes first.*--priority-order/))
})

test('a ROS map finds its picture beside it, or is told where it is', () => {
  const picture = scratchFile('floor.pgm', PICTURE)
  const map = join(dirname(picture), 'map.yaml')
  writeFileSync(map, MAP.replace('floor.pgm', `/home/robot/maps/${basename(picture)}`))
  const converted = convert(map)
  expect(read(converted).floorPlan).toMatchObject({ x: -3, widthMetres: 80 })

  const alone = scratchFile('alone.yaml', MAP.replace('floor', 'lost'))
  expect(yardmaster('convert', alone).stderr).toMatch(/"lost.pgm".*--picture FILE/)
  expect(convert(alone, '--picture', picture)).toEqual(converted)
})
