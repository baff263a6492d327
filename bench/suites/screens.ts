import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { answer } from '@main/api/dispatcher'
import { Core } from '@main/app/core'
import { factsOf } from '@main/shift'
import { nodeChildren } from '@main/solver/child'
import type { ConsoleUpdate } from '@shared/api/console'
import { generateRound } from '../rounds/generate'
import { markdownTable, median } from '../table'

const CHANGES = 20

async function measure(robots: number): Promise<(string | number)[]> {
  const dataFolder = mkdtempSync(join(tmpdir(), 'yardmaster-screens-'))
  const scenario = generateRound({ seed: 1, robots, tasks: 1.5 * robots, chargers: robots / 5, parking: robots })
  const startChild = nodeChildren(resolve('out/main'))
  const core = new Core({ dataFolder, scenario, startChild, operator: 'benchmark', onDefect: console.error })
  let picture: string | undefined

  /** The kilobytes that a screen is sent until the proposal has answered the last change. */
  async function follow(): Promise<number> {
    let bytes = 0
    for (let revision; revision !== core.changes.revision || core.state().solving;) {
      const result = await answer(core, 'console.changes', { picture })
      if (!result.ok) throw new Error(JSON.stringify(result.failure))
      revision = core.changes.revision
      picture = (result.value as ConsoleUpdate).picture
      bytes += Buffer.byteLength(JSON.stringify(result))
      await sleep(250)
    }
    return bytes / 1_000
  }

  try {
    // The first alarms are not part of any robot's change.
    await follow().then(() => sleep(2_000))
    picture = undefined
    const whole = await follow()
    const costs: number[] = []
    for (const record of [...core.shift.ledger.robots.values()].slice(0, CHANGES)) {
      await answer(core, 'robot.edit', { ...factsOf(record), x: record.x + 0.5, battery: record.battery - 0.5 })
      costs.push(await follow())
    }
    return [robots.toLocaleString('en'), whole, median(costs), Math.max(...costs), whole / median(costs)]
  } finally {
    await core.close()
    rmSync(dataFolder, { recursive: true })
  }
}

export default async function screensSuite({ quick }: { quick: boolean }): Promise<string> {
  const rows = []
  for (const robots of quick ? [30] : [30, 1_000]) rows.push(await measure(robots))
  return [
    '## What a screen is sent',
    `One robot's position and battery change, ${CHANGES} times. Each figure is all that a screen receives until the next proposal is on it.`,
    markdownTable(['Robots', 'Whole picture, kB', 'One change, median kB', 'Largest, kB', 'Whole ÷ median'], rows),
  ].join('\n\n')
}
