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
import { Yard } from '../app/core'

const PATIENCE_MS = 60_000

/** Resolves to what is worth saying about a step that worked. */
export type Step = (yard: Yard) => Promise<string>

async function call<Name extends MethodName>(yard: Yard, name: Name, input: Input<Name>): Promise<Output<Name>> {
  const result = await answer(yard, name, input)
  if (!result.ok) throw new UserError(result.failure.message)
  return result.value as Output<Name>
}

async function until<Value>(yard: Yard, read: () => Value | undefined): Promise<Value> {
  while (yard.store.sql.db.open) {
    const value = read()
    if (value !== undefined) return value
    await yard.changes.after(yard.changes.revision, 50)
  }
  throw new Error('the console has closed')
}

function proven({ status, checked, moves, solveMs, warnings }: Plan): string {
  const remarks = warnings.map((warning) => `; ${say(warning)}`).join('')
  if (status !== 'optimal' || !checked) throw new Error(`the plan is ${status}${remarks}`)
  return `${moves.length} moves proven best in ${Math.ceil(solveMs)} ms${remarks}`
}

/** A corner of the demo plant under a limit that binds, which needs the parts that ordinary rounds never load. */
async function hardRound(yard: Yard, engine: Engine): Promise<string> {
  const { site, robots, tasks, settings, ...rest } = yard.shift.rounds.latest!.scenario
  const zones = new Set(site.stations.flatMap(({ zone }) => zone ?? []))
  const scenario: Scenario = {
    ...rest,
    site: { ...site, limits: [...zones].map((zone) => ({ id: zone, zone, max: 1 })) },
    settings: { ...settings, timeLimitSeconds: 30 },
    robots: robots.filter(({ job }) => !job).slice(0, 3),
    tasks: tasks.slice(0, 3),
  }
  return proven(await yard.adviser.plan(scenario, { engine }))
}

const dayOf = ({ shift: { ledger } }: Yard): string => localDay(ledger.now(), ledger.config.site.timeZone)

const STEPS: Record<string, Step> = {
  Round: async (yard) => proven(await until(yard, () => yard.state().proposal)),
  async Database(yard) {
    const pending = yard.state().proposal!.moves.filter(({ state }) => state === 'pending')
    const moves = pending.map(({ robot, action, target }) => ({ robot, action, target }))
    const { decided } = await call(yard, 'proposal.approve', { moves })
    const { totals } = await call(yard, 'log.page', { day: dayOf(yard), offset: 0, limit: 1 })
    if (!decided.length || totals.approved !== decided.length) throw new Error('the approvals are not in the log')
    return `${decided.length} approvals written and read back`
  },
  'Zone limits': (yard) => hardRound(yard, 'guided'),
  'clingo alone': (yard) => hardRound(yard, 'asp'),
  async Report(yard) {
    const { base64 } = await call(yard, 'log.export', { day: dayOf(yard), format: 'pdf', language: 'en' })
    return `a PDF of ${Math.round(Buffer.byteLength(base64, 'base64') / 1_024)} kB`
  },
  async Simulator(yard) {
    const draft = { settings: yard.shift.ledger.config.settings, engine: 'greedy' } as const
    await call(yard, 'whatIf.compare', { study: { hours: 0.1, seeds: 1 }, draft })
    const { whatIf } = yard.site
    const { failure, comparison } = await until(yard, () =>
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
  let yard: Yard | undefined
  let step = 'Database'
  try {
    yard = new Yard({ dataFolder, startChild, operator: 'self-test', onDefect: console.error })
    await call(yard, 'simulation.setSpeed', { speed: 0 })
    for (const [name, run] of Object.entries({ ...STEPS, Screens: screens })) {
      step = name
      report(`ok      ${name}: ${await inTime(run(yard))}`)
    }
    report('The self-test passed.')
    return true
  } catch (error) {
    report(`FAILED  ${step}: ${causeOf(error)}`)
    return false
  } finally {
    await yard?.close()
    rmSync(dataFolder, { recursive: true, force: true, maxRetries: 3 })
  }
}
