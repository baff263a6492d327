import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { writeLog } from '@main/files/log'
import { logPage, logReport } from '@main/shift/reports/log'
import type { Shift } from '@main/shift/shift'
import { openToRead } from '@main/store/database'
import type { SiteStore } from '@main/store/site-store'
import { Store } from '@main/store/store'
import { DataFolder } from '@main/app/data-folder'
import { DEFAULT_OPERATIONS } from '@shared/operations'
import type { Config } from '@shared/scenario'
import { localDay } from '@shared/site-time'
import { hall, playShift } from '../halls'
import { heldMegabytes } from '../memory'
import { figure, markdownTable, median } from '../table'

const DAY = 86_400_000
const TRIPS_A_DAY = 10_000
/** Short enough for snapshots to expire within the week. */
const SNAPSHOT_DAYS = 3

/** A day of a site's log. */
interface Logged {
  store: SiteStore
  config: Config
  day: string
}

/** Times the same work on two days by turns, so that both meet the same machine. */
async function compare(first: Logged, latest: Logged, work: (logged: Logged) => unknown): Promise<string> {
  const times: number[][] = [[], []]
  for (let run = 0; run < 22; run++) {
    const start = performance.now()
    await work(run % 2 ? latest : first)
    times[run % 2].push(performance.now() - start)
  }
  const [firstMs, ms] = times.map(median)
  return `${figure(ms)} (${(ms / firstMs).toFixed(2)} ×)`
}

function megabytesOnDisk({ sql }: Store): { snapshots: number; lasting: number } {
  const query = "SELECT total(pgsize) / 1048576 AS size FROM dbstat WHERE (name LIKE 'snapshots%') = ?"
  const size = (isSnapshots: number): number => sql.row<{ size: number }>(query, isSnapshots)!.size
  return { snapshots: size(1), lasting: size(0) }
}

async function measureDay(first: Logged, latest: Logged, whole: Store) {
  const discard = (): Writable => new Writable({ write: (_chunk, _encoding, done) => done() })
  const reportOf = ({ store, config, day }: Logged) => logReport(store, config, { day })
  return {
    delivered: reportOf(latest).totals.delivered,
    heap: heldMegabytes(),
    screen: await compare(first, latest, ({ store, config, day }) =>
      logPage(store, config, { day, offset: 0, limit: 200 }),
    ),
    exported: await compare(first, latest, (logged) => writeLog(reportOf(logged), 'csv', 'en', discard())),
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
  let firstDay: Store | undefined
  const onStep = async (shift: Shift): Promise<void> => {
    shift.tick()
    const midnight = Date.parse(plant.now) + (days.length + 1) * DAY
    if (shift.ledger.now() < midnight) return
    const { store, config } = shift.ledger
    const latest = { store, config, day: localDay(midnight - 1, plant.site.timeZone) }
    if (!firstDay) {
      await folder.store.sql.db.backup(join(path, 'first-day.db'))
      firstDay = new Store(openToRead(join(path, 'first-day.db')))
    }
    const first = { store: firstDay.site(store.id)!, config, day: localDay(Date.parse(plant.now), plant.site.timeZone) }
    days.push(await measureDay(first, latest, folder.store))
  }
  try {
    const shift = { seed: 1, hours: 24 * count + 0.1, tasksPerHour: trips / 24 }
    await playShift(plant, { engine: 'guided' }, shift, { store: folder.store, onStep })
  } finally {
    firstDay?.close()
    await folder.close()
    rmSync(path, { recursive: true })
  }

  const [first, last] = [days[0], days.at(-1)!]
  const rows = days.map(({ delivered, heap, screen, exported, lasting, snapshots }, index) => [
    index + 1,
    delivered.toLocaleString('en'),
    heap,
    screen,
    exported,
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
    `A simulated hall of 42 robots writes through the real store, and its snapshots expire after ${SNAPSHOT_DAYS} days. At each midnight, reading that day's log is timed. The brackets compare it with reading the first day's log, from a copy of the database as it was on that day. The two are timed alternately.`,
    markdownTable(head, rows),
    `At this rate a year takes ${figure(year)} GB, and the default ${DEFAULT_OPERATIONS.snapshotDays} days of snapshots ${figure(kept)} GB more.`,
  ].join('\n\n')
}
