import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Plan } from '@shared/plan'
import type { Scenario } from '@shared/scenario'
import { median } from '../table'

export interface CommandTiming {
  solveMs: number
  wholeMs: number
  /** The whole command without its `solveMs`. */
  aroundMs: number
}

function timeOnce(file: string): CommandTiming {
  const began = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, ['out/main/cli.js', 'solve', file, '--json'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const wholeMs = performance.now() - began
  if (status !== 0) throw new Error(stderr)
  const { solveMs } = JSON.parse(stdout) as Plan
  return { solveMs, wholeMs, aroundMs: wholeMs - solveMs }
}

/** The medians of `yardmaster solve --json` for each scenario. They take turns, so that all meet the same machine. */
export function timeCommands(scenarios: Scenario[], turns: number): CommandTiming[] {
  const folder = mkdtempSync(join(tmpdir(), 'yardmaster-bench-'))
  try {
    const files = scenarios.map((_, index) => join(folder, `${index}.json`))
    files.forEach((file, index) => writeFileSync(file, JSON.stringify(scenarios[index])))
    const runs = Array.from({ length: turns }, () => files.map(timeOnce))
    return files.map((_, index) => {
      const middle = (key: keyof CommandTiming): number => median(runs.map((run) => run[index][key]))
      return { solveMs: middle('solveMs'), wholeMs: middle('wholeMs'), aroundMs: middle('aroundMs') }
    })
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
