import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import type { Plan } from '@shared/plan'
import type { Site } from '@shared/site'
import type { Child } from './child'
import type { Extra, FromSolver, Request } from './protocol'

/** How long a process may take to give up a cancelled request before it is ended. */
const CANCEL_MS = 1_000

/** What came of a request. `overdue`: it was being worked on when its time ran out, and the process has been ended. */
export type Answer = { overdue: false; value: unknown } | { overdue: true; progress: Plan | undefined }

const unavailable = (code: 'solver.died' | 'solver.hung'): UserError => new UserError(message(code), 'unavailable')

/** One solver process, for as long as it lives. It is asked one thing at a time. */
export class Connection {
  alive = true
  /** It ended by itself or stopped answering, rather than being ended for a time limit or a cancellation. */
  failed = false
  /** What the process has been sent and has loaded. */
  site: Site | undefined
  readonly extras = new Set<Extra>()
  warm = false
  private onReply: ((reply: FromSolver) => void) | undefined

  constructor(private readonly child: Child) {
    child.onMessage((data) => this.onReply?.(data as FromSolver))
    child.onExit(() => {
      this.failed ||= this.alive
      this.end()
    })
  }

  end(): void {
    if (this.alive) this.child.kill()
    this.alive = false
    this.onReply?.({ kind: 'failed', failure: { kind: 'unavailable', message: unavailable('solver.died').detail } })
  }

  /** Settles once the process is free again or ended, also after a cancellation. */
  ask(request: Request, timeoutMs: number, signal?: AbortSignal): Promise<Answer> {
    if (!this.alive) return Promise.reject(unavailable('solver.died'))
    return new Promise((resolve, reject) => {
      let started = false
      let progress: Plan | undefined
      let timer: NodeJS.Timeout

      const finish = (): void => {
        clearTimeout(timer)
        signal?.removeEventListener('abort', cancel)
        this.onReply = undefined
      }
      const giveUp = (): void => {
        finish()
        this.end()
        this.failed = !started
        if (started) resolve({ overdue: true, progress })
        else reject(unavailable('solver.hung'))
      }
      const allow = (ms: number): void => {
        clearTimeout(timer)
        // If this process was busy meanwhile, the answer may be waiting to be read.
        timer = setTimeout(() => (timer = setTimeout(giveUp, 50)), ms)
      }
      const cancel = (): void => {
        this.child.send({ kind: 'cancel' })
        allow(CANCEL_MS)
      }

      this.onReply = (reply) => {
        if (reply.kind === 'started') {
          started = true
          // Handing over a large site is not part of the round's time.
          if (!signal?.aborted) allow(timeoutMs)
        } else if (reply.kind === 'progress') progress = reply.plan
        else {
          finish()
          if (reply.kind === 'done') resolve({ overdue: false, value: reply.value })
          else reject(new UserError(reply.failure.message, reply.failure.kind))
        }
      }
      signal?.addEventListener('abort', cancel)
      this.child.send(request)
      allow(timeoutMs + handoverMs(request))
    })
  }
}

const handoverMs = (request: Request): number =>
  request.kind === 'prepare' ? 0 : (request.parcel.site?.length ?? 0) / 2_000
