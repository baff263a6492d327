import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Input, MethodName, Output } from '@shared/api'
import { causeOf, UserError } from '@shared/errors'
import { say } from '@shared/messages'
import type { Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import type { Engine } from '@shared/settings'
import { localDay } from '@shared/site-time'
import { answer } from '../api/dispatcher'
import type { StartChild } from '../solver/child'
import { Core } from '../app/core'
import { demoPlantAt } from '../app/demo-plant'

const PATIENCE_MS = 60_000

/** Resolves to what is worth saying about a step that worked. */
export type Step = (core: Core) => Promise<string>

async function call<Name extends MethodName>(core: Core, name: Name, input: Input<Name>): Promise<Output<Name>> {
  const result = await answer(core, name, input)
  if (!result.ok) throw new UserError(result.failure.message)
  return result.value as Output<Name>
}

async function until<Value>(core: Core, read: () => Value | undefined): Promise<Value> {
  while (core.store.sql.db.open) {
    const value = read()
    if (value !== undefined) return value
    await core.changes.after(core.changes.revision, 50)
  }
  throw new Error('the console has closed')
}

/** Under a schedule, a round has little left to decide, and would prove nothing about the solver. */
function demoPlantByRounds(): Scenario {
  const demo = demoPlantAt(Date.now())
  return { ...demo, operations: { ...demo.operations!, planning: 'rounds' } }
}

function proven({ status, checked, moves, solveMs, warnings }: Plan): string {
  const remarks = warnings.map((warning) => `; ${say(warning)}`).join('')
  if (status !== 'optimal' || !checked) throw new Error(`the plan is ${status}${remarks}`)
  return `${moves.length} moves proven best in ${Math.ceil(solveMs)} ms${remarks}`
}

/** A corner of the demo plant under a limit that binds, which needs the parts that ordinary rounds never load. */
async function hardRound(core: Core, engine: Engine): Promise<string> {
  const { site, robots, tasks, settings, ...rest } = core.shift.rounds.latest!.scenario
  const zones = new Set(site.stations.flatMap(({ zone }) => zone ?? []))
  const scenario: Scenario = {
    ...rest,
    site: { ...site, limits: [...zones].map((zone) => ({ id: zone, zone, max: 1 })) },
    settings: { ...settings, timeLimitSeconds: 30 },
    robots: robots.filter(({ job }) => !job).slice(0, 3),
    tasks: tasks.slice(0, 3),
  }
  return proven(await core.adviser.plan(scenario, { engine }))
}

const dayOf = ({ shift: { ledger } }: Core): string => localDay(ledger.now(), ledger.config.site.timeZone)

const STEPS: Record<string, Step> = {
  Round: async (core) => proven(await until(core, () => core.state().proposal)),
  async Database(core) {
    const pending = core.state().proposal!.moves.filter(({ state }) => state === 'pending')
    const moves = pending.map(({ robot, action, target }) => ({ robot, action, target }))
    const { decided } = await call(core, 'proposal.approve', { moves })
    const { totals } = await call(core, 'log.page', { day: dayOf(core), offset: 0, limit: 1 })
    if (!decided.length || totals.approved !== decided.length) throw new Error('the approvals are not in the log')
    return `${decided.length} approvals written and read back`
  },
  'Zone limits': (core) => hardRound(core, 'guided'),
  'clingo alone': (core) => hardRound(core, 'asp'),
  async Report(core) {
    const { base64 } = await call(core, 'log.export', { day: dayOf(core), format: 'pdf', language: 'en' })
    return `a PDF of ${Math.round(Buffer.byteLength(base64, 'base64') / 1_024)} kB`
  },
  async Simulator(core) {
    const draft = { settings: core.shift.ledger.config.settings, engine: 'greedy' } as const
    await call(core, 'whatIf.compare', { study: { hours: 0.1, seeds: 1 }, draft })
    const { whatIf } = core.site
    const { failure, comparison } = await until(core, () =>
      whatIf.study!.state === 'running' ? undefined : whatIf.study,
    )
    if (failure) throw new UserError(failure)
    return `${comparison!.saved[0].rounds} rounds in a process of its own`
  },
}

/** The last step where no window can show that the screens load. */
export const screensAreBuilt =
  (builtFolder: string): Step =>
  async () => {
    if (!existsSync(join(builtFolder, '../renderer/index.html'))) throw new Error('their files are missing')
    return 'their files are in place'
  }

function inTime(work: Promise<string>): Promise<string> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`no answer in ${PATIENCE_MS / 1_000} s`)), PATIENCE_MS)
    void work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Works the demo plant in a scratch folder, reports each step, and stops at the first that fails. */
export async function selfTest(
  startChild: StartChild,
  screens: Step,
  report: (line: string) => void,
): Promise<boolean> {
  const dataFolder = mkdtempSync(join(tmpdir(), 'yardmaster-self-test-'))
  let core: Core | undefined
  let step = 'Database'
  try {
    core = new Core({ dataFolder, startChild, operator: 'self-test', onDefect: console.error })
    await core.addSite(core.desks.signedOn, demoPlantByRounds(), { simulated: true })
    await call(core, 'simulation.setSpeed', { speed: 0 })
    for (const [name, run] of Object.entries({ ...STEPS, Screens: screens })) {
      step = name
      report(`ok      ${name}: ${await inTime(run(core))}`)
    }
    report('The self-test passed.')
    return true
  } catch (error) {
    report(`FAILED  ${step}: ${causeOf(error)}`)
    return false
  } finally {
    await core?.close()
    rmSync(dataFolder, { recursive: true, force: true, maxRetries: 3 })
  }
}
