import { PassThrough } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { reportMethods, Snapshot } from '@shared/api/reports'
import { UserError } from '@shared/errors'
import { message } from '@shared/messages'
import { logFile } from '../app/log-file'
import { logPage, periodAsked, standstillsOf, stepPage, type LedgerView } from '../shift'
import { jsonDownload } from './download'
import type { Handlers } from './handlers'

function storedSnapshot({ store, config }: LedgerView, id: number): Snapshot {
  const snapshot = store.history.snapshot(id)
  if (snapshot) return snapshot
  throw new UserError(message('report.snapshot-expired', { days: config.operations.snapshotDays }), 'not-found')
}

export const reportHandlers: Handlers<typeof reportMethods> = {
  'log.page': (query, { shift: { ledger } }) => logPage(ledger.store, ledger.config, query),
  'log.steps': (query, { shift: { ledger } }) => stepPage(ledger.store, ledger.config, query),
  'log.note': ({ text }, { commands }) => commands.record({ event: 'dispatch', detail: message('log.note', { text }) }),
  'log.export': async (request, { shift }) => {
    const { write, ...file } = logFile(shift.ledger, request)
    const out = new PassThrough()
    const [bytes] = await Promise.all([buffer(out), write(out).finally(() => out.end())])
    return { ...file, base64: bytes.toString('base64') }
  },
  'log.snapshot': ({ snapshot }, { shift }) => storedSnapshot(shift.ledger, snapshot),
  'log.saveSnapshot': ({ snapshot }, { shift }) => {
    const { scenario } = storedSnapshot(shift.ledger, snapshot)
    return jsonDownload([scenario.site.name, 'snapshot', String(snapshot)], scenario)
  },
  'watch.samples': (query, { shift: { ledger } }) => {
    const period = periodAsked(ledger.config, query)
    return { ...period, samples: ledger.store.history.samples(period) }
  },
  'watch.timeline': ({ robots, ...query }, { shift: { ledger } }) => {
    const period = periodAsked(ledger.config, query)
    const orders = robots.flatMap((robot) => ledger.store.ordersDuring(robot, period))
    orders.sort((a, b) => a.startedAt - b.startedAt)
    return { ...period, orders, standstills: standstillsOf(ledger, robots, period, orders) }
  },
}
