import type { ExpectedTimes } from '@shared/api/schedule'
import { YARDMASTER } from '../../access/caller'
import type { Ledger } from '../state/ledger'

/** Smaller shifts come all the time, and tell another system nothing. */
const LEAST_SHIFT_SECONDS = 30

const isNear = (a: number | undefined, b: number | undefined): boolean =>
  a === undefined || b === undefined ? a === b : Math.abs(a - b) < 1_000 * LEAST_SHIFT_SECONDS

const isAlike = (a: ExpectedTimes, b: ExpectedTimes | undefined): boolean =>
  a.robot === b?.robot && isNear(a.pickupAt, b.pickupAt) && isNear(a.deliveryAt, b.deliveryAt)

/** Makes an event of each expected time that is new, has shifted or no longer holds. */
export class ExpectedTimeEvents {
  private readonly told = new Map<string, ExpectedTimes>()

  constructor(private readonly ledger: Ledger) {}

  tell(expected: ReadonlyMap<string, ExpectedTimes>): void {
    const { ledger, told } = this
    for (const task of told.keys()) if (!ledger.tasks.has(task)) told.delete(task)
    const news = [...expected.values()].filter(
      (times) => ledger.tasks.has(times.task) && !isAlike(times, told.get(times.task)),
    )
    const lapsed = [...told.keys()].filter((task) => !expected.has(task))
    if (!news.length && !lapsed.length) return
    ledger.tryCommit(YARDMASTER, () => {
      for (const times of news) ledger.publish({ kind: 'expected', task: times.task, times })
      for (const task of lapsed) ledger.publish({ kind: 'expected', task })
      ledger.afterCommit(() => {
        for (const times of news) told.set(times.task, times)
        for (const task of lapsed) told.delete(task)
      })
    })
  }
}
