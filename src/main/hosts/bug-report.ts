import { readFileSync } from 'node:fs'
import { cpus, homedir, release, totalmem } from 'node:os'
import { dependencies, version } from '../../../package.json'
import type { Core } from '../app/core'
import { diagnosticLogs } from './diagnostics'

/** One line for each part that a fault could lie in. */
export function versionsOf(core: Core): string[] {
  const { electron, chrome, node } = process.versions
  const sqlite = core.store.sql.db.prepare('SELECT sqlite_version()').pluck().get() as string
  const parts = {
    Electron: electron,
    Chromium: chrome,
    Node: node,
    SQLite: sqlite,
    'clingo-wasm': dependencies['clingo-wasm'],
  }
  return Object.entries(parts).flatMap(([name, number]) => (number ? `${name} ${number}` : []))
}

/** The log is not meant to hold secrets, but the text of a defect can quote anything. */
export function withoutSecrets(text: string): string {
  const home = homedir().length > 1 ? homedir() : '~'
  return text
    .replaceAll(home, '~')
    .replace(/(:\/\/)\S*@/g, '$1[removed]@')
    .replace(/\b(bearer |(?:password|token|secret|key|authorization)["']?\s*[:=]).*/gi, '$1[removed]')
}

function logText(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/** The text of "Save diagnostics". Of the plant it gives counts and settings, and no names, addresses or keys. */
export function bugReport(core: Core): string {
  const { fleet, link, held, robots, tasks, alarms, proposal } = core.state()
  const { site, settings } = core.shift.ledger.config
  const facts = {
    computer: `${process.platform} ${release()} ${process.arch}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`,
    upHours: Math.round(process.uptime() / 36) / 100,
    memoryMB: Math.round(process.memoryUsage.rss() / 2 ** 20),
    fleet,
    link: link && { connected: link.connected, sendsOrders: link.sendsOrders },
    held,
    timeZone: site.timeZone,
    counts: {
      robots: robots.length,
      tasks: tasks.length,
      stations: site.stations.length,
      nodes: site.routes?.nodes.length,
    },
    lastRound: proposal && { status: proposal.status, solveMs: proposal.solveMs },
    alarms: alarms.map(({ message }) => message.code),
    backups: core.folder.listBackups().map(({ name, bytes }) => `${name}, ${bytes} bytes`),
    settings: { ...settings, chargingSlots: settings.chargingSlots.length },
  }
  return [
    `Yardmaster ${version}, ${new Date().toISOString()}`,
    ...versionsOf(core),
    JSON.stringify(facts, null, 2),
    withoutSecrets(diagnosticLogs(core.folder.path).map(logText).join('')),
  ].join('\n')
}
