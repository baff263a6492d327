import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { serveConsole } from '@main/hosts/http/server'
import { nodeChildren } from '@main/solver/child'
import { Core } from '@main/app/core'
import type { Scenario } from '@shared/scenario'
import { parseScenario } from '@shared/validate'
import { figure, markdownTable, median } from '../table'

const GRID = { count: 1_000, perRow: 40, spacing: 5 }
/** Shorter than the silence after which a vehicle counts as offline. */
const APPROVALS_IN_A_TURN = 5

function plant(): Scenario {
  const robots = Array.from({ length: GRID.count }, (_, index) => ({
    ...{ id: `R${index}`, x: 0, y: 0, battery: 80 },
    vda5050: { manufacturer: 'bench', serialNumber: `R${index}` },
  }))
  const stations = [1, 2].map((n) => ({ id: `S${n}`, kind: 'transfer', x: 51 * n, y: 32 }))
  return parseScenario({
    version: 1,
    now: new Date().toISOString(),
    site: { name: 'Bench', stations },
    robots,
    tasks: [],
  })
}

async function ask<Answer>(child: ChildProcess, question: boolean): Promise<Answer> {
  child.send(question)
  return (await once(child, 'message'))[0]
}

/** One row for each quarter of the run. */
async function endure(
  core: Core,
  vehicles: ChildProcess,
  seconds: number,
): Promise<{ heap: number; row: (string | number)[] }[]> {
  const quarters = []
  for (let quarter = 1; quarter <= 4; quarter++) {
    const backlogs = []
    const [first, began] = [await ask<number>(vehicles, true), performance.now()]
    let published = first
    while (performance.now() - began < seconds * 250) {
      await pause(230)
      published = await ask<number>(vehicles, true)
      backlogs.push(Math.max(0, published - core.site.live!.traffic().received))
    }
    const rate = ((published - first) / (performance.now() - began)) * 1_000
    globalThis.gc!()
    const heap = process.memoryUsage().heapUsed
    quarters.push({ heap, row: [`${quarter}`, rate, median(backlogs), Math.max(...backlogs), heap / 2 ** 20] })
  }
  return quarters
}

/** Idle and busy take turns, so that both meet the same machine. */
async function approvals(vehicles: ChildProcess, supervisor: ChildProcess, turns: number): Promise<number[][]> {
  const times: number[][] = [[], []]
  for (let turn = 0; turn < 2 * turns; turn++) {
    await ask(vehicles, turn % 2 === 1)
    await pause(2_000)
    for (let count = 0; count < APPROVALS_IN_A_TURN; count++) times[turn % 2].push(await ask<number>(supervisor, true))
  }
  return times
}

export default async function link({ quick }: { quick: boolean }): Promise<string> {
  const [seconds, turns] = quick ? [20, 3] : [240, 12]
  const dataFolder = mkdtempSync(join(tmpdir(), 'yardmaster-bench-'))
  const vehicles = fork('bench/link/vehicles.js', [JSON.stringify(GRID)])
  const [url] = await once(vehicles, 'message')
  const core = new Core({
    dataFolder,
    startChild: nodeChildren(resolve('out/main')),
    operator: 'bench',
    scenario: plant(),
    linkFlags: { url, sendsOrders: true },
    onDefect: console.error,
  })
  const host = await serveConsole(core, resolve('out/renderer'), { ...LOOPBACK, port: 0, token })
  const supervisor = fork('bench/link/supervisor.js', [host.url])
  try {
    while (!core.site.live!.mark().connected) await pause(50)
    await ask(vehicles, true)
    await ask(supervisor, true)
    const quarters = await endure(core, vehicles, seconds)
    const [idle, busy] = await approvals(vehicles, supervisor, turns)
    const ninetieth = (times: number[]): number => times.toSorted((a, b) => a - b)[Math.floor(0.9 * times.length)]
    const compared = (name: string, of: (times: number[]) => number): (string | number)[] => [
      name,
      of(idle),
      of(busy),
      of(busy) / of(idle),
    ]
    return [
      '## Live link',
      `${figure(GRID.count)} vehicles report once a second through an aedes broker for ${seconds} s, with a console open. The backlog is the states published and not yet handled; the heap is measured after a collection.`,
      markdownTable(
        ['Quarter', 'States a second', 'Median backlog', 'Largest backlog', 'Heap, MB', 'Heap / first quarter'],
        quarters.map(({ heap, row }) => [...row, heap / quarters[0].heap]),
      ),
      `An approval over HTTP, ${idle.length} times each way, while the same vehicles are quiet and while they report.`,
      markdownTable(
        ['Approval', 'Idle link, ms', 'Reporting, ms', 'Ratio'],
        [compared('Median', median), compared('90th percentile', ninetieth)],
      ),
    ].join('\n\n')
  } finally {
    supervisor.kill()
    await host.close()
    await core.close()
    vehicles.kill()
    rmSync(dataFolder, { recursive: true, force: true })
  }
}
