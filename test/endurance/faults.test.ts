import { spawnSync } from 'node:child_process'
import { chmodSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { say } from '@shared/messages'
import { LAUNCHER, startConsole } from '../support/cli'
import { robot, scenarioFile, task, transfer } from '../support/plants'
import { scratchFile, scratchFolder } from '../support/scratch'

// Faults of the machine, met by a real console. A clock that is set back is in test/shift/alarms.test.ts.

const has = (command) => !spawnSync(command, ['--version']).error
const PLANT = scenarioFile({ robots: [robot('R1', 0)], tasks: [task('T1')] })

async function serve(plant, data = scratchFolder()) {
  const running = await startConsole(
    'serve',
    '--port',
    '0',
    '--data',
    data,
    '--scenario',
    scratchFile('plant.json', plant),
  )
  const state = () => running.call('console.watch')
  const alarms = async () =>
    (await state()).alarms.filter(({ clearedAt }) => !clearedAt).map(({ message }) => say(message))
  return { ...running, data, state, alarms }
}

test('a solver that is killed mid-round raises an alarm, and the next round is proven again', async () => {
  // Under a limit that binds this is more than clingo alone can prove, so that the round is still running.
  const many = (make) => Array.from({ length: 30 }, (_, n) => make(n))
  const { call, data, state, alarms } = await serve(
    scenarioFile({
      stations: many((n) => transfer(`S${n}`, (n * 37) % 101, (n * 53) % 89, { zone: 'Hall' })),
      site: { limits: [{ id: 'Half', zone: 'Hall', max: 15 }] },
      robots: many((n) => robot(`R${n}`, n * 3.3)),
      tasks: many((n) => task(`T${n}`, `S${n}`, 'S0')),
      settings: { timeLimitSeconds: 100 },
    }),
  )
  async function useEngine(engine) {
    const { config, version } = await call('config.get')
    await call('config.save', { config: { ...config, operations: { ...config.operations, engine } }, basedOn: version })
  }
  const log = () => readFileSync(join(data, 'logs/yardmaster.log'), 'utf8')
  await expect.poll(async () => (await state()).proposal?.status).toBe('optimal')
  await useEngine('asp')
  expect((await state()).solving).toBe(true)
  process.kill(Number(/solver runs as process (\d+)/.exec(log())[1]), 'SIGKILL')

  await expect.poll(alarms).toContainEqual(expect.stringMatching(/solver/i))
  expect((await state()).proposal).toMatchObject({ status: 'heuristic', checked: false })
  expect(log()).toMatch(/warn The solver \(process \d+\) died/)
  await useEngine('guided')
  await expect.poll(async () => (await state()).proposal).toMatchObject({ status: 'optimal', checked: true })
  await expect.poll(alarms).not.toContainEqual(expect.stringMatching(/solver/i))
})

test('a disk that takes no more fails the approval visibly, which goes through once there is room', async ({
  skip,
}) => {
  skip(!has('prlimit'), "It takes Linux's prlimit to stop a running process from writing")
  const { call, pid, state, alarms } = await serve(PLANT)
  const limitFiles = (bytes) => expect(spawnSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]).status).toBe(0)
  const moves = [{ robot: 'R1', action: 'task', target: 'T1' }]
  await expect.poll(async () => (await state()).proposal?.status).toBe('optimal')

  limitFiles(0)
  await expect(call('proposal.approve', { moves })).rejects.toMatchObject({ kind: 'unavailable' })
  expect((await state()).tasks).toMatchObject([{ state: 'open' }])
  await expect.poll(alarms).toContainEqual(expect.stringMatching(/yardmaster\.db/))

  limitFiles('unlimited')
  expect((await call('proposal.approve', { moves })).decided).toEqual(moves)
  const day = new Date().toISOString().slice(0, 10)
  expect((await call('log.page', { day, event: 'decision', offset: 0, limit: 9 })).rows).toHaveLength(1)
  await expect.poll(alarms).not.toContainEqual(expect.stringMatching(/yardmaster\.db/))
})

test('a read-only data folder is refused by name, and opens whole once it is writable', async ({ skip }) => {
  const isRoot = process.getuid?.() === 0
  skip(process.platform === 'win32' || (isRoot && !has('setpriv')), 'File modes do not bind this user')
  const { data, stop, call } = await serve(PLANT)
  await call('task.add', { id: 'T2', from: 'S1', to: 'S2' })
  await stop()
  const setModes = (mode) => ['.', ...readdirSync(data)].forEach((name) => chmodSync(join(data, name), mode))

  setModes(0o500)
  const [command, ...args] = [
    ...(isRoot ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : []),
    ...[process.execPath, LAUNCHER, 'serve', '--port', '0', '--data', data],
  ]
  const { status, stderr } = spawnSync(command, args, { encoding: 'utf8', timeout: 60_000 })
  setModes(0o700)
  expect(stderr).toMatch(/^yardmaster: .*writ.*\n$/i)
  expect(stderr).toContain(data)
  expect(status).toBe(1)
  expect((await (await serve(PLANT, data)).state()).tasks).toHaveLength(2)
})
