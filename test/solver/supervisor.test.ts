import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { afterEach, expect, test } from 'vitest'
import { nodeChildren } from '@main/solver/child'
import { Solver } from '@main/solver/supervisor'
import { generateRound } from '../../bench/rounds/generate'
import { rulesBroken, summary } from '../round/brute-force'
import { BUILT_FOLDER } from '../support/cli'
import { robot, scenario, task } from '../support/plants'
import { scratchFile } from '../support/scratch'

const guided = { engine: 'guided' }
const easy = scenario({ robots: [robot('R1', 0)], tasks: [task('T1')], settings: { timeLimitSeconds: 60 } })
const tooHardForAsp = generateRound({
  seed: 1,
  robots: 60,
  tasks: 60,
  chargers: 10,
  parking: 20,
  zones: 4,
  settings: { timeLimitSeconds: 600 },
})
const withLimit = (one, timeLimitSeconds) => ({ ...one, settings: { ...one.settings, timeLimitSeconds } })
const endless = withLimit({ ...easy, site: { ...easy.site, rules: 'n(0).\nn(X + 1) :- n(X).' } }, 0.2)

const solvers = []
afterEach(() => solvers.splice(0).forEach((solver) => solver.close()))

/** A solver on real processes, with a record of them and of what they were sent. */
function watchedSolver(folder = BUILT_FOLDER) {
  const children = []
  const sent = []
  const solver = new Solver((entry) => {
    const child = nodeChildren(folder)(entry)
    children.push(child)
    return { ...child, send: (data) => (sent.push(data), child.send(data)) }
  })
  solvers.push(solver)
  const planning = () => expect.poll(() => sent.at(-1)?.kind).toBe('plan')
  return { solver, children, sent, planning }
}

function isRunning(pid) {
  try {
    process.kill(pid, 0)
    // Where nobody collects the exit status of an orphan, it lingers as a zombie.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

test('requests queue on one process, which is sent a site, and its routes, only when they change', async () => {
  const { solver, children, sent } = watchedSolver()
  const routes = {
    nodes: [0, 10].map((x) => ({ id: `n${x}`, x, y: 0 })),
    edges: [{ from: 'n0', to: 'n10', length: 77 }],
  }
  const routed = { ...easy, site: { ...easy.site, routes } }
  const rounds = [easy, { ...easy, tasks: [] }, routed, { ...routed, site: { ...routed.site, name: 'Renamed' } }]
  const plans = await Promise.all(rounds.map((one) => solver.plan(one, guided)))

  expect(plans.map(({ moves }) => moves[0].distance)).toEqual([10, 100, 77, 77])
  expect(children).toHaveLength(1)
  const parcels = sent.flatMap(({ parcel }) => parcel ?? [])
  expect(parcels.map(({ site }) => [Boolean(site), Boolean(site && JSON.parse(site).routes)].join())).toEqual([
    'true,false',
    'false,false',
    'true,true',
    'true,false',
  ])
})

test('a cancelled solve is rejected, be it running or waiting, and the next one is answered', async () => {
  const { solver, planning } = watchedSolver()
  const abort = new AbortController()
  const cancelled = [1, 2].map(() =>
    solver.plan(tooHardForAsp, { engine: 'asp', signal: abort.signal }).catch(({ kind }) => kind),
  )
  const next = solver.plan(easy, guided)
  await planning()
  abort.abort()
  expect(await Promise.all(cancelled)).toEqual(['cancelled', 'cancelled'])
  expect(summary(await next)).toEqual(['R1 task T1'])
})

test('a process that is killed mid-round fails that round alone', async () => {
  const { solver, children, planning } = watchedSolver()
  const doomed = solver.plan(tooHardForAsp, { engine: 'asp' }).catch(({ kind }) => kind)
  const next = solver.plan(easy, guided)
  await planning()
  process.kill(children[0].pid, 'SIGKILL')
  expect(await doomed).toBe('unavailable')
  expect(await next).toMatchObject({ status: 'optimal', checked: true })
})

test.skipIf(process.platform === 'win32')('a process that hangs is ended and replaced (needs SIGSTOP)', async () => {
  const { solver, children } = watchedSolver()
  await solver.ready()
  process.kill(children[0].pid, 'SIGSTOP')
  await expect(solver.plan(withLimit(easy, 0.1), guided)).rejects.toMatchObject({ kind: 'unavailable' })
  expect((await solver.plan(easy, guided)).status).toBe('optimal')
  expect(isRunning(children[0].pid)).toBe(false)
})

test('a solver that cannot start answers every request', async () => {
  const { solver } = watchedSolver(`${BUILT_FOLDER}/nowhere`)
  const kinds = await Promise.all([1, 2, 3].map(() => solver.plan(easy, guided).catch(({ kind }) => kind)))
  expect(kinds).toEqual(['unavailable', 'unavailable', 'unavailable'])
})

test('a rule that grounds without end stops at the time limit, and the solver goes on', async () => {
  const { solver } = watchedSolver()
  const plan = await solver.plan(endless, guided)
  expect(plan).toMatchObject({ status: 'heuristic', checked: false, gap: null })
  expect(plan.warnings.map(({ code }) => code)).toEqual(['plan.rules-too-slow', 'plan.gap-unknown'])
  expect(rulesBroken(endless, plan)).toEqual([])
  expect(await solver.checkRules(endless)).toMatchObject([{ line: 2, message: { code: 'rules.endless' } }])
  expect((await solver.plan(easy, guided)).status).toBe('optimal')
})

test('closing ends the process and answers what was under way', async () => {
  const { solver, children, planning } = watchedSolver()
  const running = solver.plan(tooHardForAsp, { engine: 'asp' }).catch(({ kind }) => kind)
  await planning()
  solver.close()
  expect(await running).toBe('cancelled')
  await expect(solver.ready()).rejects.toMatchObject({ kind: 'cancelled' })
  await expect.poll(() => children.some(({ pid }) => isRunning(pid))).toBe(false)
})

test('a busy solver ends when its parent is killed', async () => {
  const { site, ...rest } = withLimit(endless, 600)
  const parent = scratchFile(
    'parent.cjs',
    `const child = require('node:child_process').fork(process.argv[2], { serialization: 'advanced' })
     child.send({ kind: 'plan', engine: 'guided', parcel: ${JSON.stringify({ site: JSON.stringify(site), scenario: rest })} })
     child.on('message', ({ kind }) => kind === 'progress' && console.log(String(child.pid)))`,
  )
  const launched = spawn(process.execPath, [parent, `${BUILT_FOLDER}/solver.js`], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const pid = await new Promise((resolve) => launched.stdout.once('data', (text) => resolve(Number.parseInt(text))))
  expect(isRunning(pid)).toBe(true)
  launched.kill('SIGKILL')
  await expect.poll(() => isRunning(pid)).toBe(false)
})
