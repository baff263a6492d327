import { fork, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { answer } from '@main/api/dispatcher'
import { LOOPBACK } from '@main/hosts/http/endpoint'
import { serveConsole } from '@main/hosts/http/server'
import { nodeChildren } from '@main/solver/child'
import { Core } from '@main/app/core'
import type { Scenario } from '@shared/scenario'
import { parseScenario } from '@shared/validate'
import { figure, markdownTable, median } from '../table'

const GRID = { count: 1_000, perRow: 40, spacing: 5 }
/** Shorter than the silence after which a vehicle counts as offline. */
const APPROVALS_IN_A_TURN = 5
const CONSOLES = 20
const ACCOUNT = { name: 'bench', password: 'only for the benchmark' }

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

interface Processes {
  vehicles: ChildProcess
  supervisor: ChildProcess
  onlookers: ChildProcess
}

const SITUATIONS = [
  { name: 'Quiet vehicles, one console', areReporting: false, areAllOpen: false },
  { name: 'Reporting vehicles, one console', areReporting: true, areAllOpen: false },
  { name: `Reporting vehicles, ${CONSOLES} consoles`, areReporting: true, areAllOpen: true },
]

/** The situations take turns, so that all meet the same machine. */
async function approvals({ vehicles, supervisor, onlookers }: Processes, turns: number): Promise<number[][]> {
  const times = SITUATIONS.map((): number[] => [])
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, { areReporting, areAllOpen }] of SITUATIONS.entries()) {
      await ask(onlookers, areAllOpen)
      await ask(vehicles, areReporting)
      await pause(2_000)
      for (let count = 0; count < APPROVALS_IN_A_TURN; count++) times[index].push(await ask<number>(supervisor, true))
    }
  }
  return times
}

function approvalTable(times: number[][]): string {
  const ninetieth = (all: number[]): number => all.toSorted((a, b) => a - b)[Math.floor(0.9 * all.length)]
  const cell = (of: (all: number[]) => number, index: number): string =>
    figure(of(times[index])) + (index ? ` (${figure(of(times[index]) / of(times[index - 1]))} ×)` : '')
  return markdownTable(
    ['Approval', 'Median, ms', '90th percentile, ms'],
    SITUATIONS.map(({ name }, index) => [name, cell(median, index), cell(ninetieth, index)]),
  )
}

async function started(script: string, argument: object): Promise<[ChildProcess, string]> {
  const child = fork(`bench/link/${script}.js`, [JSON.stringify(argument)], { execArgv: ['--no-warnings'] })
  return [child, (await once(child, 'message'))[0]]
}

export default async function link({ quick }: { quick: boolean }): Promise<string> {
  const [seconds, turns] = quick ? [20, 3] : [240, 12]
  const dataFolder = mkdtempSync(join(tmpdir(), 'yardmaster-bench-'))
  const [vehicles, url] = await started('vehicles', GRID)
  const core = new Core({
    dataFolder,
    startChild: nodeChildren(resolve('out/main')),
    operator: 'bench',
    scenario: plant(),
    linkFlags: { url, sendsOrders: true },
    onDefect: console.error,
  })
  await answer(core, 'account.add', { ...ACCOUNT, role: 'supervisor' }, undefined, { address: LOOPBACK.address })
  const host = await serveConsole(core, resolve('out/renderer'), { ...LOOPBACK, port: 0 })
  const [supervisor] = await started('supervisor', { ...ACCOUNT, origin: host.origin })
  const [onlookers] = await started('onlookers', { ...ACCOUNT, origin: host.origin, count: CONSOLES - 1 })
  try {
    while (!core.site.live!.mark().connected) await pause(50)
    await ask(vehicles, true)
    await ask(onlookers, true)
    await ask(supervisor, true)
    const quarters = await endure(core, vehicles, seconds)
    const times = await approvals({ vehicles, supervisor, onlookers }, turns)
    return [
      '## Live link',
      `${figure(GRID.count)} vehicles report once a second through an aedes broker for ${seconds} s. ${CONSOLES} consoles are signed in and follow them over HTTP on loopback. The backlog is the states published and not yet handled; the heap is measured after a garbage collection.`,
      markdownTable(
        ['Quarter', 'States a second', 'Median backlog', 'Largest backlog', 'Heap, MB', 'Heap / first quarter'],
        quarters.map(({ heap, row }) => [...row, heap / quarters[0].heap]),
      ),
      `The time from a click to its answer, over ${times[0].length} approvals in each situation. The brackets compare it with the row above.`,
      approvalTable(times),
    ].join('\n\n')
  } finally {
    supervisor.kill()
    onlookers.kill()
    await host.close()
    await core.close()
    vehicles.kill()
    rmSync(dataFolder, { recursive: true, force: true })
  }
}
