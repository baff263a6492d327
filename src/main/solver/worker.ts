import type { MessagePort } from 'node:worker_threads'
import { causeOf, UserError, type Failure } from '@shared/errors'
import { message } from '@shared/messages'
import type { Site } from '@shared/site'
import { EdgeMemory } from '../planning/round/edge-memory'
import { planRound } from './engines'
import { loadHighs } from './integer/highs'
import { unpack, type FromSolver, type Request, type Result } from './protocol'
import { checkSchedule, planSchedule } from './schedule'
import { ruleFaults } from './site-rules/faults'
import { warmUp, warmUpSearch } from './warm-up'

function failureOf(error: unknown): Failure {
  if (error instanceof UserError) return { kind: error.kind, message: error.detail }
  return { kind: 'unavailable', message: message('solver.failed', { cause: causeOf(error) }) }
}

/** Answers the supervisor's requests. `cancelled` is set by the main thread while this one computes. */
export function serveRequests(port: MessagePort, cancelled: Int32Array): void {
  const send = (reply: FromSolver): void => port.postMessage(reply)
  const isCancelled = (): boolean => Atomics.load(cancelled, 0) === 1
  const memory = new EdgeMemory()
  let site: Site | undefined
  let warm: Promise<void> | undefined

  async function answer(request: Request): Promise<Result> {
    if (request.kind === 'prepare') {
      const extras = request.extras.map((extra) => (extra === 'search' ? warmUpSearch() : loadHighs()))
      await Promise.all([(warm ??= warmUp({ memory })), ...extras])
      return undefined
    }
    const scenario = unpack(request.parcel, site)
    site = scenario.site
    if (request.kind === 'check-rules') return ruleFaults(scenario)
    if (request.kind === 'schedule') return planSchedule({ ...request.rest, scenario }, isCancelled)
    if (request.kind === 'check-schedule') return checkSchedule({ ...request.rest, scenario }, request.robots)
    return planRound(scenario, request.engine, {
      memory,
      isCancelled,
      onProgress: (plan) => send({ kind: 'progress', plan }),
    })
  }

  port.on('message', (request: Request) => {
    send({ kind: 'started' })
    answer(request).then(
      (value) => send({ kind: 'done', value }),
      (error) => send({ kind: 'failed', failure: failureOf(error) }),
    )
  })
}
