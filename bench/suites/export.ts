import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { logPage } from '@main/shift/reports/log'
import { DataFolder } from '@main/app/data-folder'
import { costOfCall, costOfCommand } from '../commands'
import { hall, playShift } from '../halls'
import { figure, markdownTable } from '../table'

const DAY = '2026-03-02'
const EMPTY_DAY = '2020-01-01'
/** Arrivals are random, so a few more are asked for than the 10,000 that the day must have. */
const TRIPS = 10_400

/** Leaves a simulated day in the data folder's current site. */
async function playDay(data: string, trips: number): Promise<{ delivered: number; rows: number }> {
  const folder = new DataFolder(data, Date.now)
  const { store } = folder
  try {
    const plant = { ...hall(1, { robots: 42 }), now: '2026-03-01T23:00:00Z' }
    await playShift(plant, { engine: 'guided' }, { seed: 1, hours: 24, tasksPerHour: trips / 24 }, { store })
    const site = store.site(store.sites()[0].id)!
    store.makeCurrent(site)
    const { totals, matching } = logPage(site, site.configs.latest().config, { day: DAY, offset: 0, limit: 1 })
    return { delivered: totals.delivered, rows: matching }
  } finally {
    await folder.close()
  }
}

export default async function exportSuite({ quick }: { quick: boolean }): Promise<string> {
  const data = mkdtempSync(join(tmpdir(), 'yardmaster-export-'))
  try {
    const played = await playDay(data, quick ? TRIPS / 20 : TRIPS)
    const out = join(data, 'exported')
    const command = (day: string, format: string) =>
      costOfCommand('export', '--data', data, '--day', day, '--format', format, '--out', out)
    const call = (day: string, format: string) => costOfCall(data, 'log.export', { day, format, language: 'en' })
    const [idleCommand, idleConsole] = [command(EMPTY_DAY, 'csv'), await call(EMPTY_DAY, 'csv')]
    const rows = []
    for (const format of ['csv', 'json', 'xlsx', 'pdf']) {
      const [byCommand, byConsole] = [command(DAY, format), await call(DAY, format)]
      rows.push([
        format.toUpperCase(),
        statSync(out).size / 2 ** 20,
        byCommand.seconds,
        byCommand.megabytes - idleCommand.megabytes,
        byConsole.megabytes - idleConsole.megabytes,
        byConsole.silence,
      ])
    }
    const head = ['Format', 'File, MB', '`export`, s', '`export`, added MB', 'Console, added MB', 'Console silent, s']
    const [delivered, logged] = [played.delivered, played.rows].map((count) => count.toLocaleString('en'))
    return [
      '## Export',
      `A simulated day with ${delivered} deliveries and ${logged} rows in the log. Added memory is the peak of the process's resident memory above that of a CSV export of an empty day: ${figure(idleCommand.megabytes)} MB for the command, ${figure(idleConsole.megabytes)} MB for the console. "Silent" is the longest that the console took to answer another call meanwhile.`,
      markdownTable(head, rows),
    ].join('\n\n')
  } finally {
    rmSync(data, { recursive: true })
  }
}
