import { setImmediate } from 'node:timers/promises'
import { UserError } from '@shared/errors'
import { message, say } from '@shared/messages'
import type { Plan, PlanStatus } from '@shared/plan'
import type { Engine } from '@shared/settings'
import { childrenIn } from './children'
import { Solver } from '../../solver/supervisor'
import { readInput, refuseFaultyRules, type InputOptions } from './solver-input'
import { printable, table } from './table'

export interface SolveOptions extends InputOptions {
  json?: boolean
  engine: Engine
}

const STATUS_WORDS: Record<PlanStatus, string> = {
  optimal: 'Proven best',
  feasible: 'Not proven best',
  heuristic: 'By rule of thumb',
  infeasible: 'No plan is possible',
}

function report({ status, engine, checked, solveMs, moves, waiting, violations, warnings }: Plan): string {
  const metres = moves.reduce((sum, { distance }) => sum + distance, 0)
  const totals =
    status === 'infeasible' ? '' : ` Moves: ${moves.length}, ${metres.toFixed(2)} m. Tasks waiting: ${waiting.length}.`
  return [
    `${STATUS_WORDS[status]} (${engine}, ${checked ? 'checked by clingo' : 'not checked'}, ${Math.round(solveMs)} ms).${totals}`,
    ...warnings.map((warning) => `Warning: ${printable(say(warning))}`),
    ...table(
      ['Broken rule', 'Why'],
      violations.map(({ rule, explanation }) => [rule, say(explanation)]),
    ),
    ...table(
      ['Robot', 'Action', 'Target', 'Metres', 'Why'],
      moves.map((move) => [
        move.robot,
        move.action,
        move.target ?? '',
        move.distance.toFixed(2),
        say(move.explanation),
      ]),
    ),
    ...table(
      ['Waiting', 'Why'],
      waiting.map(({ task, why }) => [task, why]),
    ),
  ].join('\n')
}

/** `yardmaster solve`. A round without a plan is a result and no error: its status says so. */
export async function solve(file: string, options: SolveOptions, builtFolder: string): Promise<void> {
  const solver = new Solver(childrenIn(builtFolder))
  try {
    // The solver starts while the file is read. If it cannot, the request below says so.
    solver.ready().catch(() => undefined)
    await setImmediate()
    const scenario = readInput(file, options)
    if (options.rules !== undefined) await refuseFaultyRules(solver, scenario, options.rules)
    const plan = await solver.plan(scenario, { engine: options.engine }).catch((error) => {
      throw error instanceof UserError
        ? new UserError(message('input.at', { place: file, cause: error.detail }), error.kind)
        : error
    })
    console.log(options.json ? JSON.stringify(plan) : report(plan))
  } finally {
    solver.close()
  }
}
