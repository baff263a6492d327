import { constants, setPriority } from 'node:os'
import { detailOf, UserError } from '@shared/errors'
import { message, type Message } from '@shared/messages'
import type { Scenario } from '@shared/scenario'
import type { ShiftResult } from '@shared/simulation'
import { localPlanner } from '../planning/round/local-planner'
import { connectToParent, type Child, type StartChild } from '../solver/child'
import { Solver } from '../solver/supervisor'
import type { Run } from './demand'
import { runShift } from './run'

type Report = { progress: number } | { result: ShiftResult } | { failure: Message }

/** Without site rules and limits, matching alone finds the very plan that clingo would then only check. */
export const needsClingo = ({ site, operations }: Scenario): boolean =>
  Boolean(site.rules?.trim() || site.limits?.length || operations?.engine === 'asp')

/** The child's side of `BackgroundRunner`. */
export function serveRuns(): void {
  const parent = connectToParent()
  const send = (report: Report): void => parent.send(report)
  parent.onMessage((run) => {
    let reported = 0
    const onProgress = (progress: number): void => {
      if (progress - reported >= 0.01) send({ progress: (reported = progress) })
    }
    runShift(run as Run, { planner: localPlanner, onProgress }).then(
      (result) => send({ result }),
      (error: unknown) => send({ failure: detailOf(error) }),
    )
  })
}

function withLowPriority(startChild: StartChild): StartChild {
  return (entry) => {
    const child = startChild(entry)
    let isLowered = false
    // A utility process has no id until it has started, which its first message proves.
    child.onMessage(() => {
      if (isLowered || child.pid === undefined) return
      isLowered = true
      try {
        setPriority(child.pid, constants.priority.PRIORITY_LOW)
      } catch {
        // Where the system forbids it, the process is merely as important as ours.
      }
    })
    return child
  }
}

/** Runs shifts one after another, with the computing in processes of low priority, so that live rounds go first. */
export class BackgroundRunner {
  private readonly startChild: StartChild
  private solver?: Solver
  private child?: Child
  private hear?: (report: Report) => void

  constructor(
    startChild: StartChild,
    private readonly signal: AbortSignal,
  ) {
    this.startChild = withLowPriority(startChild)
    signal.addEventListener('abort', () => this.close())
  }

  async run(run: Run, onProgress: (share: number) => void): Promise<ShiftResult> {
    const { signal } = this
    signal.throwIfAborted()
    // A child cannot start a solver of its own under Electron. The solver does the heavy part, so this process drives.
    if (needsClingo(run.scenario)) {
      const solver = (this.solver ??= new Solver(this.startChild))
      return runShift(run, { planner: solver, scheduler: solver, signal, onProgress })
    }
    const child = (this.child ??= this.start())
    return new Promise((resolve, reject) => {
      this.hear = (report) => {
        if ('progress' in report) onProgress(report.progress)
        else if ('result' in report) resolve(report.result)
        else reject(new UserError(report.failure, 'unavailable'))
      }
      child.send(run)
    })
  }

  close(): void {
    this.solver?.close()
    this.child?.kill()
  }

  private start(): Child {
    const child = this.startChild('simulator')
    child.onMessage((report) => this.hear?.(report as Report))
    child.onExit(() => this.hear?.({ failure: message('simulation.ended') }))
    return child
  }
}
