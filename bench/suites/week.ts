import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { writeLog } from '@main/files/log'
import { logPage, logReport } from '@main/shift/report'
import type { Shift } from '@main/shift/shift'
import type { Store } from '@main/store/store'
import { DataFolder } from '@main/yard/data-folder'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import { localDay } from '@shared/site-time'
import { hall, playShift } from '../halls'
import { heldMegabytes } from '../memory'
import { figure, markdownTable, median } from '../table'

const DAY = 86_400_000
const TRIPS_A_DAY = 10_000
/** Short enough for snapshots to expire within the week. */
const SNAPSHOT_DAYS = 3

async function medianMs(work: () => unknown): Promise<number> {
  const times = []
  for (let run = 0; run < 9; run++) {
    const start = performance.now()
    await work()
    times.push(performance.now() - start)
  }
  return median(times)
}

function megabytesOnDisk({ sql }: Store): { snapshots: number; lasting: number } {
  const query = "SELECT total(pgsize) / 1048576 AS size FROM dbstat WHERE (name LIKE 'snapshots%') = ?"
  const size = (isSnapshots: number): number => sql.row<{ size: number }>(query, isSnapshots)!.size
  return { snapshots: size(1), lasting: size(0) }
}

async function measureDay({ ledger: { store, config } }: Shift, whole: Store, day: string) {
  const discard = (): Writable => new Writable({ write: (_chunk, _encoding, done) => done() })
  return {
    delivered: logReport(store, config, { day }).totals.delivered,
    heap: heldMegabytes(),
    screen: await medianMs(() => logPage(store, config, { day, offset: 0, limit: 200 })),
    exported: await medianMs(() => writeLog(logReport(store, config, { day }), 'csv', 'en', discard())),
    ...megabytesOnDisk(whole),
  }
}

export default async function week({ quick }: { quick: boolean }): Promise<string> {
  const [count, trips] = quick ? [2, TRIPS_A_DAY / 20] : [7, TRIPS_A_DAY]
  const plant = {
    ...hall(1, { robots: 42 }),
    now: '2026-03-01T23:00:00Z',
    operations: { ...DEFAULT_OPERATIONS, snapshotDays: SNAPSHOT_DAYS },
  }
  const path = mkdtempSync(join(tmpdir(), 'yardmaster-week-'))
  const folder = new DataFolder(path, Date.now)
  const days: Awaited<ReturnType<typeof measureDay>>[] = []
  const onStep = async (shift: Shift): Promise<void> => {
    shift.keepHouse()
    const midnight = Date.parse(plant.now) + (days.length + 1) * DAY
    if (shift.ledger.now() < midnight) return
    days.push(await measureDay(shift, folder.store, localDay(midnight - 1, plant.site.timeZone)))
  }
  try {
    const shift = { seed: 1, hours: 24 * count + 0.1, tasksPerHour: trips / 24 }
    await playShift(plant, { engine: 'guided' }, shift, { store: folder.store, onStep })
  } finally {
    await folder.close()
    rmSync(path, { recursive: true })
  }

  const [first, last] = [days[0], days.at(-1)!]
  const timed = (ms: number, firstMs: number): string => `${figure(ms)} (${(ms / firstMs).toFixed(2)} ×)`
  const rows = days.map(({ delivered, heap, screen, exported, lasting, snapshots }, index) => [
    index + 1,
    delivered.toLocaleString('en'),
    heap,
    timed(screen, first.screen),
    timed(exported, first.exported),
    lasting,
    snapshots,
  ])
  const head = [
    'Day',
    'Delivered',
    'Heap, MB',
    'Log screen, ms',
    'CSV export, ms',
    'Lasting records, MB',
    'Snapshots, MB',
  ]
  const year = (365 * last.lasting) / count / 1_024
  const kept = (DEFAULT_OPERATIONS.snapshotDays * first.snapshots) / 1_024
  return [
    '## A week',
    markdownTable(head, rows),
    `At this rate a year takes ${figure(year)} GB, and the default ${DEFAULT_OPERATIONS.snapshotDays} days of snapshots ${figure(kept)} GB more.`,
  ].join('\n\n')
}
