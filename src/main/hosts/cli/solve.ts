import { BOUNDS } from '@shared/bounds'
import { UserError } from '@shared/errors'
import { message, say } from '@shared/messages'
import type { Plan, PlanStatus } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { withPreset, type Engine, type PresetName } from '@shared/settings'
import { readScenarioFile, readTextFile } from '../../files/scenario-file'
import { nodeChildren } from '../../solver/child'
import { Solver } from '../../solver/supervisor'
import { warn } from './warn'

export interface SolveOptions {
  json?: boolean
  engine: Engine
  timeLimit?: number
  rules?: string
  preset?: PresetName
}

const STATUS_WORDS: Record<PlanStatus, string> = {
  optimal: 'Proven best',
  feasible: 'Not proven best',
  heuristic: 'By rule of thumb',
  infeasible: 'No plan is possible',
}

/** Ids are any text, and must neither break a row nor steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

function table(head: string[], rows: string[][]): string[] {
  if (!rows.length) return []
  const cells = [head, ...rows].map((row) => row.map(printable))
  const widths = head.map((_, column) => cells.reduce((width, row) => Math.max(width, row[column].length), 0))
  const pad = (cell: string, column: number): string =>
    head[column] === 'Metres' ? cell.padStart(widths[column]) : cell.padEnd(widths[column])
  return ['', ...cells.map((row) => row.map(pad).join('  ').trimEnd())]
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

function readRules(path: string): string {
  const rules = readTextFile(path)
  if (rules.length <= BOUNDS.rulesLength) return rules
  throw new UserError(
    message('input.at', { place: path, cause: message('input.too-long', { limit: BOUNDS.rulesLength }) }),
  )
}

function readInput(file: string, { preset, timeLimit, rules }: SolveOptions): Scenario {
  const scenario = readScenarioFile(file, warn)
  const settings = preset ? withPreset(preset, scenario.settings) : scenario.settings
  return {
    ...scenario,
    settings: { ...settings, timeLimitSeconds: timeLimit ?? settings.timeLimitSeconds },
    site: rules === undefined ? scenario.site : { ...scenario.site, rules: readRules(rules) },
  }
}

async function refuseFaultyRules(solver: Solver, scenario: Scenario, path: string): Promise<void> {
  const faults = (await solver.checkRules(scenario)).map(({ line, column, message: cause }) =>
    message('input.at', { place: `${path}, line ${line}${column ? `, column ${column}` : ''}`, cause }),
  )
  if (faults.length) throw new UserError(message('input.several', { faults }))
}

/** `yardmaster solve`. A round without a plan is a result and no error: its status says so. */
export async function solve(file: string, options: SolveOptions, builtFolder: string): Promise<void> {
  const solver = new Solver(nodeChildren(builtFolder))
  try {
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
