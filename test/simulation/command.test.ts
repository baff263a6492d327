import { expect, test } from 'vitest'
import { startConsole, yardmaster } from '../support/cli'
import { charger, robot, scenarioFile, task } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'
import { SMALL_HALL } from './play'

const fileOf = (parts) => scratchFile('plant.json', scenarioFile(parts))
const HALL = fileOf(SMALL_HALL)
const SHORT = ['--hours', '0.5', '--tasks-per-hour', '60']

function simulate(...args) {
  const { status, stdout, stderr } = yardmaster('simulate', ...args, '--json')
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return JSON.parse(stdout)
}

test('measures a shift as the manual defines it', () => {
  // 10 m to the pick-up, 50 m loaded, 60 m to park. The task is 300 s old at the start.
  const file = fileOf({ robots: [robot('R1', 0, 95)], tasks: [task('T1')], settings: { drainPerKm: 10 } })
  expect(simulate(file, '--hours', '1', '--tasks-per-hour', '0')).toMatchObject({
    simulated: true,
    delivered: 1,
    emptyMetres: 70,
    loadedMetres: 50,
    waitP95Seconds: 310,
    energyUsed: 1.2,
    stranded: 0,
    robotSeconds: { driving: 120, handling: 40, idle: 3_440 },
  })
})

test('counts a robot that runs flat', () => {
  const file = fileOf({
    robots: [robot('R1', 0)],
    tasks: [task('T1')],
    operations: { robotProfiles: [{ drainPerKm: 2_000 }] },
  })
  expect(simulate(file, '--tasks-per-hour', '0')).toMatchObject({ delivered: 0, stranded: 1, lowestBattery: 0 })
})

test('repeats exactly, and prints a table without --json', () => {
  const result = simulate(HALL, ...SHORT, '--seed', '4')
  expect(simulate(HALL, ...SHORT, '--seed', '3', '--seeds', '2').saved[1]).toEqual(result)
  const { stdout } = yardmaster('simulate', HALL, ...SHORT, '--seed', '4')
  expect(stdout).toMatch(new RegExp(`^Simulated shift[^]*Delivered +${result.delivered}\n`))
})

test('draws tasks along flows at their rate', () => {
  const demand = { flows: [{ from: 'S1', to: 'S2', perHour: 30 }] }
  const { tasks, delivered, loadedMetres } = simulate(
    fileOf({ ...SMALL_HALL, operations: { demand } }),
    '--hours',
    '10',
  )
  expect(Math.abs(tasks - 300)).toBeLessThan(60)
  expect(loadedMetres / delivered).toBeCloseTo(80, -0.5)
})

test('puts in breakdowns and outages', () => {
  const plain = simulate(HALL, ...SHORT)
  const troubled = simulate(HALL, ...SHORT, '--breakdown', 'R4@5+10', '--outage', 'C1@0+30', '--outage', 'C2@0+30')
  expect(plain.energyCharged).toBeGreaterThan(0)
  expect(troubled).toMatchObject({ tasks: plain.tasks, energyCharged: 0, robotSeconds: { down: 600 } })
})

test('replays a list', () => {
  const list = scratchFile('tasks.csv', 'Id;From;To;Created\nA;S1;S2;2026-05-04 08:00\nB;S2;S3;2026-05-04 08:30\n')
  expect(simulate(HALL, '--replay', list, '--hours', '0.25')).toMatchObject({ tasks: 1, loadedMetres: 80 })
  expect(simulate(HALL, '--replay', list)).toMatchObject({ tasks: 2, delivered: 2, loadedMetres: 130 })
})

test('replays a logged day beside the running console', async () => {
  const data = scratchFolder()
  const { call } = await startConsole('serve', '--port', '0', '--data', data, '--scenario', HALL)
  const { createdAt } = await call('task.add', { from: 'S1', to: 'S2' })
  expect(simulate(HALL, '--data', data, '--replay-day', createdAt.slice(0, 10))).toMatchObject({
    tasks: 1,
    loadedMetres: 80,
  })
})

test('compares two variants on the same tasks', () => {
  const { saved, drafted } = simulate(HALL, ...SHORT, '--against', fileOf({ ...SMALL_HALL, robots: [robot('R1', 0)] }))
  expect(drafted.map(({ seed, tasks }) => [seed, tasks])).toEqual(saved.map(({ seed, tasks }) => [seed, tasks]))
  expect(saved.map(({ delivered }, index) => delivered > drafted[index].delivered)).toEqual([true, true, true])
})

test('suggests thresholds, judged on seeds that it did not search on', () => {
  const { saved, search } = simulate(HALL, ...SHORT, '--suggest', '--seed', '100')
  expect(saved.map(({ seed }) => seed)).toEqual([100, 101, 102])
  expect(search.searchSeeds).toEqual([103, 104])
})

test('honours site rules, through clingo', () => {
  const site = { rules: '% Nothing is to be moved.\n:- takes(R, T).' }
  expect(simulate(fileOf({ ...SMALL_HALL, site }), '--hours', '0.1', '--tasks-per-hour', '100')).toMatchObject({
    loadedMetres: 0,
  })
})

test.each([
  [[fileOf({ stations: [charger('C1', 0)], robots: [robot('R1', 0)] })], /plant\.json.*two open transfer stations/],
  [[fileOf({})], /no robots/],
  [[HALL, '--tasks-per-hour', '-5'], /--tasks-per-hour.*0 to/],
  [[HALL, '--hours', '8760'], /--hours.*744/],
  [[HALL, '--hours', 'soon'], /--hours/],
  [[HALL, '--hours', '700', '--tasks-per-hour', '9000'], /more than the limit/],
  [[HALL, '--breakdown', 'R9@1+1'], /R9/],
  [[HALL, '--outage', 'S1@1+1'], /S1.*charger/],
  [[HALL, '--replay', scratchFile('tasks.csv', 'id,from,to\nA,S1,S9\n')], /tasks\.csv.*line 2.*S9/i],
])('refuses nonsense with its cause (%#)', (args, cause) => {
  const { status, stdout, stderr } = yardmaster('simulate', ...args)
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
  expect(stderr).toMatch(cause)
  expect(stderr).not.toMatch(/\n\s+at /)
})
